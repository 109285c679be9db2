package org.eliaspostings.bench.harness;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eliaspostings.lucene.Elias104PostingsFormat;

/** What a program reported from a new JVM, for the measures that JMH's own work would spoil. */
public final class Probe {
  private static final String MARK = "probe\t";

  private final Map<String, String> findings = new HashMap<>();
  private final List<String> output;

  private Probe(List<String> output) {
    this.output = output;
    for (String line : output) {
      if (line.startsWith(MARK)) {
        String[] cells = line.split("\t", 3);
        findings.put(cells[1], cells[2]);
      }
    }
  }

  /** Reports which JVM this is, and which decoder it chooses. */
  public static void main(String[] args) {
    report("java", Runtime.version());
    report("decoder", Elias104PostingsFormat.decoder());
  }

  /** Hands a finding from the program to the suite that started it. */
  public static void report(String name, Object value) {
    System.out.println(MARK + name + "\t" + value);
  }

  /** Runs a command from {@link Settings#command} to its end. */
  public static Probe run(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (BufferedReader lines = process.inputReader()) {
      return new Probe(lines.lines().toList());
    }
  }

  /** Returns a finding, or fails with all that the program printed. */
  public String text(String name) throws IOException {
    if (!findings.containsKey(name)) {
      throw new IOException("a fork failed: " + String.join("\n", output));
    }
    return Objects.requireNonNull(findings.get(name));
  }

  /** Returns a finding that is a number. */
  public double number(String name) throws IOException {
    return Double.parseDouble(text(name));
  }
}
