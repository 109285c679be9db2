package org.eliaspostings.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static String drawn(boolean onTerminal) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, onTerminal);
    try (Progress progress = terminal.progress("Reading", 10)) {
      progress.stepTo(3);
      progress.stepBy(2);
    }
    return err.toString(UTF_8);
  }

  @Test
  void isDrawnAndErasedOnATerminal() {
    String drawn = drawn(true);
    assertTrue(drawn.contains("Reading  50%") && drawn.endsWith(Progress.ERASE_LINE), drawn);
  }

  @Test
  void isAbsentFromAPipe() {
    assertEquals("", drawn(false));
  }
}
