package org.eliaspostings.opensearch.cluster;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A program that has run, with its two output streams as one. */
public record Command(int exitCode, String output) {
  public static Command run(List<String> command, String input) throws IOException {
    Path output = Files.createTempFile("elias-command-", ".txt");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(StandardCharsets.UTF_8));
      }
      process.onExit().orTimeout(Await.LIMIT.toSeconds(), TimeUnit.SECONDS).join();
      return new Command(process.exitValue(), Files.readString(output));
    } finally {
      process.destroyForcibly();
      Files.delete(output);
    }
  }
}
