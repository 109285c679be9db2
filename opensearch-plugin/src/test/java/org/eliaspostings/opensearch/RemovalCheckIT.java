package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.cluster.Index;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The check before the plugin is removed finds every segment that needs it. */
@ExtendWith(SharedCluster.class)
record RemovalCheckIT(Cluster cluster) {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void findsOurFilesWhateverHoldsThem(boolean compound) throws IOException {
    Map<String, ?> settings =
        Map.of("index.compound_format", compound, "index.use_compound_file", compound);
    Index index = Articles.create(cluster.client(), "files-" + compound, "elias", settings);
    Articles.fill(index, 30);

    assertTrue(index.segments().stream().allMatch(s -> s.get("compound").asBoolean() == compound));
    RemovalCheck.assertFinds(index, true);
    assertTrue(RemovalCheck.onSegmentsOf(index).contains("\"evm\""));
  }

  @Test
  void findsASegmentThatHasOurCodecNameAndNoneOfOurFiles() throws IOException {
    Index index = new Index(cluster.client(), "bare");
    index.create(
        Map.of("index.codec", "elias", "index.optimize_doc_id_lookup.fuzzy_set.enabled", true),
        "{}");
    index.bulk(Index.indexAction(1, Map.of("number", 1)));
    index.refresh();

    assertEquals("\"Elias" + ShardFiles.STOCK + "\"\n", RemovalCheck.onSegmentsOf(index));
  }

  @Test
  void findsATemplateThatNamesACodecOfOurs() throws IOException {
    Client client = cluster.client();
    client.send("DELETE", "/*", "");
    assertEquals("", RemovalCheck.onCluster(client));

    String template = "{\"template\": {\"settings\": {\"index.codec\": \"elias\"}}}";
    client.send("PUT", "/_component_template/small", template);
    String found = RemovalCheck.onCluster(client);
    client.send("DELETE", "/_component_template/small", "");
    assertTrue(found.contains("elias"), found);
  }
}
