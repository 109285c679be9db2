package org.eliaspostings.lucene.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program in a JVM of its own. */
public final class ChildJvm {
  private ChildJvm() {}

  /** Runs {@code java} with the arguments, checks that it succeeds, and returns what it printed. */
  public static String run(Path folder, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-ea", "-XX:+UseSerialGC"));
    command.addAll(List.of(arguments));
    Path log = Files.createTempFile(folder, "output", ".txt");
    Process child =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue(child.waitFor(5, TimeUnit.MINUTES), "the child JVM did not finish");
    } finally {
      child.destroyForcibly();
    }
    String output = Files.readString(log);
    assertEquals(0, child.exitValue(), output);
    return output;
  }
}
