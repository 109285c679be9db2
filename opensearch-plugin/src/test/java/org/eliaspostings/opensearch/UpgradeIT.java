package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.opensearch.cluster.Await;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.cluster.Command;
import org.eliaspostings.opensearch.cluster.Index;
import org.eliaspostings.opensearch.cluster.Node;
import org.eliaspostings.opensearch.cluster.Release;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The steps of docs/opensearch.md that upgrade a live cluster, a node at a time. */
@Tag("matrix")
class UpgradeIT {
  private static final int BATCH = 300;
  private static final List<String> INDICES = List.of("document", "segment");

  private int articles;

  @Test
  void fromOpenSearch2() throws IOException {
    try (Cluster cluster = begin(Release.of("2.19.6"))) {
      for (Node node : cluster.nodes()) {
        upgrade(cluster, node);
      }
      finish(cluster, Set.of("EliasLucene912", "EliasLucene104"));
    }
  }

  /** {@code scripts/opensearch matrix upgrade} builds the zip from the release's commit. */
  @Test
  void fromTheReleasedPlugin() throws IOException {
    Path zip = Release.underTest().folder().resolve("released-plugin.zip");
    try (Cluster cluster = begin(Release.underTest().withPlugin(zip))) {
      Index old = new Index(cluster.client(), "document");
      RemovalCheck.assertFinds(old, true);
      assertEquals(Set.of(""), formatVersions(old));
      upgrade(cluster, cluster.nodes().getFirst());
      Index refused = offerNewFilesToOldNodes(cluster.nodes().getFirst());
      Command early = Elias.run("migrate", cluster.client().url(), "document", "--to", "elias");
      assertTrue(early.output().contains("finish the upgrade first"), early::output);

      for (Node node : cluster.nodes().subList(1, 3)) {
        upgrade(cluster, node);
      }
      finish(cluster, Set.of("EliasLucene104"));
      refused.awaitGreen();
      Articles.assertAllAreFound(refused, "_replica", BATCH);
    }
  }

  private static Set<String> formatVersions(Index index) throws IOException {
    return index.segments().stream()
        .map(segment -> segment.at("/attributes/elias.format_version").asText())
        .collect(Collectors.toSet());
  }

  private static Index offerNewFilesToOldNodes(Node upgraded) throws IOException {
    Index index = Articles.create(upgraded.client(), "new", "elias", Articles.oneShardOn(upgraded));
    Articles.fill(index, BATCH).flush();
    index.set(Map.of("index.routing.allocation.require._name", "", "index.number_of_replicas", 1));
    String replica = "/_cat/shards/new?format=json&h=unassigned.reason";
    Await.until(
        "an old node refuses the replica",
        () -> index.client().get(replica).toString().contains("ALLOCATION_FAILED"));
    Articles.assertAllAreFound(index, "_primary", BATCH);
    return index;
  }

  private Cluster begin(Release from) throws IOException {
    Cluster cluster =
        Cluster.start(from, Cluster.ANY_PORT, Collections.nCopies(3, Cluster.QUICK_START));
    for (String name : INDICES) {
      Map<String, ?> settings = Map.of("index.replication.type", name.toUpperCase(Locale.ROOT));
      Articles.create(cluster.client(), name, "elias", settings);
    }
    addArticles(cluster);
    route(cluster, "rebalance", "none");
    return cluster;
  }

  private void finish(Cluster cluster, Set<String> codecs) throws IOException {
    for (String name : INDICES) {
      Index index = new Index(cluster.client(), name);
      ShardFiles files = new ShardFiles(cluster, index);
      assertEquals(codecs, files.codecs());
      files.assertBodyIsIn("Elias104");
      files.assertCheckIndexPasses();
      Elias.migrate(index, "elias");
      assertEquals(Set.of(Integer.toString(FileKind.VERSION)), formatVersions(index));
      files.assertKeywordsAreStoredOnce();
      Articles.assertAllAreFound(index, "_primary", articles);
      Articles.assertAllAreFound(index, "_replica", articles);
    }
    // Last, since shards that move would vanish under the checks of their files.
    route(cluster, "rebalance", "all");
    cluster.client().post("/_cluster/reroute?retry_failed=true");
  }

  private void upgrade(Cluster cluster, Node node) throws IOException {
    route(cluster, "allocation", "primaries");
    cluster.client().post("/_flush");
    node.stop();
    node.install(Release.underTest());
    cluster.startStoppedNodes();
    route(cluster, "allocation", "all");
    cluster.client().awaitHealth(String.join(",", INDICES), "wait_for_status=green");
    addArticles(cluster);
  }

  private void addArticles(Cluster cluster) throws IOException {
    String actions = Articles.indexActions(articles, articles + BATCH);
    articles += BATCH;
    for (String name : INDICES) {
      Index index = new Index(cluster.client(), name);
      index.bulk(actions);
      index.refresh();
      Articles.assertAllAreFound(index, "_primary", articles);
      // Segment replication copies after the refresh has returned.
      Await.until(
          "the replicas of " + name + " have every article",
          () -> Articles.find(index, "_replica", "article").size() == articles);
      Articles.assertAllAreFound(index, "_replica", articles);
    }
  }

  private static void route(Cluster cluster, String what, String shards) throws IOException {
    Map<String, String> setting = Map.of("cluster.routing." + what + ".enable", shards);
    cluster.client().send("PUT", "/_cluster/settings", Client.json(Map.of("persistent", setting)));
  }
}
