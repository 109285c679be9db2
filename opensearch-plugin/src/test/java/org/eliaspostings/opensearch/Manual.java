package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.cluster.Command;
import org.eliaspostings.opensearch.cluster.Release;

/** Runs the requests of docs/opensearch.md as they stand there. */
final class Manual {
  private static final Pattern SCRIPT = Pattern.compile("(?s)```sh\n(.*?)```");

  private Manual() {}

  /** The one script of the page that has this text. */
  static String script(String text) throws IOException {
    List<String> scripts =
        SCRIPT
            .matcher(Files.readString(Release.checkout().resolve("docs/opensearch.md")))
            .results()
            .map(match -> match.group(1))
            .filter(script -> script.contains(text))
            .toList();
    assertEquals(1, scripts.size(), "scripts with " + text);
    return scripts.getFirst();
  }

  /** What a script prints, with the page's function {@code os} aimed at the client's node. */
  static String run(Client client, String script) throws IOException {
    String os = script("os() {").lines().filter(line -> line.startsWith("os() {")).findAny().get();
    String aimed = "export no_proxy=127.0.0.1 URL=" + client.url();
    return Command.run(List.of("sh", "-c", String.join("\n", aimed, os, script)), "").output();
  }
}
