package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.opensearch.cluster.Command;
import org.eliaspostings.opensearch.cluster.Index;
import org.eliaspostings.opensearch.cluster.Node;
import org.eliaspostings.opensearch.cluster.Release;

/** The {@code elias} command, as the build left it. */
final class Elias {
  private Elias() {}

  static List<String> command(Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", Release.checkout().resolve("cli/target/lib") + "/*"));
    command.add("org.eliaspostings.cli.Main");
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    return command;
  }

  static Command run(Object... arguments) throws IOException {
    return Command.run(command(arguments), "");
  }

  /** Runs {@code elias convert} with a stopped node's jars, and gives the node the result. */
  static void convertInPlace(Node node, Path shard, String... options) throws IOException {
    Path converted = shard.resolveSibling("converted");
    List<String> command = command("convert", shard, converted);
    command.addAll(List.of(options));
    for (String jars : List.of("lib", "plugins/opensearch-knn")) {
      if (Files.exists(node.installation().resolve(jars))) {
        command.add("--lib=" + node.installation().resolve(jars));
      }
    }
    Command run = Command.run(command, "");
    assertEquals(0, run.exitCode(), run::output);
    IOUtils.rm(shard);
    node.takeOwnership(Files.move(converted, shard));
  }

  /** Runs {@code elias migrate}, which must succeed. The index's name may be a pattern. */
  static String migrate(Index index, String side) throws IOException {
    Command run = run("migrate", index.client().url(), index.name(), "--to", side);
    assertEquals(0, run.exitCode(), run::output);
    return run.output();
  }
}
