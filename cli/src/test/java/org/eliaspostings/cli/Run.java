package org.eliaspostings.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.eliaspostings.cli.io.Terminal;

/** One run of the command in this JVM. */
public record Run(int status, byte[] bytes, String err) {
  public static Run elias(Object... args) {
    return withInput(new byte[0], args);
  }

  public static Run withInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, err, false);
    int status =
        Main.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toByteArray(), err.toString(UTF_8));
  }

  /** Asserts success, and returns standard output. */
  public String out() {
    assertEquals(0, status, err);
    return new String(bytes, UTF_8);
  }

  /** Asserts a failure with a one-line message that holds all these parts. */
  public void assertRefused(String... parts) {
    assertNotEquals(0, status);
    assertEquals(1, err.lines().count(), err);
    for (String part : parts) {
      assertTrue(err.contains(part), () -> "no '" + part + "' in: " + err);
    }
  }
}
