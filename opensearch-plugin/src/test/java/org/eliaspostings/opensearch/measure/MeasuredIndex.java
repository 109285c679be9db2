package org.eliaspostings.opensearch.measure;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.cluster.Index;
import org.eliaspostings.opensearch.cluster.Node;
import org.eliaspostings.opensearch.cluster.Release;

/** A corpus in one shard of one segment, with the caches off. */
record MeasuredIndex(Node node, Index index) {
  private static final int BULK_CHARS = 2 << 20;
  private static final String MAPPINGS =
      """
      {"properties": {"text": {"type": "text"}, "line": {"type": "integer", "index": false}}}""";

  /** Bytes of the postings with their terms, of the doc values, and of the whole shard. */
  record Size(String codec, long postings, long docValues, long shard) {}

  /** Time in the node's query phase, and from sending the searches to having the answers. */
  record Time(double queryMillis, double totalMillis) {
    Time plus(Time other) {
      return new Time(queryMillis + other.queryMillis, totalMillis + other.totalMillis);
    }
  }

  static MeasuredIndex build(Node node, String codec, Corpus corpus) throws IOException {
    Index index = new Index(node.client(), codec);
    index.create(
        Map.of(
            "index.codec",
            codec,
            "index.number_of_shards",
            1,
            "index.number_of_replicas",
            0,
            // The default, hybridfs, would map our positions and not Lucene's.
            "index.store.type",
            "mmapfs",
            "index.refresh_interval",
            -1,
            "index.compound_format",
            false,
            "index.use_compound_file",
            false,
            // Merges only neighbours, so that documents keep the corpus's order.
            "index.merge.policy",
            "log_byte_size",
            "index.queries.cache.enabled",
            false,
            "index.requests.cache.enable",
            false),
        corpus.isJson() ? corpus.mappings() : MAPPINGS);
    StringBuilder actions = new StringBuilder();
    corpus.forEach(
        (id, text) -> {
          if (id == 1 || actions.length() > BULK_CHARS) {
            index.bulk(actions);
            actions.setLength(0);
          }
          if (id == 1) {
            // A second segment, so that even a small corpus is merged, as a real shard is.
            index.refresh();
          }
          actions.append(
              corpus.isJson()
                  ? "{\"index\":{}}\n" + text + "\n"
                  : Index.indexAction(id, Map.of("text", text, "line", id)));
        });
    if (actions.isEmpty()) {
      throw new IOException(corpus.file() + " has no documents");
    }
    index.bulk(actions);
    index.forceMerge();
    index.flush();
    return new MeasuredIndex(node, index);
  }

  Size size() throws IOException {
    String segment =
        "_" + Long.toString(index.segments().getFirst().required("generation").asLong(), 36);
    long postings = 0;
    long docValues = 0;
    try (var files =
        Files.newDirectoryStream(
            folder(),
            segment
                + "_{Lucene%s,Lucene90,Elias104}_*"
                    .formatted(Release.underTest().formatNumber()))) {
      for (Path file : files) {
        if (file.toString().matches(".*\\.[de]v.")) {
          docValues += Files.size(file);
        } else {
          postings += Files.size(file);
        }
      }
    }
    return new Size(index.name(), postings, docValues, index.bytes());
  }

  /** The fields of the types keyword and ip that have doc values. */
  List<String> keywordFields() throws IOException {
    JsonNode fields = index.client().get(index.path("/_field_caps?fields=*")).required("fields");
    return fields
        .propertyStream()
        .filter(field -> field.getValue().has("keyword") || field.getValue().has("ip"))
        .filter(field -> field.getValue().findPath("aggregatable").asBoolean())
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  Path folder() throws IOException {
    return node.shardFolder(index.uuid(), 0);
  }

  /** Turns off the wrapper that lets a search be cancelled within a list. */
  void turnOffCancellation() throws IOException {
    String setting = "{\"persistent\": {\"search.low_level_cancellation\": false}}";
    index.client().send("PUT", "/_cluster/settings", setting);
  }

  /** The count, the buckets, and what the hits are sorted by: scores and lines, or a field. */
  List<JsonNode> answers(List<Map<String, Object>> searches) throws IOException {
    List<Map<String, Object>> ordered = searches.stream().map(MeasuredIndex::breakTies).toList();
    return search(
        lines(ordered), "responses.hits.total,responses.hits.hits.sort,responses.aggregations");
  }

  Time time(List<Map<String, Object>> searches) throws IOException {
    String body = lines(searches);
    long queryMillis = queryMillis();
    long start = System.nanoTime();
    search(body, "responses.status");
    long nanos = System.nanoTime() - start;
    return new Time(queryMillis() - queryMillis, nanos / 1e6);
  }

  private List<JsonNode> search(String body, String fields) throws IOException {
    String path = "/_msearch?max_concurrent_searches=1&filter_path=responses.error," + fields;
    JsonNode responses = index.client().send("POST", index.path(path), body).required("responses");
    if (responses.findValue("error") != null) {
      throw new IOException("a search of " + index.name() + ": " + responses.findValue("error"));
    }
    return responses.valueStream().toList();
  }

  private long queryMillis() throws IOException {
    JsonNode stats = index.client().get(index.path("/_stats/search"));
    return stats.requiredAt("/_all/total/search/query_time_in_millis").asLong();
  }

  private static Map<String, Object> breakTies(Map<String, Object> search) {
    Map<String, Object> ordered = new HashMap<>(search);
    if (search.containsKey("query")) {
      ordered.put("sort", List.of("_score", "line"));
    }
    return ordered;
  }

  private static String lines(List<Map<String, Object>> searches) {
    return searches.stream().map(s -> "{}\n" + Client.json(s) + "\n").collect(Collectors.joining());
  }
}
