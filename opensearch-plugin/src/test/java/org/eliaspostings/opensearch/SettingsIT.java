package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.cluster.Index;
import org.eliaspostings.opensearch.cluster.Node;
import org.eliaspostings.opensearch.cluster.Release;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the codec names combine with other settings of an index. */
@ExtendWith(SharedCluster.class)
record SettingsIT(Cluster cluster) {
  @Test
  void theIdBloomFilterKeepsItsFormat() throws IOException {
    Map<String, ?> settings = Map.of("index.optimize_doc_id_lookup.fuzzy_set.enabled", true);
    Index index = Articles.fill(Articles.create(cluster.client(), "bloom", "elias", settings), 100);

    Map<String, Set<String>> formats = new ShardFiles(cluster, index).formatsByField();
    assertEquals(Set.of("FuzzyFilterCodec99"), formats.get("_id"));
    assertEquals(Set.of("Elias104"), formats.get("body"));
    assertEquals(42, index.client().get(index.path("/_doc/42")).at("/_source/id").asInt());
  }

  @Test
  void aStarTreeIndexKeepsItsTree() throws IOException {
    assumeFalse(Release.underTest().is2x(), "star trees are behind a feature flag in 2.19");
    Index index = new Index(cluster.client(), "star");
    index.create(
        Map.of(
            "index.codec", "elias_best_compression",
            "index.composite_index", true,
            "index.append_only.enabled", true),
        """
        {"composite": {"tree": {"type": "star_tree", "config": {
           "ordered_dimensions": [{"name": "tag"}, {"name": "size"}],
           "metrics": [{"name": "size", "stats": ["sum"]}]}}},
         "properties": {
           "tag": {"type": "keyword"}, "size": {"type": "integer"}, "body": {"type": "text"}}}""");
    for (int segment = 0; segment < 2; segment++) {
      index.bulk("{\"index\":{}}\n{\"tag\":\"a\",\"size\":3,\"body\":\"text\"}\n".repeat(50));
      index.refresh();
    }
    index.forceMerge();

    new ShardFiles(cluster, index).assertBodyIsIn("Elias104");
    assertEquals(
        Set.of("EliasComposite" + Release.underTest().formatNumber() + "Codec"),
        new ShardFiles(cluster, index).codecs());
    assertEquals(Map.of(), new ShardFiles(cluster, index).dictionariesByField());
    JsonNode sum =
        index.search("size=0", "{\"aggs\": {\"all\": {\"sum\": {\"field\": \"size\"}}}}");
    assertEquals(300, sum.at("/aggregations/all/value").asInt());
    JsonNode stats = index.client().get(index.path("/_stats/search"));
    assertEquals(1, stats.at("/_all/total/search/startree_query_total").asInt());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {CodecNames.SPI_NAME, "EliasLucene104", "Elias104", "Elias", "elias_gamma"})
  void otherNamesAreRefused(String codec) {
    Exception refusal =
        assertThrows(
            Client.Refusal.class, () -> Articles.create(cluster.client(), "no", codec, Map.of()));
    assertTrue(refusal.getMessage().matches(".* 400 .*\\[index.codec].*"), refusal::getMessage);
  }

  @Test
  void theSpiNameIsRefusedForAClosedIndexWhichStillOpens() throws IOException {
    Client client = cluster.client();
    Index index = Articles.fill(Articles.create(client, "closed", "elias", Map.of()), 10);
    client.post(index.path("/_close"));

    String change = Client.json(Map.of("index.codec", CodecNames.SPI_NAME));
    Exception refusal =
        assertThrows(
            Client.Refusal.class, () -> client.send("PUT", index.path("/_settings"), change));
    assertTrue(
        refusal.getMessage().contains("[elias] or [elias_best_compression]"), refusal::getMessage);

    client.post(index.path("/_open"));
    index.awaitGreen();
    assertEquals(10, Articles.find(index, "_primary", "article").size());
  }

  @Test
  void hybridfsMapsOurFilesUnlessToldOtherwise() throws IOException {
    Node node = cluster.nodes().getFirst();
    Map<String, Object> settings = new HashMap<>(Articles.oneShardOn(node));
    settings.put("index.compound_format", false);
    settings.put("index.store.preload", List.of("eti", "etm", "edo"));
    Index index = Articles.create(cluster.client(), "mapped", "elias", settings);
    Articles.fill(index, 200).forceMerge();
    assertTrue(mappedExtensions(node, index).containsAll(Set.of("edo", "epo", "epa")));

    index.setStatic(Map.of("index.store.hybrid.nio.extensions", List.of("epo", "epa")));
    Articles.assertAllAreFound(index, "_primary", 200);
    Set<String> mapped = mappedExtensions(node, index);
    assertTrue(
        mapped.contains("edo") && !mapped.contains("epo") && !mapped.contains("epa"),
        mapped::toString);
  }

  private static Set<String> mappedExtensions(Node node, Index index) throws IOException {
    String uuid = index.uuid();
    return node.memoryMap()
        .lines()
        .filter(line -> line.contains(uuid))
        .map(line -> line.substring(line.lastIndexOf('.') + 1))
        .collect(Collectors.toSet());
  }

  @Test
  void eachNodeShowsItsDecoderAndFormatVersion() throws IOException {
    for (Node node : cluster.nodes()) {
      assertTrue(node.log().contains("use the [" + node.attribute("elias_decoder") + "] decoder"));
    }
    assertEquals("scalar", cluster.nodes().getLast().attribute("elias_decoder"));

    String table = Manual.run(cluster.client(), Manual.script("nodeattrs"));
    String version = "elias_format_version +" + FileKind.VERSION + "\\s*";
    assertEquals(3, table.lines().filter(row -> row.matches("node-. +" + version)).count(), table);
  }
}
