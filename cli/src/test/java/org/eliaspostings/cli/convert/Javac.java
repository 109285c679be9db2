package org.eliaspostings.cli.convert;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.spi.ToolProvider;

/** Compiles a file against the tests' class path, into its own folder. */
final class Javac {
  private Javac() {}

  static void compile(Path source) {
    String[] args = {"-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()};
    assertEquals(
        0, ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, args));
  }
}
