package org.eliaspostings.cli.migrate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The active copies of an index's shards at one moment, and how far each is from a goal. */
record Shards(List<Copy> copies) {
  /**
   * One copy of a shard. It is <em>stale</em> while it holds a segment that does not meet the goal.
   *
   * @param isMerged whether its last commit meets the goal; searches may still use older segments
   */
  record Copy(
      String name, boolean isPrimary, List<JsonNode> segments, boolean isStale, boolean isMerged) {
    /** The store's own size would count files that await deletion. */
    long bytes() {
      return segments.stream().mapToLong(segment -> segment.path("size_in_bytes").asLong()).sum();
    }

    /** The default merge policy never rewrites a shard that is one segment. */
    boolean isStaleAndLone() {
      return isStale && segments.size() == 1;
    }
  }

  static Shards read(RemoteIndex index, Goal goal) {
    Set<String> withOurFiles = goal.isElias() ? Set.of() : withOurFiles(index);
    List<Copy> copies = new ArrayList<>();
    for (Map.Entry<String, JsonNode> shard : index.segments().properties()) {
      for (JsonNode copy : shard.getValue()) {
        String name = name(shard.getKey(), copy);
        List<JsonNode> segments = copy.path("segments").valueStream().toList();
        List<JsonNode> stale =
            segments.stream().filter(s -> !goal.isMetBy(s.path("attributes"))).toList();
        copies.add(
            new Copy(
                name,
                copy.at("/routing/primary").asBoolean(),
                segments,
                !stale.isEmpty() || withOurFiles.contains(name),
                stale.stream().noneMatch(segment -> segment.path("committed").asBoolean())));
      }
    }
    return new Shards(copies);
  }

  List<Copy> stale() {
    return copies.stream().filter(Copy::isStale).toList();
  }

  long bytes() {
    return copies.stream().mapToLong(Copy::bytes).sum();
  }

  /**
   * A segment that was written outside a node may have no attribute of ours, but has a meta file.
   */
  private static Set<String> withOurFiles(RemoteIndex index) {
    Set<String> names = new HashSet<>();
    for (Map.Entry<String, JsonNode> shard : index.fileSizes().properties()) {
      for (JsonNode copy : shard.getValue()) {
        JsonNode extensions = copy.at("/segments/file_sizes");
        if (extensions.has("edm") || extensions.has("evm")) {
          names.add(name(shard.getKey(), copy));
        }
      }
    }
    return names;
  }

  private static String name(String shard, JsonNode copy) {
    return "shard " + shard + " on node " + copy.at("/routing/node").asText();
  }
}
