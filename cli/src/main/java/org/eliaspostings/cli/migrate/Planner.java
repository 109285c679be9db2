package org.eliaspostings.cli.migrate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds out what each index needs, and changes nothing. */
final class Planner {
  private static final List<String> READ_ONLY_BLOCKS =
      List.of("index.blocks.read_only", "index.blocks.read_only_allow_delete");

  /** What is to happen to an index. */
  sealed interface Plan {}

  record Done(String codec) implements Plan {}

  record Refused(String reason) implements Plan {}

  record Move(Goal goal, String description) implements Plan {}

  private final Nodes nodes;
  private final boolean toElias;
  private final @Nullable String chosenCodec;
  private final String formatVersion;

  Planner(Nodes nodes, boolean toElias, @Nullable String chosenCodec) {
    this.nodes = nodes;
    this.toElias = toElias;
    this.chosenCodec = chosenCodec;
    this.formatVersion = toElias ? nodes.formatVersion() : "";
  }

  Plan plan(RemoteIndex index) {
    String current = index.codec();
    Optional<String> codec =
        Optional.ofNullable(chosenCodec).or(() -> Goal.counterpart(current, toElias));
    if (codec.isEmpty()) {
      return new Refused(
          "no codec of ours stores documents as %s does; choose one with --codec"
              .formatted(current));
    }
    Goal goal = new Goal(codec.get(), formatVersion);
    if (index.note().isPresent()) {
      return new Move(goal, "to " + goal.codec() + ", after a run that did not finish");
    }
    if (index.isClosed()) {
      return new Refused("it is closed, so its segments cannot be checked; open it");
    }
    if (index.health().path("status").asText().equals("red")) {
      return new Refused("a primary shard is not active");
    }
    Shards shards = Shards.read(index, goal);
    if (current.equals(goal.codec()) && shards.stale().isEmpty()) {
      return new Done(current);
    }
    return obstacle(index, goal)
        .<Plan>map(Refused::new)
        .orElseGet(
            () ->
                new Move(
                    goal,
                    "%s to %s, %s, %d of %d shard copies to rewrite"
                        .formatted(
                            current,
                            goal.codec(),
                            Sizes.of(shards.bytes()),
                            shards.stale().size(),
                            shards.copies().size())));
  }

  private Optional<String> obstacle(RemoteIndex index, Goal goal) {
    JsonNode settings = index.settings();
    if (settings.path("index.store.type").asText().equals("remote_snapshot")) {
      return Optional.of("it is a searchable snapshot, which cannot be rewritten");
    }
    for (String block : READ_ONLY_BLOCKS) {
      if (settings.path(block).asBoolean()) {
        return Optional.of(
            "%s forbids a change of settings; use index.blocks.write in its place"
                .formatted(block));
      }
    }
    if (toElias && settings.path("index.knn").asBoolean() && !nodes.shareCodecsWithKnn()) {
      return Optional.of("a k-NN index can have our codecs only from OpenSearch 3.5");
    }
    return index
        .writingStream()
        .map(
            stream ->
                ("a data stream's write index cannot be closed; set index.codec to %s in the"
                        + " template %s, POST /%s/_rollover, and run this again")
                    .formatted(
                        goal.codec(),
                        stream.path("template").asText(),
                        stream.path("name").asText()));
  }
}
