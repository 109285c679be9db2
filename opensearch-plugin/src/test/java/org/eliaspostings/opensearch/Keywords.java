package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eliaspostings.opensearch.cluster.Index;

/** Checks aggregations and sorts, which read doc values, against the articles themselves. */
final class Keywords {
  private static final String SEARCH =
      """
      {"size": 10000, "_source": false, "sort": "key", "docvalue_fields": ["address"],
       "aggs": {"tag": {"terms": {"field": "tag", "size": 10000}},
                "labels": {"terms": {"field": "labels", "size": 10000}},
                "address": {"terms": {"field": "address", "size": 10000}}}}""";

  private Keywords() {}

  static void assertAreOf(IntStream ids, Index index, String preference) throws IOException {
    List<Map<String, Object>> articles = ids.mapToObj(Articles::article).toList();
    JsonNode answer = index.search("request_cache=false&preference=" + preference, SEARCH);
    assertEquals(
        articles.stream().map(a -> a.get("key") + " " + a.get("address")).sorted().toList(),
        answer
            .requiredAt("/hits/hits")
            .valueStream()
            .map(hit -> hit.at("/sort/0").asText() + " " + hit.at("/fields/address/0").asText())
            .toList());
    for (String field : List.of("tag", "labels", "address")) {
      Map<String, Long> buckets = new TreeMap<>();
      for (JsonNode bucket : answer.requiredAt("/aggregations/" + field + "/buckets")) {
        buckets.put(bucket.get("key").asText(), bucket.get("doc_count").asLong());
      }
      assertEquals(counts(articles, field), buckets, field);
    }
  }

  private static Map<String, Long> counts(List<Map<String, Object>> articles, String field) {
    return articles.stream()
        .map(article -> article.get(field))
        .flatMap(value -> value instanceof List<?> all ? all.stream().distinct() : Stream.of(value))
        .map(Object::toString)
        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }
}
