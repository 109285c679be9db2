package org.eliaspostings.bench.data;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.Elias104PostingsFormat;

/**
 * A build of the format.
 *
 * @param code the jars, or folders of classes, of the codec and of the Lucene plugin
 */
public record Build(List<Path> code) {
  /** The build on this JVM's class path. */
  public static final Build RUNNING =
      new Build(List.of(codeOf(Coding.class), codeOf(Elias104PostingsFormat.class)));

  private static final List<String> LIB_FOLDERS = List.of("", "bench/target/lib", "cli/target/lib");

  /** Finds the build in a folder of jars, or in a checkout whose jars have been built. */
  public static Build in(Path folder) throws IOException {
    for (String name : LIB_FOLDERS) {
      List<Path> codec = jars(folder.resolve(name), "elias-codec");
      List<Path> plugin = jars(folder.resolve(name), "elias-lucene");
      if (codec.size() > 1 || plugin.size() > 1) {
        throw new IOException(folder.resolve(name) + " has the jars of several builds");
      } else if (!codec.isEmpty() && !plugin.isEmpty()) {
        return new Build(List.of(codec.getFirst(), plugin.getFirst()));
      }
    }
    throw new IOException(
        folder
            + " has no elias-codec and elias-lucene jars; in a checkout, scripts/bench --help builds"
            + " them");
  }

  /** Returns this JVM's class path, with this build in place of the running one. */
  public String classPath() throws IOException {
    List<Path> entries = new ArrayList<>(code);
    for (String entry :
        System.getProperty("java.class.path").split(Pattern.quote(File.pathSeparator), -1)) {
      Path path = Path.of(entry);
      if (Files.exists(path) && !RUNNING.code.contains(path.toRealPath())) {
        entries.add(path);
      }
    }
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Hashes the classes in the jars, whose dates change with every build. */
  String fingerprint() throws IOException {
    long hash = 0;
    for (Path part : code) {
      if (Files.isDirectory(part)) {
        return "process " + ProcessHandle.current().pid();
      }
      try (ZipFile jar = new ZipFile(part.toFile())) {
        Stream<? extends ZipEntry> classes =
            jar.stream().filter(entry -> entry.getName().endsWith(".class"));
        hash += classes.mapToLong(ZipEntry::getCrc).sum();
      }
    }
    return Long.toHexString(hash);
  }

  private static List<Path> jars(Path folder, String artifact) throws IOException {
    List<Path> jars = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, artifact + "-*.jar")) {
        found.forEach(jars::add);
      }
    }
    jars.removeIf(jar -> jar.toString().matches(".*-(sources|javadoc|tests)\\.jar"));
    return jars;
  }

  private static Path codeOf(Class<?> member) {
    return Path.of(
        URI.create(member.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
