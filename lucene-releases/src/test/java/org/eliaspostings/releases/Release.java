package org.eliaspostings.releases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A Lucene release, in whose JVM a test can run a program. */
record Release(String version) {
  static final Release OLDEST = new Release("9.12.3");
  static final Release NEWEST = new Release("10.6.0");

  /** The class path entry of the jars that a user installs. */
  static final String OUR_JARS = "target/lib/*";

  /** Those between the two: one for each path through Compat, or else one of each minor. */
  static List<Release> between() {
    Stream<String> versions =
        Boolean.getBoolean("every.release")
            ? Stream.of("10.0.0", "10.1.0", "10.2.2", "10.3.2", "10.4.0", "10.5.1")
            : Stream.of("10.2.2", "10.3.2");
    return versions.map(Release::new).toList();
  }

  /** The class path entry of this release's jars. */
  String jars() {
    return jar("core") + File.pathSeparator + jar("backward-codecs");
  }

  /** Runs a probe with our jars, and returns what it prints. It must succeed. */
  String run(Class<?> probe, String... arguments) throws IOException {
    String classPath = String.join(File.pathSeparator, jars(), OUR_JARS, "target/test-classes");
    return run(0, classPath, probe.getName(), arguments);
  }

  String run(int status, String classPath, String mainClass, String... arguments)
      throws IOException {
    String own = System.getProperty("java.home");
    String home = version.startsWith("9.") ? System.getProperty("oldest.java", own) : own;
    List<String> command = new ArrayList<>();
    command.add(Path.of(home, "bin", "java").toString());
    command.addAll(List.of("-ea", "-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", classPath, mainClass));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(status, process.onExit().join().exitValue(), version + ": " + output);
    return output;
  }

  private String jar(String artifact) {
    return "target/releases/lucene-" + artifact + "-" + version + ".jar";
  }

  @Override
  public String toString() {
    return version;
  }
}
