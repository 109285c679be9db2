package org.eliaspostings.cli.migrate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Predicate;
import org.eliaspostings.cli.io.InputException;

/** The nodes of a cluster, as the nodes API lists them. */
record Nodes(List<JsonNode> all) {
  private static final String PLUGIN = "elias-postings";

  static Nodes read(Connection cluster) {
    List<JsonNode> all = cluster.get("/_nodes/plugins").path("nodes").valueStream().toList();
    if (all.isEmpty()) {
      throw new InputException("the server lists no OpenSearch nodes");
    }
    return new Nodes(all);
  }

  /**
   * Returns the format version that every node writes, which is empty if the plugin does not tell.
   * Fails if any node could not read what another writes.
   */
  String formatVersion() {
    List<String> bare =
        names(node -> !node.path("plugins").findValuesAsText("name").contains(PLUGIN));
    if (!bare.isEmpty()) {
      throw new InputException("install the plugin %s on the nodes %s".formatted(PLUGIN, bare));
    }
    String version = formatVersion(all.getFirst());
    List<String> others = names(node -> !formatVersion(node).equals(version));
    if (!others.isEmpty()) {
      throw new InputException(
          "the nodes %s write another format version than %s: finish the upgrade first"
              .formatted(others, all.getFirst().path("name").asText()));
    }
    return version;
  }

  /** Whether an index can have both k-NN and a codec of ours, as from OpenSearch 3.5. */
  boolean shareCodecsWithKnn() {
    return names(node -> node.path("version").asText().matches("(2|3\\.[0-4])\\..*")).isEmpty();
  }

  private static String formatVersion(JsonNode node) {
    return node.at("/attributes/elias_format_version").asText();
  }

  private List<String> names(Predicate<JsonNode> filter) {
    return all.stream().filter(filter).map(node -> node.path("name").asText()).sorted().toList();
  }
}
