package org.eliaspostings.bench.harness;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eliaspostings.lucene.Elias104PostingsFormat;

/** Asks a new JVM which decoder it chooses. */
final class DecoderProbe {
  private static final String MARK = "decoder: ";

  private DecoderProbe() {}

  public static void main(String[] args) {
    System.out.println(MARK + Elias104PostingsFormat.decoder());
  }

  static String decoderUnder(List<String> jvmOptions) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), DecoderProbe.class.getName()));
    Process probe = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (BufferedReader output = probe.inputReader()) {
      List<String> lines = output.lines().toList();
      return lines.stream()
          .filter(line -> line.startsWith(MARK))
          .map(line -> line.substring(MARK.length()))
          .findFirst()
          .orElseThrow(() -> new IOException("a fork cannot start: " + String.join(" ", lines)));
    }
  }
}
