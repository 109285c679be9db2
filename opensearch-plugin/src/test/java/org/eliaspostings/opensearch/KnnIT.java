package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.cluster.Command;
import org.eliaspostings.opensearch.cluster.Index;
import org.eliaspostings.opensearch.cluster.Node;
import org.eliaspostings.opensearch.cluster.Release;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The k-NN plugin beside ours, with its Lucene engine, which needs no native library. */
@Tag("matrix")
class KnnIT {
  private static final int POINTS = 200;
  private static final List<String> CODECS = List.of("default", "elias", "elias_best_compression");
  private static final String MAPPINGS =
      """
      {"properties": {
        "body": {"type": "text", "fields": {"raw": {"type": "keyword"}}},
        "place": {"type": "knn_vector", "dimension": 2,
                  "method": {"name": "hnsw", "engine": "lucene", "space_type": "l2"}}}}""";

  @Test
  void oneIndexHasBothFromOpenSearch35() throws IOException {
    try (Cluster cluster = start("3.6.0")) {
      Index stock = fill(create(cluster, "default"));
      String found = RemovalCheck.onSegmentsOf(fill(create(cluster, "elias")));
      assertTrue(found.contains("\"edm\"") && found.contains("\"EliasLucene104\""), found);
      fill(create(cluster, "elias_best_compression")).forceMerge();

      Node node = cluster.nodes().getFirst();
      Path converted = node.shardFolder(stock.uuid(), 0);
      node.stop();
      Elias.convertInPlace(node, converted, "--to", "elias", "--doc-values");
      restart(cluster);
      RemovalCheck.assertFinds(new Index(node.client(), "default"), true);
      for (String codec : CODECS) {
        assertFindsNeighbours(new Index(node.client(), codec));
      }
      assertFindsKnnsAttribute(node);
      JsonNode merged = new Index(node.client(), "elias_best_compression").segments().getFirst();
      assertEquals(1, merged.at("/attributes/elias.shared_dictionaries").asInt(), merged::toString);

      // Two indexes leave by migrate, and one by convert.
      Elias.migrate(new Index(node.client(), "default,elias_best_compression"), "lucene");
      Index last = new Index(node.client(), "elias");
      last.setStatic(Map.of("index.codec", "default"));
      converted = node.shardFolder(last.uuid(), 0);
      node.stop();
      Elias.convertInPlace(node, converted, "--to", "lucene");
      node.removePlugin();
      restart(cluster);
      assertEquals("", RemovalCheck.onCluster(node.client()));
      for (String codec : CODECS) {
        assertFindsNeighbours(new Index(node.client(), codec));
      }
    }
  }

  /** k-NN records the codec that it wrapped, and loads it by that name to read stored fields. */
  private static void assertFindsKnnsAttribute(Node node) throws IOException {
    Index index = new Index(node.client(), "elias");
    for (JsonNode segment : index.segments()) {
      assertEquals(
          "EliasLucene104",
          segment.at("/attributes/knn_delegate_stored_fields_codec_key").asText());
    }
    String check = Manual.script("\"edm\"").replace("**.attributes", "**.attributes.knn*");
    assertTrue(Manual.run(node.client(), check).contains("\"EliasLucene104\""));
  }

  @Test
  void eachHasItsOwnIndicesBeforeThat() throws IOException {
    try (Cluster cluster = start("2.19.6")) {
      Exception refusal = assertThrows(Client.Refusal.class, () -> create(cluster, "elias"));
      assertTrue(refusal.getMessage().matches(".* 400 .*index.knn.*"), refusal::getMessage);

      Index vectors = fill(create(cluster, "default"));
      refusal =
          assertThrows(
              Client.Refusal.class, () -> vectors.setStatic(Map.of("index.codec", "elias")));
      assertTrue(refusal.getMessage().contains("index.knn"), refusal::getMessage);
      vectors.client().post(vectors.path("/_open"));
      vectors.awaitGreen();
      Command plan = Elias.run("migrate", vectors.client().url(), "default", "--to", "elias");
      assertTrue(plan.output().contains("only from OpenSearch 3.5"), plan::output);
      Map<String, ?> oneShard = Articles.oneShardOn(cluster.nodes().getFirst());
      Articles.fill(Articles.create(cluster.client(), "text", "elias", oneShard), 100);

      Node node = restart(cluster);
      assertFindsNeighbours(new Index(node.client(), "default"));
      Index text = new Index(node.client(), "text");
      Articles.assertAllAreFound(text, "_primary", 100);
      RemovalCheck.assertFinds(text, true);
    }
  }

  private static Cluster start(String version) throws IOException {
    return Cluster.start(
        Release.of(version).withKnn(), Cluster.ANY_PORT, List.of(Cluster.QUICK_START));
  }

  /** So that the segments are opened by the names that they hold. */
  private static Node restart(Cluster cluster) throws IOException {
    Node node = cluster.nodes().getFirst();
    node.stop();
    cluster.startStoppedNodes();
    node.client().awaitHealth("", "wait_for_status=green");
    return node;
  }

  private static Index create(Cluster cluster, String codec) throws IOException {
    return new Index(cluster.client(), codec)
        .create(
            Map.of("index.knn", true, "index.codec", codec, "index.number_of_replicas", 0),
            MAPPINGS);
  }

  /** Points along a line, in two segments. */
  private static Index fill(Index index) throws IOException {
    StringBuilder actions = new StringBuilder();
    for (int id = 0; id < POINTS; id++) {
      String body = id % 2 == 0 ? "even point" : "odd point";
      actions.append(Index.indexAction(id, Map.of("body", body, "place", List.of(id, 0))));
      if ((id + 1) % (POINTS / 2) == 0) {
        index.bulk(actions);
        index.flush();
        actions.setLength(0);
      }
    }
    index.refresh();
    assertFindsNeighbours(index);
    return index;
  }

  private static void assertFindsNeighbours(Index index) throws IOException {
    index.awaitGreen();
    String search =
        """
        {"size": 3, "query": {"knn": {"place": {"vector": [100.2, 0], "k": 3,
          "filter": {"match_phrase": {"body": "odd point"}}}}}}""";
    assertEquals(List.of("101", "99", "103"), index.search("", search).findValuesAsText("_id"));
    JsonNode buckets =
        index.search("size=0", "{\"aggs\": {\"it\": {\"terms\": {\"field\": \"body.raw\"}}}}");
    assertEquals(List.of("even point", "odd point"), buckets.findValuesAsText("key"));
    assertEquals(List.of("100", "100"), buckets.findValuesAsText("doc_count"));
  }
}
