package org.eliaspostings.cli.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eliaspostings.cli.Main;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.io.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a comparison shows while it runs, and what it leaves behind. */
@Timeout(120)
class LongRunTest {
  @TempDir Path temporary;

  @Test
  void progressStaysOutOfTheReport() {
    InputStream text = new ByteArrayInputStream("a b\nb c\n".getBytes(UTF_8));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    assertEquals(0, Main.run(new Terminal(text, out, err, true), "compare", "-"));

    assertTrue(err.toString(UTF_8).contains("Writing Elias104"), err.toString(UTF_8));
    assertFalse(out.toString(UTF_8).contains("Writing"));
  }

  @ParameterizedTest
  @CsvSource({"some text, 0", "?!, 1"})
  void aRunThatEndsRemovesItsFiles(String text, int status) throws Exception {
    Process process = startOnOpenInput();
    process.getOutputStream().write(text.getBytes(UTF_8));
    process.getOutputStream().close();

    assertEquals(status, process.waitFor());
    assertEquals(1, entries());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aTerminatedRunRemovesItsFiles() throws Exception {
    Process process = startOnOpenInput();
    process.toHandle().destroy();
    process.waitFor();

    assertEquals(1, entries());
  }

  @Test
  void aFullDiskIsNamed() {
    String message = Workspace.explain(new IOException("No space left on device")).getMessage();
    assertTrue(message.startsWith(System.getProperty("java.io.tmpdir") + ": no space"), message);
  }

  /** Returns once the command has a temporary folder with a file in it. */
  private Process startOnOpenInput() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "compare",
                "-")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (entries() < 3) {
      assertTrue(process.isAlive());
      Thread.sleep(20);
    }
    return process;
  }

  /** Counts the folder itself, too. */
  private long entries() throws IOException {
    try (Stream<Path> tree = Files.walk(temporary)) {
      return tree.count();
    }
  }
}
