package cartage.cli.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

class LinkerTest {
  /** Prefers these classes to the tests' own. */
  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> files;

    Loader(Map<String, byte[]> files) {
      super(LinkerTest.class.getClassLoader());
      this.files = files;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] file = files.get(name.replace('.', '/') + ".class");
      if (file == null) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : defineClass(name, file, 0, file.length);
    }
  }

  @Test
  void linkedClassesDoWhatJavaWouldHaveThemDo() throws IOException, ReflectiveOperationException {
    Class<?> linked = new Loader(linkedSamples()).loadClass(Samples.class.getName());
    assertThat(linked).isNotEqualTo(Samples.class);
    assertThat(((Supplier<?>) linked.getConstructor().newInstance()).get())
        .isEqualTo(new Samples().get());
  }

  @Test
  void javaIsLeftOnlyTheLambdasThatConvertOrSerializeAndTheTextOfRecords() throws IOException {
    List<String> left = new ArrayList<>();
    for (byte[] file : linkedSamples().values()) {
      var type = new ClassNode();
      new ClassReader(file).accept(type, 0);
      type.methods.forEach(
          method ->
              method.instructions.forEach(
                  instruction -> {
                    if (instruction instanceof InvokeDynamicInsnNode) {
                      left.add(method.name);
                    }
                  }));
    }
    assertThat(left).containsOnly("leftToJava", "$deserializeLambda$", "toString");
  }

  @Test
  void everyLinkedClassOfCartagePassesJavasVerifier() throws IOException, ClassNotFoundException {
    List<byte[]> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("target/classes/cartage"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        classes.add(Files.readAllBytes(file));
      }
    }
    Map<String, byte[]> linked = Linker.link(classes);
    assertThat(linked).hasSizeGreaterThan(classes.size());
    var loader = new Loader(linked);
    for (String file : linked.keySet()) {
      // Asking for its methods verifies a class without initialising it.
      loader.loadClass(file.replaceFirst("\\.class$", "").replace('/', '.')).getDeclaredMethods();
    }
  }

  @Test
  void theJarsLeadToEveryFileOfTheClassPathWhateverItsName(@TempDir Path folder)
      throws IOException, URISyntaxException {
    Path lib = Files.createDirectory(folder.resolve("my 100% lib #1"));
    Path cache = Files.createDirectories(folder.resolve("far/down/cache"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), cache);
    new Linker(folder, link)
        .write(
            List.of(
                jar(lib.resolve("own.jar"), "cartage/words.txt", "page.html"),
                jar(lib.resolve("a:b.jar"), "library.txt")));
    URL[] jars = {
      cache.resolve("resources.jar").toUri().toURL(), cache.resolve("libraries.jar").toUri().toURL()
    };
    try (var loader = new URLClassLoader(jars, null)) {
      assertThat(loader.getResource("cartage/words.txt")).asString().contains("/resources.jar!");
      assertThat(loader.getResource("page.html")).asString().contains("/own.jar!");
      assertThat(loader.getResource("library.txt")).isNotNull();
    }
  }

  private static Path jar(Path file, String... entries) throws IOException {
    try (var out = new JarOutputStream(Files.newOutputStream(file), new Manifest())) {
      for (String entry : entries) {
        out.putNextEntry(new JarEntry(entry));
      }
    }
    return file;
  }

  private static Map<String, byte[]> linkedSamples() throws IOException {
    List<byte[]> nest = new ArrayList<>();
    for (Class<?> member : Samples.class.getNestMembers()) {
      try (InputStream in =
          member.getResourceAsStream("/" + member.getName().replace('.', '/') + ".class")) {
        nest.add(in.readAllBytes());
      }
    }
    return Linker.link(nest);
  }
}
