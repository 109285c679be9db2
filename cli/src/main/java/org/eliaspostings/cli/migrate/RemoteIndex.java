package org.eliaspostings.cli.migrate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.eliaspostings.cli.io.InputException;
import org.jspecify.annotations.Nullable;

/** The requests on one index. */
record RemoteIndex(Connection cluster, String name) {
  static final String CODEC = "index.codec";
  private static final String NOTE = "elias_migrate";

  /**
   * The indexes that names, patterns, aliases and data streams stand for. Those that start with a
   * dot belong to OpenSearch and its plugins, so only a pattern that starts with one finds them.
   */
  static List<RemoteIndex> matching(Connection cluster, String patterns) {
    List<String> parts = List.of(patterns.split(",", -1));
    if (parts.contains("")) {
      throw noMatch(""); // OpenSearch might take it for all
    }
    JsonNode found = resolve(cluster, patterns);
    List<String> names = new ArrayList<>(found.path("indices").findValuesAsText("name"));
    names.addAll(members(found.path("aliases"), "indices"));
    names.removeIf(name -> name.startsWith(".") && parts.stream().noneMatch(spellsOut(name)));
    names.addAll(members(found.path("data_streams"), "backing_indices"));

    List<String> known = found.findValuesAsText("name");
    Stream<String> unknown =
        parts.stream().filter(part -> !part.matches("-.*|.*\\*.*") && !known.contains(part));
    Optional<String> missing = names.isEmpty() ? Optional.of(patterns) : unknown.findFirst();
    if (missing.isPresent()) {
      throw noMatch(missing.get());
    }
    return names.stream().distinct().sorted().map(name -> new RemoteIndex(cluster, name)).toList();
  }

  boolean isClosed() {
    return resolved().path("attributes").valueStream().anyMatch(a -> a.asText().equals("closed"));
  }

  /** The data stream that writes to this index, which OpenSearch therefore does not close. */
  Optional<JsonNode> writingStream() {
    String stream = resolved().path("data_stream").asText();
    if (stream.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(cluster.get("/_data_stream/" + Connection.escape(stream)))
        .map(answer -> answer.at("/data_streams/0"))
        .filter(found -> found.findValuesAsText("index_name").getLast().equals(name));
  }

  /** The settings that the index itself has, by their full names. */
  JsonNode settings() {
    return cluster.get(path("/_settings?flat_settings")).path(name).path("settings");
  }

  /** The codec in force, which a node's own settings may supply. */
  String codec() {
    return cluster
        .get(path("/_settings/" + CODEC + "?flat_settings&include_defaults"))
        .findPath(CODEC)
        .asText("default");
  }

  JsonNode health() {
    return cluster.get("/_cluster/health" + path(""));
  }

  /** The copies of each shard, with their segments. */
  JsonNode segments() {
    return shards("/_segments");
  }

  /** The copies of each shard, with their bytes by file extension. */
  JsonNode fileSizes() {
    return shards("/_stats/segments?level=shards&include_segment_file_sizes");
  }

  /** What an unfinished migration has left in the mapping's {@code _meta}, if anything. */
  Optional<JsonNode> note() {
    return Optional.ofNullable(meta().get(NOTE));
  }

  void setNote(@Nullable JsonNode note) {
    ObjectNode meta = meta();
    cluster.put(
        path("/_mapping"),
        Map.of("_meta", note == null ? meta.without(NOTE) : meta.set(NOTE, note)));
  }

  /** A JSON null gives a setting its default. */
  void set(JsonNode settings) {
    cluster.put(path("/_settings"), settings);
  }

  void close() {
    cluster.post(path("/_close"));
  }

  void open() {
    cluster.post(path("/_open"));
  }

  /** Makes searches and the last commit both hold the newest segments, and no others. */
  void flushAndRefresh() {
    cluster.post(path("/_flush"));
    cluster.post(path("/_refresh"));
  }

  CompletableFuture<JsonNode> startForceMerge() {
    return cluster.start(path("/_forcemerge?max_num_segments=1"));
  }

  private JsonNode shards(String endpoint) {
    return cluster.get(path(endpoint)).path("indices").path(name).path("shards");
  }

  private ObjectNode meta() {
    JsonNode mappings = cluster.get(path("/_mapping")).path(name).path("mappings");
    return mappings.get("_meta") instanceof ObjectNode meta
        ? meta
        : JsonNodeFactory.instance.objectNode();
  }

  private JsonNode resolved() {
    return resolve(cluster, name).at("/indices/0");
  }

  private static JsonNode resolve(Connection cluster, String patterns) {
    return cluster.get(
        "/_resolve/index/" + Connection.escape(patterns) + "?expand_wildcards=open,closed");
  }

  private static Predicate<String> spellsOut(String name) {
    return part -> part.startsWith(".") && FilenameUtils.wildcardMatch(name, part);
  }

  private static InputException noMatch(String pattern) {
    return new InputException("no index, alias or data stream matches '" + pattern + "'");
  }

  private static List<String> members(JsonNode groups, String key) {
    return groups
        .valueStream()
        .flatMap(group -> group.path(key).valueStream())
        .map(JsonNode::asText)
        .toList();
  }

  private String path(String endpoint) {
    return "/" + Connection.escape(name) + endpoint;
  }
}
