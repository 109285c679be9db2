package org.eliaspostings.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.eliaspostings.cli.Run.elias;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.Version;
import org.eliaspostings.cli.io.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  static Stream<String> commands() {
    Terminal silent = terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    return Main.commandLine(silent).getSubcommands().keySet().stream()
        .filter(name -> !name.equals("help"));
  }

  private static Terminal terminal(OutputStream out, OutputStream err) {
    return new Terminal(InputStream.nullInputStream(), out, err, false);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithItsOwnExample(String command) {
    String help = elias(command, "--help").out();
    assertTrue(help.substring(help.indexOf("Example")).contains("elias " + command), help);
    assertTrue(elias("--help").out().contains("  " + command + " "));
  }

  @Test
  void namesItsVersions() {
    List<String> lines = elias("--version").out().lines().toList();
    assertTrue(lines.get(0).matches("elias \\d+\\.\\d+.*"), lines.get(0));
    assertEquals("Lucene " + Version.LATEST, lines.get(1));
    assertTrue(lines.get(2).matches("decoder (scalar|vector-256|vector-512)"), lines.get(2));
    assertEquals(
        "formats: segments 3, doc values 1, list files 1, arrays of lists 1", lines.get(3));
  }

  @Test
  void refusesBadUsageInOneLine() {
    Run run = elias("code", "--frobnicate");
    run.assertRefused("--frobnicate", "elias code --help");
    assertEquals(2, run.status());
    assertEquals(2, elias().status());
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 0, ''",
    "No space left on device, 1, 'elias: standard output: No space left on device'"
  })
  void endsQuietlyOnlyIfItsOutputIsAClosedPipe(String failure, int status, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(failure);
          }
        };
    assertEquals(status, Main.run(terminal(failing, err), "code", "gamma", "1"));
    assertEquals(message, err.toString(UTF_8).strip());
  }

  @Test
  void explainsFailuresThroughTheirWrappers() {
    Failures failures = new Failures(terminal(OutputStream.nullOutputStream(), err));
    assertEquals(1, failures.report(new IllegalStateException(new OutOfMemoryError())));
    assertEquals(1, failures.report(new UncheckedIOException(new NoSuchFileException("a\nb"))));
    List<String> lines = err.toString(UTF_8).lines().toList();
    assertTrue(lines.get(0).matches("elias: out of memory .*-Xmx\\d+m"), lines.get(0));
    assertEquals(List.of("elias: a b: no such file or folder"), lines.subList(1, lines.size()));
  }
}
