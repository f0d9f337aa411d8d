package cartage.cli.link;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/**
 * Turns the class path, which starts with Cartage's own jar, into the three jars from which the
 * launch script runs local commands. Java opens a jar only when those before it lack something, and
 * the later ones are slow to open.
 *
 * <ol>
 *   <li>{@code resources.jar} has the files that lie beside the classes.
 *   <li>{@code classes.jar} has the classes, linked.
 *   <li>{@code libraries.jar} only names the whole class path. Java would look up each of its 300
 *       entries at every start.
 * </ol>
 */
public final class Linker {
  private final Path work;
  private final Path target;

  /** The jars are written in one folder, and each is moved to the other once it is whole. */
  Linker(Path work, Path target) {
    this.work = work;
    this.target = target;
  }

  public static void main(String... folders) throws IOException, URISyntaxException {
    new Linker(Path.of(folders[0]), Path.of(folders[1]))
        .write(
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList());
  }

  void write(List<Path> classPath) throws IOException, URISyntaxException {
    Map<String, byte[]> resources = new LinkedHashMap<>();
    List<byte[]> classes = new ArrayList<>();
    try (var own = new JarFile(classPath.get(0).toFile())) {
      for (JarEntry entry : Collections.list(own.entries())) {
        if (entry.getName().startsWith("cartage/") && !entry.isDirectory()) {
          try (InputStream in = own.getInputStream(entry)) {
            if (entry.getName().endsWith(".class")) {
              classes.add(in.readAllBytes());
            } else {
              resources.put(entry.getName(), in.readAllBytes());
            }
          }
        }
      }
      write("resources.jar", own.getManifest(), resources);
      write("classes.jar", own.getManifest(), link(classes));
    }
    write("libraries.jar", naming(classPath), Map.of());
  }

  /** Takes whole nests, and returns class files by their names in a jar. */
  static Map<String, byte[]> link(Collection<byte[]> classFiles) {
    Map<String, ClassNode> classes = new LinkedHashMap<>();
    for (byte[] file : classFiles) {
      var type = new ClassNode();
      new ClassReader(file).accept(type, 0);
      classes.put(type.name, type);
    }
    List<ClassNode> linked = new ArrayList<>(classes.values());
    for (ClassNode type : classes.values()) {
      RecordMethods.link(type);
      ClassNode host = type.nestHostClass == null ? type : classes.get(type.nestHostClass);
      linked.addAll(LambdaClass.link(type, Objects.requireNonNull(host)));
    }
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (ClassNode type : linked) {
      var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      files.put(type.name + ".class", writer.toByteArray());
    }
    return files;
  }

  private Manifest naming(List<Path> classPath) throws IOException, URISyntaxException {
    Path base = target.toRealPath();
    var addresses = new StringJoiner(" ");
    for (Path jar : classPath) {
      // A class-data archive follows only relative addresses.
      addresses.add(
          new URI(null, null, "./" + base.relativize(jar.toRealPath()), null).toASCIIString());
    }
    var manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, addresses.toString());
    return manifest;
  }

  private void write(String name, Manifest manifest, Map<String, byte[]> files) throws IOException {
    Path jar = work.resolve(name);
    try (var out =
        new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)), manifest)) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new JarEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    Files.move(jar, target.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }
}
