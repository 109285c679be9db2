package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.cluster.Index;
import org.eliaspostings.opensearch.cluster.Node;

/** Seeded documents whose words "word1", "word2", ... follow Zipf's law, and indices of them. */
final class Articles {
  static final int SHARDS = 3;

  /**
   * A field for each of Lucene's index options, each shape of sorted doc values, and completion.
   */
  private static final String MAPPINGS =
      """
      {"properties": {
        "id": {"type": "integer"},
        "tag": {"type": "keyword"},
        "key": {"type": "keyword"},
        "labels": {"type": "keyword"},
        "address": {"type": "ip"},
        "summary": {"type": "text", "index_options": "freqs"},
        "title": {"type": "text"},
        "body": {"type": "text", "index_options": "offsets"},
        "suggest": {"type": "completion"}}}""";

  private Articles() {}

  /** An empty index with several shards and a replica, unless the settings say otherwise. */
  static Index create(Client client, String name, String codec, Map<String, ?> settings)
      throws IOException {
    Map<String, Object> all = new HashMap<>();
    all.put("index.codec", codec);
    all.put("index.number_of_shards", SHARDS);
    all.put("index.number_of_replicas", 1);
    all.put("index.refresh_interval", -1);
    all.putAll(settings);
    return new Index(client, name).create(all, MAPPINGS);
  }

  /** The settings of an index that has one shard, on this node alone. */
  static Map<String, ?> oneShardOn(Node node) {
    return Map.of(
        "index.number_of_shards", 1,
        "index.number_of_replicas", 0,
        "index.routing.allocation.require._name", node.name());
  }

  /** Adds the articles from 0 to {@code count}, in two segments for each shard. */
  static Index fill(Index index, int count) throws IOException {
    index.bulk(indexActions(0, count / 2));
    index.refresh();
    index.bulk(indexActions(count / 2, count));
    index.refresh();
    return index;
  }

  static String indexActions(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(id -> Index.indexAction(id, article(id)))
        .collect(Collectors.joining());
  }

  static String deleteActions(IntStream ids) {
    return ids.mapToObj(id -> "{\"delete\":{\"_id\":\"" + id + "\"}}\n")
        .collect(Collectors.joining());
  }

  /** Every body starts with "article". */
  static Map<String, Object> article(int id) {
    SplittableRandom random = new SplittableRandom(id);
    String title = words(random, 4);
    return Map.of(
        "id",
        id,
        "tag",
        words(random, 1),
        "summary",
        words(random, 10),
        "title",
        title,
        "body",
        "article " + words(random, 10 + random.nextInt(100)),
        "suggest",
        Map.of("input", title, "weight", id),
        "key",
        new UUID(random.nextLong(), random.nextLong()).toString(),
        "labels",
        Stream.generate(() -> words(random, 1)).limit(id % 4).toList(),
        "address",
        "10.0." + random.nextInt(4) + "." + random.nextInt(256));
  }

  /** The articles below {@code count} whose body has the phrase, found without any index. */
  static IntStream withPhrase(String phrase, int count) {
    return IntStream.range(0, count)
        .filter(id -> (" " + article(id).get("body") + " ").contains(" " + phrase + " "));
  }

  /** Checks that the preferred copies search, sort and count the articles below {@code count}. */
  static void assertAllAreFound(Index index, String preference, int count) throws IOException {
    for (String phrase : List.of("article", "word1 word2")) {
      assertEquals(withPhrase(phrase, count).boxed().toList(), find(index, preference, phrase));
    }
    Keywords.assertAreOf(IntStream.range(0, count), index, preference);
  }

  /** The IDs that a phrase query on the body finds in the preferred copies, in order. */
  static List<Integer> find(Index index, String preference, String phrase) throws IOException {
    String search =
        """
        {"query": {"match_phrase": {"body": "%s"}}, "sort": "id", "size": 10000, "_source": false}""";
    JsonNode response = index.search("preference=" + preference, search.formatted(phrase));
    return response
        .requiredAt("/hits/hits")
        .valueStream()
        .map(hit -> hit.get("_id").asInt())
        .toList();
  }

  private static String words(SplittableRandom random, int count) {
    return Stream.generate(() -> "word" + (int) Math.pow(5000, random.nextDouble()))
        .limit(count)
        .collect(Collectors.joining(" "));
  }
}
