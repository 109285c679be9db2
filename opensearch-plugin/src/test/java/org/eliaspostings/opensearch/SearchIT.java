package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.cluster.Index;
import org.eliaspostings.opensearch.cluster.Release;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same articles under each codec. */
@ExtendWith(SharedCluster.class)
class SearchIT {
  private static final int ARTICLES = 3000;
  private static final String STORED_FIELDS_MODE = "/attributes/Lucene90StoredFieldsFormat.mode";

  private static Index stock;
  private static Index stockCompressed;
  private static Index elias;
  private static Index eliasCompressed;

  @BeforeAll
  static void index(Cluster cluster) throws IOException {
    stock = merged(cluster, "default");
    stockCompressed = merged(cluster, "best_compression");
    elias = merged(cluster, "elias");
    eliasCompressed = merged(cluster, "elias_best_compression");
  }

  @Test
  void everyFieldIsInElias104ButCompletion(Cluster cluster) throws IOException {
    Map<String, Set<String>> expected = new ShardFiles(cluster, stock).formatsByField();
    assertEquals(Set.of(ShardFiles.STOCK), expected.get("body"));
    assertEquals(
        Set.of("Completion" + Release.underTest().formatNumber()), expected.get("suggest"));
    expected.replaceAll((field, formats) -> field.equals("suggest") ? formats : Set.of("Elias104"));

    assertEquals(expected, new ShardFiles(cluster, elias).formatsByField());
    assertEquals(expected, new ShardFiles(cluster, eliasCompressed).formatsByField());
  }

  @Test
  void keywordsAreStoredOnce(Cluster cluster) throws IOException {
    assertEquals(Map.of(), new ShardFiles(cluster, stock).dictionariesByField());
    new ShardFiles(cluster, elias).assertKeywordsAreStoredOnce();
    new ShardFiles(cluster, eliasCompressed).assertKeywordsAreStoredOnce();
  }

  @Test
  void storedFieldsFollowTheCodecName() throws IOException {
    assertEquals(Set.of("BEST_SPEED"), storedFieldsModes(elias));
    assertEquals(Set.of("BEST_COMPRESSION"), storedFieldsModes(eliasCompressed));
  }

  @Test
  void shardsAreSmaller() throws IOException {
    assertSmaller(elias, stock);
    assertSmaller(eliasCompressed, stockCompressed);
    assertSmaller(eliasCompressed, elias);
  }

