package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eliaspostings.opensearch.cluster.Await;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.cluster.Index;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changing, replicating and restoring an index. */
@ExtendWith(SharedCluster.class)
record WritesIT(Cluster cluster) {
  private static final int ARTICLES = 1500;
  private static final String PHRASE = "word1 word2";

  @ParameterizedTest
  @ValueSource(strings = {"DOCUMENT", "SEGMENT"})
  void updatesDeletesAndMergesReachTheReplicas(String replication) throws IOException {
    String name = replication.toLowerCase(Locale.ROOT);
    Map<String, ?> settings = Map.of("index.replication.type", replication);
    Index index =
        Articles.fill(Articles.create(cluster.client(), name, "elias", settings), ARTICLES);
    assertAllCopiesFind(index, PHRASE, Articles.withPhrase(PHRASE, ARTICLES));

    String update = "{\"update\":{\"_id\":\"%d\"}}\n{\"doc\":{\"body\":\"written again\"}}\n";
    index.bulk(multiplesOf(5).mapToObj(update::formatted).collect(Collectors.joining()));
    index.bulk(Articles.deleteActions(multiplesOf(7)));
    index.refresh();
    assertChangesAreSeen(index);

    index.forceMerge();
    Await.until("each copy has one segment", () -> index.segments().size() == 2 * Articles.SHARDS);
    assertChangesAreSeen(index);
    ShardFiles files = new ShardFiles(cluster, index);
    files.assertBodyIsIn("Elias104");
    files.assertKeywordsAreStoredOnce();
    files.assertCheckIndexPasses();
  }

  @Test
  void aSnapshotRestoresWhatWasDeleted() throws IOException {
    Client client = cluster.client();
    Index index = Articles.fill(Articles.create(client, "saved", "elias", Map.of()), ARTICLES);
    index.forceMerge();
    client.send(
        "PUT",
        "/_snapshot/backups",
        "{\"type\": \"fs\", \"settings\": {\"location\": \"backups\"}}");
    JsonNode snapshot =
        client.send(
            "PUT", "/_snapshot/backups/first?wait_for_completion=true", "{\"indices\": \"saved\"}");
    assertEquals("SUCCESS", snapshot.at("/snapshot/state").asText());

    client.send("DELETE", index.path(""), "");
    client.post("/_snapshot/backups/first/_restore?wait_for_completion=true");
    index.awaitGreen();
    assertAllCopiesFind(index, PHRASE, Articles.withPhrase(PHRASE, ARTICLES));
    Articles.assertAllAreFound(index, "_primary", ARTICLES);
    new ShardFiles(cluster, index).assertKeywordsAreStoredOnce();

    index.bulk(Articles.indexActions(ARTICLES, ARTICLES + 100));
    index.forceMerge();
    assertAllCopiesFind(index, PHRASE, Articles.withPhrase(PHRASE, ARTICLES + 100));
    new ShardFiles(cluster, index).assertBodyIsIn("Elias104");
  }

  private static void assertChangesAreSeen(Index index) throws IOException {
    assertAllCopiesFind(index, "written again", multiplesOf(5).filter(id -> id % 7 != 0));
    assertAllCopiesFind(
        index,
        PHRASE,
        Articles.withPhrase(PHRASE, ARTICLES).filter(id -> id % 5 != 0 && id % 7 != 0));
    for (String copies : List.of("_primary", "_replica")) {
      Keywords.assertAreOf(IntStream.range(0, ARTICLES).filter(id -> id % 7 != 0), index, copies);
    }
  }

  private static void assertAllCopiesFind(Index index, String phrase, IntStream ids)
      throws IOException {
    List<Integer> expected = ids.boxed().toList();
    assertFalse(expected.isEmpty());
    assertEquals(expected, Articles.find(index, "_primary", phrase));
    // Segment replication copies after the refresh has returned.
    Await.until(
        "the replicas find " + phrase,
        () -> Articles.find(index, "_replica", phrase).equals(expected));
  }

  private static IntStream multiplesOf(int step) {
    return IntStream.range(0, ARTICLES).filter(id -> id % step == 0);
  }
}
