package org.eliaspostings.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eliaspostings.solr.cloud.Node;

/** Runs the commands of docs/solr.md as they stand there. */
final class Manual {
  private static final Pattern SCRIPT = Pattern.compile("(?s)```(?:sh|xml)\n(.*?)```");

  private Manual() {}

  /** The one script or XML snippet of the page that has this text. */
  static String script(String text) throws IOException {
    List<String> scripts =
        SCRIPT
            .matcher(Files.readString(Path.of("../docs/solr.md")))
            .results()
            .map(match -> match.group(1))
            .filter(script -> script.contains(text))
            .toList();
    assertEquals(1, scripts.size(), "scripts with " + text);
    return scripts.get(0);
  }

  /** What the script prints on a node, for one of its cores. */
  static String run(String script, Node node, Path core) throws IOException {
    var shell = new ProcessBuilder("sh", "-c", script).redirectErrorStream(true);
    shell
        .environment()
        .putAll(
            Map.of(
                "PATH", Node.JAVA_HOME.resolve("bin") + File.pathSeparator + System.getenv("PATH"),
                "SOLR_INSTALL", node.installation().toString(),
                "SOLR_HOME", node.home().toString(),
                "CORE", core.getFileName().toString()));
    return new String(shell.start().getInputStream().readAllBytes(), UTF_8);
  }
}