  static Stream<String> queries() {
    return """
        {"term": {"tag": "word1"}}
        {"term": {"summary": "word2"}}
        {"term": {"body": "word1"}}
        {"term": {"body": "word3000"}}
        {"prefix": {"title": "word12"}}
        {"ids": {"values": ["0", "1234", "2999"]}}
        {"match": {"body": "word1 word30 word500"}}
        {"match": {"body": {"query": "word2 word7 word90", "operator": "and"}}}
        {"bool": {"must": {"term": {"body": "word3"}}, "should": {"term": {"title": "word2"}},\
         "filter": {"term": {"summary": "word1"}}, "must_not": {"term": {"tag": "word1"}}}}
        {"match_phrase": {"body": "word1 word2"}}
        {"match_phrase": {"body": {"query": "word4 word9 word1", "slop": 3}}}
        {"match_phrase": {"title": "word2 word1"}}
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("queries")
  void hitsScoresAndCountsEqualTheDefaultCodecs(String query) throws IOException {
    // Without a total, the search may skip by impacts.
    for (String size :
        List.of("10, \"track_total_hits\": false", "500, \"track_total_hits\": true")) {
      String search = "{\"query\": %s, \"sort\": [\"_score\", \"id\"], \"size\": %s}";
      assertSameAnswer(search.formatted(query, size), "hits", "_score");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"unified", "plain"})
  void highlightsEqualTheDefaultCodecs(String highlighter) throws IOException {
    String search =
        """
        {"query": {"multi_match": {"query": "word3 word1", "type": "phrase", "fields": ["body", "title"]}},
         "highlight": {"type": "%s", "fields": {"body": {}, "title": {}}}, "sort": "id", "size": 50}""";
    assertSameAnswer(search.formatted(highlighter), "hits", "highlight");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"prefix\": \"word12\", \"completion\": {\"field\": \"suggest\"}}",
        "{\"text\": \"wodr12\", \"term\": {\"field\": \"body\"}}",
        "{\"text\": \"word1 wodr12\", \"phrase\": {\"field\": \"body\"}}"
      })
  void suggestionsEqualTheDefaultCodecs(String suggester) throws IOException {
    String search = "{\"suggest\": {\"it\": %s}}".formatted(suggester);
    assertSameAnswer(search, "suggest", suggester.contains("completion") ? "_score" : "score");
  }

  static Stream<String> aggregations() {
    return """
        {"terms": {"field": "tag", "size": 5000}}
        {"terms": {"field": "labels", "size": 5000, "include": "word1.*", "min_doc_count": 0}}
        {"terms": {"field": "key", "order": {"_key": "desc"}, "execution_hint": "map"}}
        {"terms": {"field": "address", "size": 2000}, "aggs": {"n": {"cardinality": {"field": "key"}}}}
        {"multi_terms": {"terms": [{"field": "tag"}, {"field": "labels"}], "size": 5000}}
        {"significant_terms": {"field": "labels"}}
        {"rare_terms": {"field": "tag"}}
        {"ip_range": {"field": "address", "ranges": [{"mask": "10.0.1.0/25"}, {"from": "10.0.3.7"}]}}
        {"composite": {"sources": [{"k": {"terms": {"field": "key"}}}], "after": {"k": "8"}}}
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("aggregations")
  void aggregationsEqualTheDefaultCodecs(String aggregation) throws IOException {
    String search = "{\"query\": {\"term\": {\"body\": \"word30\"}}, \"aggs\": {\"it\": %s}}";
    assertSameAnswer(search.formatted(aggregation), "aggregations", "doc_count");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"sort\": \"key\", \"search_after\": [\"c\"]",
        "\"sort\": [{\"labels\": {\"order\": \"desc\", \"mode\": \"min\"}}, \"id\"]",
        "\"sort\": [\"address\", \"id\"], \"track_total_hits\": false",
        "\"sort\": \"key\", \"collapse\": {\"field\": \"tag\"}"
      })
  void sortsEqualTheDefaultCodecs(String sort) throws IOException {
    assertSameAnswer("{\"size\": 100, " + sort + "}", "hits", "sort");
  }

  /** Compares a part of the responses, which must hold the key {@code proof} not to be empty. */
  private static void assertSameAnswer(String search, String part, String proof)
      throws IOException {
    JsonNode expected = answer(stock, "_primary", search, part);
    assertFalse(expected.findValues(proof).isEmpty(), expected::toString);
    for (Index index : List.of(elias, eliasCompressed)) {
      assertEquals(expected, answer(index, "_primary", search, part));
      assertEquals(expected, answer(index, "_replica", search, part));
    }
  }

  private static JsonNode answer(Index index, String preference, String search, String part)
      throws IOException {
    String parameters = "_source=id&filter_path=-**._index&preference=" + preference;
    return index.search(parameters, search).required(part);
  }

  private static void assertSmaller(Index smaller, Index larger) throws IOException {
    long bytes = smaller.bytes();
    long limit = larger.bytes();
    assertTrue(0 < bytes && bytes < limit, smaller.name() + " takes " + bytes + " of " + limit);
  }

  private static Set<String> storedFieldsModes(Index index) throws IOException {
    return index.segments().stream()
        .map(segment -> segment.requiredAt(STORED_FIELDS_MODE).asText())
        .collect(Collectors.toSet());
  }

  private static Index merged(Cluster cluster, String codec) throws IOException {
    Index index = Articles.create(cluster.client(), codec, codec, Map.of());
    Articles.fill(index, ARTICLES).forceMerge();
    return index;
  }
}
