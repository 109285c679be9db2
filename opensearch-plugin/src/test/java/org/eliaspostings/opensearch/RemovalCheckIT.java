package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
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
  }

  @Test
  void findsASegmentThatHasOurCodecNameAndNoneOfOurFiles() throws IOException {
    Index index = new Index(cluster.client(), "bare");
    index.create(
        Map.of("index.codec", "elias", "index.optimize_doc_id_lookup.fuzzy_set.enabled", true),
        "{}");
    index.bulk(Index.indexAction(1, Map.of("number", 1)));
    index.refresh();

    assertFalse(RemovalCheck.findsFiles(index));
    assertTrue(RemovalCheck.findsCodec(index));
  }
}
