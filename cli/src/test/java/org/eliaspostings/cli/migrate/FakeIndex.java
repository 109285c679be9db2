package org.eliaspostings.cli.migrate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An index that merges and refuses as the OpenSearch module's tests show a real one to do. */
final class FakeIndex {
  static final String POLICY = "index.merge.policy";
  static final String RATIO = "index.merge.log_byte_size_policy.no_cfs_ratio";
  static final Map<String, String> STOCK = Map.of();
  static final Map<String, String> ELIAS =
      Map.of("elias.codec", "EliasLucene104", "elias.format_version", "3");

  record Segment(boolean compound, Map<String, String> attributes, boolean hasOurFiles) {
    Segment(boolean compound, Map<String, String> attributes) {
      this(compound, attributes, attributes.containsKey("elias.codec"));
    }

    Map<String, ?> json() {
      int bytes = hasOurFiles ? 750 : 1000;
      return Map.of(
          "compound",
          compound,
          "attributes",
          attributes,
          "size_in_bytes",
          bytes,
          "committed",
          true);
    }
  }

  final Map<String, String> settings = new TreeMap<>();
  final List<List<Segment>> shards = new ArrayList<>();
  JsonNode meta = FakeCluster.JSON.createObjectNode().put("owner", "search team");
  String health = "green";
  boolean isClosed;
  boolean ignoresMerges;
  int closes;

  FakeIndex shard(Segment... segments) {
    shards.add(List.of(segments));
    return this;
  }

  FakeIndex with(String setting, String value) {
    settings.put(setting, value);
    return this;
  }

  String codec() {
    return settings.getOrDefault("index.codec", "default");
  }

  void set(JsonNode changes) {
    if (!isClosed && (changes.has("index.codec") || changes.has(POLICY))) {
      throw new IllegalStateException("Can't update non dynamic settings for open indices");
    }
    if (changes.path("index.codec").asText().equals("unknown")) {
      throw new IllegalStateException("unknown value for [index.codec]");
    }
    changes.forEachEntry(
        (key, value) -> settings.compute(key, (k, old) -> value.isNull() ? null : value.asText()));
  }

  void forceMerge() {
    boolean isLogPolicy = "log_byte_size".equals(settings.get(POLICY));
    boolean compound = isLogPolicy && "1.0".equals(settings.get(RATIO));
    Segment merged = new Segment(compound, codec().startsWith("elias") ? ELIAS : STOCK);
    shards.replaceAll(
        segments -> {
          boolean isDone =
              segments.size() == 1 && (!isLogPolicy || segments.getFirst().compound == compound);
          return isDone || ignoresMerges ? segments : List.of(merged);
        });
  }

  /** The part of the segments API and of the statistics API that lists shards. */
  Map<String, ?> shardsJson(boolean asStatistics) {
    Map<String, Object> json = new TreeMap<>();
    for (List<Segment> shard : shards) {
      Map<String, Object> segments = new TreeMap<>();
      if (!asStatistics) {
        shard.forEach(segment -> segments.put("_" + segments.size(), segment.json()));
      } else if (shard.stream().anyMatch(Segment::hasOurFiles)) {
        segments.put("file_sizes", Map.of("edm", Map.of("size_in_bytes", 100)));
      }
      Map<String, ?> routing = Map.of("primary", true, "node", "n1");
      json.put("" + json.size(), List.of(Map.of("routing", routing, "segments", segments)));
    }
    return Map.of("shards", json);
  }
}
