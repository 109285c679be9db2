package org.eliaspostings.opensearch;

import static org.eliaspostings.opensearch.ShardFiles.STOCK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eliaspostings.opensearch.cluster.Await;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.cluster.Index;
import org.eliaspostings.opensearch.cluster.Node;
import org.eliaspostings.opensearch.cluster.Release;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The steps of docs/opensearch.md that move an index to the codec and back by hand. */
@ExtendWith(SharedCluster.class)
record MigrationIT(Cluster cluster) {
  private static final int ARTICLES = 1000;

  @Test
  void anIndexMovesToTheCodecAndBackThenOpensWithoutThePlugin() throws IOException {
    Index index =
        Articles.fill(Articles.create(cluster.client(), "books", "default", Map.of()), ARTICLES);
    assertPostingsAre(index, STOCK);

    changeCodec(index, "elias");
    assertPostingsAre(index, STOCK);
    index.forceMerge();
    assertPostingsAre(index, "Elias104");
    new ShardFiles(cluster, index).assertKeywordsAreStoredOnce();

    changeCodec(index, null);
    index.forceMerge();
    assertPostingsAre(index, "Elias104"); // a force-merge passes over a lone segment
    index.set(Map.of("index.blocks.write", true));
    String steps = Manual.script("no_cfs_ratio").replace("\"elias\"", "\"default\"");
    String answers = Manual.run(index.client(), steps);
    assertFalse(answers.contains("error"), answers);
    assertPostingsAre(index, STOCK);
    assertEquals(Map.of(), new ShardFiles(cluster, index).dictionariesByField());

    // With no other copy to recover from, the node has to open its own files.
    Node node = cluster.nodes().getLast();
    index.set(onlyOn(node));
    Await.until("the shards have moved", () -> nodesOf(index).equals(Set.of(node.name())));
    Index left = Articles.create(cluster.client(), "left", "elias", onlyOn(node));
    Articles.fill(left, ARTICLES).forceMerge();
    changeCodec(left, null);

    node.stop();
    node.removePlugin();
    try {
      cluster.startStoppedNodes();
      assertEquals(0, node.client().get("/_nodes/_local/plugins").findValue("plugins").size());
      index.awaitGreen();
      assertPostingsAre(index, STOCK);
      Await.until(
          "the other index fails for want of our codec",
          () -> allocationProblem(left).contains("Elias" + STOCK));
    } finally {
      node.stop();
      node.installPlugin(Release.underTest().pluginZip());
      cluster.startStoppedNodes();
    }

    cluster.client().post("/_cluster/reroute?retry_failed=true");
    left.awaitGreen();
    assertPostingsAre(left, "Elias104");
    new ShardFiles(cluster, left).assertKeywordsAreStoredOnce();
  }

  private static void changeCodec(Index index, @Nullable String codec) throws IOException {
    index.setStatic(Collections.singletonMap("index.codec", codec));
  }

  /** Checks the files, the label that operators go by, and a search. */
  private void assertPostingsAre(Index index, String format) throws IOException {
    new ShardFiles(cluster, index).assertBodyIsIn(format);
    Set<String> labels =
        index.segments().stream()
            .map(segment -> segment.at("/attributes/elias.postings_format").asText(STOCK))
            .collect(Collectors.toSet());
    assertEquals(Set.of(format), labels);
    RemovalCheck.assertFinds(index, !format.equals(STOCK));
    Articles.assertAllAreFound(index, "_primary", ARTICLES);
  }

  private static Map<String, ?> onlyOn(Node node) {
    return Map.of(
        "index.number_of_replicas", 0, "index.routing.allocation.require._name", node.name());
  }

  private static Set<String> nodesOf(Index index) throws IOException {
    return Set.copyOf(
        index
            .client()
            .get("/_cat/shards/" + index.name() + "?format=json")
            .findValuesAsText("node"));
  }

  private static String allocationProblem(Index index) throws IOException {
    String shard = Client.json(Map.of("index", index.name(), "shard", 0, "primary", true));
    return index.client().send("POST", "/_cluster/allocation/explain", shard).toString();
  }
}
