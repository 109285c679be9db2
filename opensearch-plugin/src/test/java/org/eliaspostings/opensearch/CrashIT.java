package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.eliaspostings.opensearch.cluster.Await;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.cluster.Index;
import org.eliaspostings.opensearch.cluster.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** SIGKILL for a node with a primary shard, while bulk requests are in flight. */
@ExtendWith(SharedCluster.class)
record CrashIT(Cluster cluster) {
  private static final int BATCH = 100;
  private static final int BATCHES = 40;
  private static final int KILL_AFTER = 10 * BATCH;

  @Test
  void noAcknowledgedDocumentIsLost() throws Exception {
    Articles.create(cluster.client(), "crash", "elias", Map.of("index.refresh_interval", "200ms"));
    Node victim = holderOfAPrimary();
    Node survivor =
        cluster.nodes().stream().filter(node -> node != victim).findFirst().orElseThrow();
    Index index = new Index(survivor.client(), "crash");

    SortedSet<Integer> acknowledged = new ConcurrentSkipListSet<>();
    CountDownLatch killed = new CountDownLatch(1);
    FutureTask<Void> writer = new FutureTask<>(() -> write(index, acknowledged, killed));
    Thread.ofPlatform().daemon().start(writer);
    Await.until(
        "indexing is under way", () -> acknowledged.size() >= KILL_AFTER || writer.isDone());
    victim.kill();
    int beforeTheKill = acknowledged.size();
    killed.countDown();
    writer.get(Await.LIMIT.toSeconds(), TimeUnit.SECONDS);

    assertTrue(beforeTheKill >= KILL_AFTER, "acknowledged before the kill: " + beforeTheKill);
    assertTrue(acknowledged.size() > beforeTheKill, "indexing goes on after the kill");
    index.client().awaitHealth("crash", "wait_for_nodes=2&wait_for_status=yellow");
    index.refresh();
    assertEquals(Set.of(), missing(index, "_primary", acknowledged));

    cluster.startStoppedNodes();
    index.client().awaitHealth("", "wait_for_nodes=3&wait_for_status=green");
    index.refresh();
    assertEquals(Set.of(), missing(index, "_primary", acknowledged));
    assertEquals(Set.of(), missing(index, "_replica", acknowledged));

    // Settles the segments, which are read from disk next.
    index.forceMerge();
    ShardFiles files = new ShardFiles(cluster, index);
    files.assertBodyIsIn("Elias104");
    files.assertCheckIndexPasses();
  }

  private static Void write(Index index, Set<Integer> acknowledged, CountDownLatch killed)
      throws IOException, InterruptedException {
    for (int batch = 0; batch < BATCHES; batch++) {
      if (batch == BATCHES - 1) {
        // However fast the machine, the kill comes before the end.
        assertTrue(killed.await(Await.LIMIT.toSeconds(), TimeUnit.SECONDS));
      }
      String actions = Articles.indexActions(batch * BATCH, (batch + 1) * BATCH);
      for (JsonNode item :
          index.client().send("POST", index.path("/_bulk"), actions).required("items")) {
        if (item.requiredAt("/index/status").asInt() < 300) {
          acknowledged.add(item.requiredAt("/index/_id").asInt());
        }
      }
    }
    return null;
  }

  private Node holderOfAPrimary() throws IOException {
    JsonNode copies = cluster.client().get("/_cat/shards/crash?format=json&s=prirep");
    assertEquals("p", copies.at("/0/prirep").asText());
    return cluster.node(copies.at("/0/node").asText());
  }

  private static Set<Integer> missing(Index index, String preference, Set<Integer> acknowledged)
      throws IOException {
    Set<Integer> missing = new TreeSet<>(acknowledged);
    Articles.find(index, preference, "article").forEach(missing::remove);
    return missing;
  }
}
