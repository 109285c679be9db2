package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.cluster.Index;

/** The check of docs/opensearch.md that must print nothing before the plugin is removed. */
final class RemovalCheck {
  private RemovalCheck() {}

  static String onCluster(Client client) throws IOException {
    return Manual.run(client, Manual.script("\"edm\""));
  }

  /** What the lines about segments print for one index. */
  static String onSegmentsOf(Index index) throws IOException {
    String script = Manual.script("\"edm\"").replaceAll("(?m)^.*_cluster.*$", "");
    return Manual.run(index.client(), script.replace("/_", index.path("/_")));
  }

  static void assertFinds(Index index, boolean expected) throws IOException {
    String found = onSegmentsOf(index);
    assertEquals(expected, !found.isEmpty(), found);
    assertEquals(expected, found.contains("\"edm\""), found);
    assertEquals(expected, found.contains("\"Elias"), found);
  }
}
