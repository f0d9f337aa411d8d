package cartage.cli.link;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes out the {@code equals} and {@code hashCode} that {@link java.lang.runtime.ObjectMethods}
 * would make for a record.
 */
final class RecordMethods {
  private static final int MULTIPLIER = 31;

  private RecordMethods() {}

  static void link(ClassNode type) {
    type.methods.replaceAll(method -> linked(type.name, method));
  }

  private static MethodNode linked(String record, MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof InvokeDynamicInsnNode site
          && site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
          && !site.name.equals("toString")) {
        // The fields come after the record's class and their names.
        List<Handle> fields = Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
        var code = new MethodNode(method.access, method.name, method.desc, null, null);
        if (site.name.equals("equals")) {
          writeEquals(code, record, fields);
        } else {
          writeHashCode(code, fields);
        }
        return code;
      }
    }
    return method;
  }

  private static void writeEquals(MethodVisitor code, String record, List<Handle> fields) {
    var differs = new Label();
    code.visitVarInsn(Opcodes.ALOAD, 1);
    code.visitTypeInsn(Opcodes.INSTANCEOF, record);
    code.visitJumpInsn(Opcodes.IFEQ, differs);
    for (Handle field : fields) {
      get(code, 0, field);
      get(code, 1, field);
      String wrapper = wrapper(field);
      if (wrapper == null) {
        call(code, "java/util/Objects", "equals", "(Ljava/lang/Object;Ljava/lang/Object;)Z");
        code.visitJumpInsn(Opcodes.IFEQ, differs);
      } else {
        call(code, wrapper, "compare", "(" + field.getDesc() + field.getDesc() + ")I");
        code.visitJumpInsn(Opcodes.IFNE, differs);
      }
    }
    code.visitInsn(Opcodes.ICONST_1);
    code.visitInsn(Opcodes.IRETURN);
    code.visitLabel(differs);
    code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    code.visitInsn(Opcodes.ICONST_0);
    code.visitInsn(Opcodes.IRETURN);
  }

  /** The same value as Java's, so that hash tables keep their order. */
  private static void writeHashCode(MethodVisitor code, List<Handle> fields) {
    code.visitInsn(Opcodes.ICONST_0);
    for (Handle field : fields) {
      code.visitIntInsn(Opcodes.BIPUSH, MULTIPLIER);
      code.visitInsn(Opcodes.IMUL);
      get(code, 0, field);
      String wrapper = wrapper(field);
      if (wrapper == null) {
        call(code, "java/util/Objects", "hashCode", "(Ljava/lang/Object;)I");
      } else {
        call(code, wrapper, "hashCode", "(" + field.getDesc() + ")I");
      }
      code.visitInsn(Opcodes.IADD);
    }
    code.visitInsn(Opcodes.IRETURN);
  }

  private static void get(MethodVisitor code, int slot, Handle field) {
    code.visitVarInsn(Opcodes.ALOAD, slot);
    code.visitTypeInsn(Opcodes.CHECKCAST, field.getOwner());
    code.visitFieldInsn(Opcodes.GETFIELD, field.getOwner(), field.getName(), field.getDesc());
  }

  private static void call(MethodVisitor code, String owner, String name, String descriptor) {
    code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }

  /** Null for a reference. */
  private static @Nullable String wrapper(Handle field) {
    return switch (Type.getType(field.getDesc()).getSort()) {
      case Type.BOOLEAN -> "java/lang/Boolean";
      case Type.CHAR -> "java/lang/Character";
      case Type.BYTE -> "java/lang/Byte";
      case Type.SHORT -> "java/lang/Short";
      case Type.INT -> "java/lang/Integer";
      case Type.LONG -> "java/lang/Long";
      case Type.FLOAT -> "java/lang/Float";
      case Type.DOUBLE -> "java/lang/Double";
      default -> null;
    };
  }
}
