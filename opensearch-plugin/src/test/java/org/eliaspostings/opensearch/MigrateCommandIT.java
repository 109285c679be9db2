package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.cluster.Command;
import org.eliaspostings.opensearch.cluster.Index;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** {@code elias migrate} on real nodes. Its own module tests the failures, on a mock. */
@ExtendWith(SharedCluster.class)
record MigrateCommandIT(Cluster cluster) {
  private static final int ARTICLES = 200;

  @Test
  void movesIndexesThatRefuseDeletesInAndOutAndChangesNothingElse() throws IOException {
    Client client = cluster.client();
    Index blocked = blockedWithLoneSegmentsOfBothKinds(client);
    Index strict = appendOnlyAndRouted(client);
    List<Index> both = List.of(blocked, strict);
    Index pattern = new Index(client, "hard-*");
    String before = allButTheCodec(pattern);

    String report = Elias.migrate(pattern, "elias");
    assertTrue(report.contains("In all, with replicas: "), report);
    assertEquals("elias", blocked.codec());
    assertEquals("elias_best_compression", strict.codec());
    for (Index index : both) {
      new ShardFiles(cluster, index).assertBodyIsIn("Elias104");
    }
    new ShardFiles(cluster, blocked).assertKeywordsAreStoredOnce();
    Articles.assertAllAreFound(blocked, "_replica", ARTICLES);
    assertEquals(before, allButTheCodec(pattern));

    Elias.migrate(pattern, "lucene");
    assertEquals("default", blocked.codec());
    assertEquals("best_compression", strict.codec());
    for (Index index : both) {
      new ShardFiles(cluster, index).assertBodyIsIn(ShardFiles.STOCK);
      RemovalCheck.assertFinds(index, false);
    }
    Articles.assertAllAreFound(blocked, "_replica", ARTICLES);
    assertEquals(before, allButTheCodec(pattern));
  }

  @Test
  void aSignalLeavesTheIndexOpenAndASecondRunFinishes() throws IOException {
    Map<String, ?> oneShard = Articles.oneShardOn(cluster.nodes().getFirst());
    Index index = Articles.create(cluster.client(), "signal", "default", oneShard);
    Articles.fill(index, ARTICLES).forceMerge();
    String before = allButTheCodec(index);

    List<String> command = Elias.command("migrate", index.client().url(), "signal", "--to=elias");
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (BufferedReader output = process.inputReader()) {
      assertTrue(output.lines().anyMatch(line -> line.contains("closing it")));
      process.toHandle().destroy();
      String rest = output.lines().collect(Collectors.joining("\n"));
      assertTrue(rest.contains("signal is open, and"), rest);
    } finally {
      process.destroyForcibly();
    }
    index.awaitGreen();
    Articles.assertAllAreFound(index, "_primary", ARTICLES);
    assertNotEquals(before, allButTheCodec(index));

    Elias.migrate(index, "elias");
    new ShardFiles(cluster, index).assertBodyIsIn("Elias104");
    assertEquals(before, allButTheCodec(index));
  }

  @Test
  void aDataStreamAdoptsTheCodecByItsTemplateAndARollover() throws IOException {
    Client client = cluster.client();
    String adopt = Manual.script("_index_template");
    client.send(
        "PUT", "/_index_template/logs", "{\"index_patterns\": [\"logs\"], \"data_stream\": {}}");
    Index stream = new Index(client, "logs");
    Index first = new Index(client, ".ds-logs-000001");
    String record = "{\"create\":{}}\n{\"@timestamp\": 1, \"body\": \"text\"}\n";
    try {
      stream.bulk(record);
      first.awaitGreen();
      first.flush();
      Command refusal = Elias.run("migrate", client.url(), "logs", "--to", "elias");
      assertEquals(1, refusal.exitCode(), refusal::output);
      assertTrue(refusal.output().contains("POST /logs/_rollover"), refusal::output);

      String answers = Manual.run(client, adopt);
      assertFalse(answers.contains("error"), answers);
      stream.bulk(record);
      Index second = new Index(client, ".ds-logs-000002");
      new ShardFiles(cluster, second).assertBodyIsIn("Elias104");

      assertTrue(Elias.migrate(stream, "elias").contains("000002: already in elias"));
      new ShardFiles(cluster, first).assertBodyIsIn("Elias104");
      assertEquals(2, stream.search("q=body:text", "").at("/hits/total/value").asInt());
    } finally {
      client.send("DELETE", "/_data_stream/logs", "");
      client.send("DELETE", "/_index_template/logs", "");
    }
  }

  /** Also with merge settings of its own, and replicas that copy segments. */
  private static Index blockedWithLoneSegmentsOfBothKinds(Client client) throws IOException {
    Map<String, ?> settings =
        Map.of(
            "index.number_of_shards", 2,
            "index.replication.type", "SEGMENT",
            "index.merge.policy", "tiered",
            "index.merge.log_byte_size_policy.no_cfs_ratio", "0.3");
    Index index = Articles.create(client, "hard-blocked", "default", settings);
    // One shard gets two segments, which merge into a plain one; the other keeps its compound one.
    index.bulk(Articles.indexActions(0, ARTICLES - 1));
    index.refresh();
    index.bulk(Articles.indexActions(ARTICLES - 1, ARTICLES));
    index.forceMerge();
    assertEquals(
        Set.of(true, false),
        index.segments().stream()
            .map(segment -> segment.get("compound").asBoolean())
            .collect(Collectors.toSet()));
    index.set(Map.of("index.blocks.write", true));
    return index;
  }

  private static Index appendOnlyAndRouted(Client client) throws IOException {
    Index index =
        new Index(client, "hard-strict")
            .create(
                Map.of("index.codec", "best_compression", "index.append_only.enabled", true),
                "{\"_routing\": {\"required\": true}, \"_meta\": {\"owner\": {\"team\": 7}}}");
    index.bulk("{\"index\":{\"routing\":\"r\"}}\n{\"body\":\"text\"}\n".repeat(50));
    index.refresh();
    return index;
  }

  /** The settings, the mappings and each shard's last operation, which any write would move. */
  private static String allButTheCodec(Index index) throws IOException {
    Client client = index.client();
    JsonNode metadata = client.get(index.path("?filter_path=-**.codec"));
    JsonNode operations =
        client.get("/_cat/shards/" + index.name() + "?format=json&h=i,sh,sqm&s=i,sh");
    return metadata.toPrettyString() + operations;
  }
}
