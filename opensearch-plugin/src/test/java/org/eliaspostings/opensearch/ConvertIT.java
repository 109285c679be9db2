package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.cluster.Command;
import org.eliaspostings.opensearch.cluster.Index;
import org.eliaspostings.opensearch.cluster.Node;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code elias convert} on a cloned shard of a stopped node. */
@Tag("matrix")
class ConvertIT {
  private static final int ARTICLES = 300;

  @Test
  void aShardIsConvertedBothWays() throws IOException {
    try (Cluster cluster = Cluster.start(Cluster.ANY_PORT, List.of(Cluster.QUICK_START))) {
      Node node = cluster.nodes().getFirst();
      Map<String, Object> settings = new HashMap<>(Articles.oneShardOn(node));
      settings.put("index.optimize_doc_id_lookup.fuzzy_set.enabled", true);
      Index original = Articles.create(node.client(), "original", "default", settings);
      Articles.fill(original, ARTICLES).set(Map.of("index.blocks.write", true));
      // A clone's segments list their files under the names that they had in the original.
      String alone = "{\"settings\": {\"index.number_of_replicas\": 0}}";
      node.client().send("POST", original.path("/_clone/shard?wait_for_active_shards=1"), alone);
      node.client().send("DELETE", original.path(""), "");
      Path shard = node.shardFolder(new Index(node.client(), "shard").uuid(), 0);
      snapshot(node.client(), "before");

      node.stop();
      Command refusal = Elias.run("convert", shard, shard.resolveSibling("no"), "--to", "elias");
      assertNotEquals(0, refusal.exitCode());
      assertTrue(refusal.output().contains("--lib"), refusal::output);
      Elias.convertInPlace(node, shard, "--to", "elias", "--doc-values");
      cluster.startStoppedNodes();
      assertIsInElias(cluster, "shard", true);

      snapshot(node.client(), "after");
      node.client()
          .send(
              "POST",
              "/_snapshot/backups/after/_restore?wait_for_completion=true",
              "{\"rename_pattern\": \"shard\", \"rename_replacement\": \"restored\"}");
      assertIsInElias(cluster, "restored", true);
      node.client().send("DELETE", "/restored", "");

      node.stop();
      Elias.convertInPlace(node, shard, "--to", "lucene");
      node.removePlugin();
      cluster.startStoppedNodes();
      assertIsInElias(cluster, "shard", false);
    }
  }

  private static void assertIsInElias(Cluster cluster, String name, boolean elias)
      throws IOException {
    Index index = new Index(cluster.client(), name);
    ShardFiles files = new ShardFiles(cluster, index);
    files.assertBodyIsIn(elias ? "Elias104" : ShardFiles.STOCK);
    assertEquals(Set.of((elias ? "Elias" : "") + ShardFiles.STOCK), files.codecs());
    assertEquals(elias ? Set.of("shared") : null, files.dictionariesByField().get("key"));
    RemovalCheck.assertFinds(index, elias);
    assertEquals(elias, index.segments().toString().contains("elias.postings_format"));
    Articles.assertAllAreFound(index, "_primary", ARTICLES);
  }

  private static void snapshot(Client client, String name) throws IOException {
    client.send(
        "PUT", "/_snapshot/backups", "{\"type\": \"fs\", \"settings\": {\"location\": \"b\"}}");
    client.send("PUT", "/_snapshot/backups/" + name + "?wait_for_completion=true", "");
  }
}
