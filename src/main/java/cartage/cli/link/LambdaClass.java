package cartage.cli.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives each lambda the class that {@link java.lang.invoke.LambdaMetafactory} would make for it: a
 * nestmate that holds the captured values and calls the body. A lambda is left to Java if it is
 * serializable or needs bridges, or if a value would have to be boxed, unboxed or widened.
 */
final class LambdaClass {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String FACTORY = "of";

  private final InvokeDynamicInsnNode site;
  private final Type[] captured;

  /** The interface's method, as it is declared and as it is used here. */
  private final Type erased;

  private final Type instantiated;
  private final Handle body;
  private final ClassNode lambda = new ClassNode();

  private LambdaClass(InvokeDynamicInsnNode site) {
    this.site = site;
    this.captured = Type.getArgumentTypes(site.desc);
    this.erased = (Type) site.bsmArgs[0];
    this.body = (Handle) site.bsmArgs[1];
    this.instantiated = (Type) site.bsmArgs[2];
  }

  /** Changes the class and the host of its nest, and returns the new classes. */
  static List<ClassNode> link(ClassNode type, ClassNode nestHost) {
    List<ClassNode> lambdas = new ArrayList<>();
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site && isPlainLambda(site)) {
          String name = type.name + "$$Linked" + lambdas.size();
          lambdas.add(new LambdaClass(site).write(name, type.version, nestHost.name));
          nestHost.visitNestMember(name);
          method.instructions.set(
              site, new MethodInsnNode(Opcodes.INVOKESTATIC, name, FACTORY, site.desc));
        }
      }
    }
    return lambdas;
  }

  private static boolean isPlainLambda(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory")
        && new LambdaClass(site).needsOnlyCasts();
  }

  private boolean needsOnlyCasts() {
    List<Type> given = new ArrayList<>(Arrays.asList(captured));
    given.addAll(Arrays.asList(erased.getArgumentTypes()));
    List<Type> taken = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(body.getDesc())));
    if (body.getTag() != Opcodes.H_INVOKESTATIC && !constructs()) {
      taken.add(0, OBJECT);
    }
    if (erased.getReturnType().getSort() != Type.VOID) {
      given.add(constructs() ? OBJECT : Type.getReturnType(body.getDesc()));
      taken.add(erased.getReturnType());
    }
    return body.getTag() != Opcodes.H_INVOKESPECIAL && kinds(given).equals(kinds(taken));
  }

  /** Each primitive type is a kind, and all references are one. */
  private static List<Integer> kinds(List<Type> types) {
    return types.stream()
        .map(type -> type.getSort() == Type.ARRAY ? Type.OBJECT : type.getSort())
        .toList();
  }

  private boolean constructs() {
    return body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
  }

  private ClassNode write(String name, int version, String nestHost) {
    String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
    lambda.visit(
        version,
        Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC,
        name,
        null,
        OBJECT.getInternalName(),
        interfaces);
    lambda.visitNestHost(nestHost);
    for (int k = 0; k < captured.length; k++) {
      lambda.visitField(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL,
          "value" + k,
          captured[k].getDescriptor(),
          null,
          null);
    }
    writeConstructor();
    writeFactory();
    writeCall();
    return lambda;
  }

  private void writeConstructor() {
    MethodVisitor code = method(Opcodes.ACC_PRIVATE, "<init>", constructor());
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, lambda.superName, "<init>", "()V", false);
    for (int k = 0, slot = 1; k < captured.length; k++) {
      code.visitVarInsn(Opcodes.ALOAD, 0);
      slot = load(code, captured[k], slot);
      code.visitFieldInsn(Opcodes.PUTFIELD, lambda.name, "value" + k, captured[k].getDescriptor());
    }
    code.visitInsn(Opcodes.RETURN);
  }

  /** It takes from the stack what the dynamic call did, and leaves the same there. */
  private void writeFactory() {
    MethodVisitor code = method(Opcodes.ACC_STATIC, FACTORY, site.desc);
    allocate(code, lambda.name);
    int slot = 0;
    for (Type value : captured) {
      slot = load(code, value, slot);
    }
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, lambda.name, "<init>", constructor(), false);
    code.visitInsn(Opcodes.ARETURN);
  }

  private void writeCall() {
    MethodVisitor code = method(Opcodes.ACC_PUBLIC, site.name, erased.getDescriptor());
    if (constructs()) {
      allocate(code, body.getOwner());
    }
    for (int k = 0; k < captured.length; k++) {
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitFieldInsn(Opcodes.GETFIELD, lambda.name, "value" + k, captured[k].getDescriptor());
    }
    Type[] arguments = erased.getArgumentTypes();
    for (int k = 0, slot = 1; k < arguments.length; k++) {
      slot = load(code, arguments[k], slot);
      cast(code, arguments[k], instantiated.getArgumentTypes()[k]);
    }
    int invoke =
        switch (body.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
          case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
          default -> Opcodes.INVOKESPECIAL;
        };
    code.visitMethodInsn(
        invoke, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    cast(code, Type.getReturnType(body.getDesc()), erased.getReturnType());
    code.visitInsn(erased.getReturnType().getOpcode(Opcodes.IRETURN));
  }

  private String constructor() {
    return Type.getMethodDescriptor(Type.VOID_TYPE, captured);
  }

  private MethodVisitor method(int access, String name, String descriptor) {
    return lambda.visitMethod(access, name, descriptor, null, null);
  }

  private static void allocate(MethodVisitor code, String type) {
    code.visitTypeInsn(Opcodes.NEW, type);
    code.visitInsn(Opcodes.DUP);
  }

  /** Returns the next argument's slot. */
  private static int load(MethodVisitor code, Type type, int slot) {
    code.visitVarInsn(type.getOpcode(Opcodes.ILOAD), slot);
    return slot + type.getSize();
  }

  private static void cast(MethodVisitor code, Type from, Type to) {
    if (!to.equals(from) && !to.equals(OBJECT) && to.getSort() != Type.VOID) {
      code.visitTypeInsn(Opcodes.CHECKCAST, to.getInternalName());
    }
  }
}
