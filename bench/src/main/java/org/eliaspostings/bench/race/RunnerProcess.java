package org.eliaspostings.bench.race;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A JVM that runs a {@link Runner}, as the race sees it. */
final class RunnerProcess implements Closeable {
  private final String label;
  private final Process process;
  private final PrintStream orders;
  private final BufferedReader replies;
  private final List<String> otherOutput = new ArrayList<>();

  /** Starts the JVM, whose standard output goes to the end of the log. */
  RunnerProcess(String label, List<String> command, Path log) throws IOException {
    this.label = label;
    process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
    // A PrintStream ignores a broken pipe, and the missing reply then tells why the JVM ended.
    orders = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
    replies = process.errorReader();
  }

  /** Returns at once, so that several JVMs can warm up together. */
  void startWarmUp(long millis) {
    orders.println(Runner.WARM + " " + millis);
  }

  /** Waits for the end of the warm-up, and returns the JVM's decoder. */
  String awaitWarmUp() throws IOException {
    return reply();
  }

  /** Gives the JVM a turn at a class, and returns the class's nanoseconds so far. */
  double turn(String kind, int leastMillis) throws IOException {
    orders.println(Runner.TURN + " " + leastMillis + " " + kind);
    return Long.parseLong(reply());
  }

  private String reply() throws IOException {
    for (String line = replies.readLine(); line != null; line = replies.readLine()) {
      if (line.startsWith(Runner.REPLY)) {
        return line.substring(Runner.REPLY.length());
      }
      otherOutput.add(line);
    }
    throw new IOException("the side " + label + " failed:\n" + String.join("\n", otherOutput));
  }

  /** Ends the JVM by a signal that lets a profiler write its report, and waits for it. */
  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
