package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.cluster.Command;
import org.eliaspostings.opensearch.cluster.Index;
import org.eliaspostings.opensearch.cluster.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** {@code opensearch-shard remove-corrupted-data}, which loads no plugins. */
@ExtendWith(SharedCluster.class)
record ShardToolIT(Cluster cluster) {
  private static final int ARTICLES = 300;
  private static final List<String> PLUGIN = List.of("plugins/elias-postings");

  @Test
  void stopsWithoutThePluginAndMendsATranslogWithIt() throws IOException {
    Node node = cluster.nodes().getLast();
    Index index = Articles.create(cluster.client(), "tool", "elias", Articles.oneShardOn(node));
    Articles.fill(index, ARTICLES).flush();
    Path shard = node.shardFolder(index.uuid(), 0);
    node.stop();

    List<Path> files = list(shard);
    Command plain = repair(node, List.of());
    assertNotEquals(0, plain.exitCode());
    assertTrue(plain.output().contains("Elias" + ShardFiles.STOCK), plain::output);
    assertTrue(plain.output().contains("Index is unrecoverable"), plain::output);
    assertFalse(plain.output().contains("Continue and remove"), plain::output);
    assertEquals(files, list(shard));

    Files.writeString(shard.resolveSibling("translog/translog.ckp"), "damaged");
    Command safe = repair(node, PLUGIN);
    assertEquals(0, safe.exitCode(), safe::output);
    assertTrue(safe.output().contains("Lucene index is clean"), safe::output);
    assertTrue(safe.output().contains("Translog is corrupted"), safe::output);

    cluster.startStoppedNodes();
    allocateMendedShard(node);
    index.awaitGreen();
    Articles.assertAllAreFound(index, "_primary", ARTICLES);
  }

  private static Command repair(Node node, List<String> folders) throws IOException {
    return node.shardTool(folders, "remove-corrupted-data", "--index", "tool", "--shard-id", "0");
  }

  private void allocateMendedShard(Node node) throws IOException {
    Map<String, ?> shard =
        Map.of("index", "tool", "shard", 0, "node", node.name(), "accept_data_loss", true);
    String commands =
        Client.json(Map.of("commands", List.of(Map.of("allocate_stale_primary", shard))));
    cluster.client().send("POST", "/_cluster/reroute", commands);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
