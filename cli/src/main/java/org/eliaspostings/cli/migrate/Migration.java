package org.eliaspostings.cli.migrate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.cli.migrate.Shards.Copy;

/**
 * Gives one index a codec, and has all its segments rewritten, without writing a document.
 *
 * <p>A force-merge passes over a shard that is one segment. The log merge policy, however, does
 * rewrite a lone segment that is compound when its settings ask for a plain one, or the reverse. So
 * an index with such a shard borrows that policy for a while.
 *
 * <p>Before anything changes, the index's own merge settings go into a note in its mapping. A run
 * that finds a note takes up the work from whatever state the index is in.
 */
final class Migration {
  private static final String POLICY = "index.merge.policy";
  private static final String LOG_POLICY = "log_byte_size";
  private static final String COMPOUND_RATIO = "index.merge.log_byte_size_policy.no_cfs_ratio";

  /** One for shards of several segments, and one each for lone plain and lone compound ones. */
  private static final int MAX_MERGES = 3;

  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration PROGRESS_POLL = Duration.ofSeconds(2);

  private final RemoteIndex index;
  private final Goal goal;
  private final Duration patience;
  private final Terminal terminal;
  private int activeCopies;

  // Guarded by this, which is also held for as long as the index is closed.
  private boolean mayBeClosed;
  private boolean isUnfinished;
  private boolean isStopped;

  /** The patience is the longest wait for shards to open, or for replicas to copy segments. */
  Migration(RemoteIndex index, Goal goal, Duration patience, Terminal terminal) {
    this.index = index;
    this.goal = goal;
    this.patience = patience;
    this.terminal = terminal;
  }

  Sizes run() {
    JsonNode ownSettings = begin();
    Shards shards = settledShards();
    long before = shards.bytes();
    try {
      apply(settingsToRewrite(shards));
    } catch (InputException refusal) {
      abandonIfUnchanged(ownSettings);
      throw refusal;
    }
    shards = settledShards();
    for (int merges = 0; merges < MAX_MERGES && !shards.stale().isEmpty(); merges++) {
      apply(settingsToRewrite(shards));
      forceMerge(shards);
      shards = settledShards();
    }
    apply(ownSettings);
    shards = settledShards();
    finish();
    if (!shards.stale().isEmpty()) {
      throw new InputException(
          "%s: the merges did not rewrite %s"
              .formatted(index.name(), shards.stale().stream().map(Copy::name).toList()));
    }
    return new Sizes(before, shards.bytes());
  }

  /**
   * Waits until a closed index has been opened, lets nothing close it again, and says what is left
   * undone. Any thread may call it, at any time.
   */
  synchronized void stop() {
    isStopped = true;
    if (mayBeClosed) {
      terminal.warn(
          "%1$s MAY BE CLOSED: run this command again, or POST /%1$s/_open"
              .formatted(index.name()));
    } else if (isUnfinished) {
      terminal.warn(
          index.name()
              + " is open, and its merge may go on. Run this command again to finish it, and to put"
              + " its merge settings back.");
    }
    mayBeClosed = false;
    isUnfinished = false;
  }

  /** Returns the merge settings to put back at the end. */
  private JsonNode begin() {
    JsonNode note = index.note().orElse(null);
    synchronized (this) {
      requireRunning();
      if (note == null) {
        JsonNode settings = index.settings();
        ObjectNode own = JsonNodeFactory.instance.objectNode();
        List.of(POLICY, COMPOUND_RATIO).forEach(key -> own.set(key, settings.get(key)));
        index.setNote(own);
        note = own;
      }
      isUnfinished = true;
      mayBeClosed = index.isClosed();
      if (mayBeClosed) {
        open();
      }
    }
    awaitCopies();
    return note;
  }

  private synchronized void finish() {
    requireRunning();
    index.setNote(null);
    isUnfinished = false;
  }

  /** A refused setting would be refused again, so no note is left that asks for another run. */
  private synchronized void abandonIfUnchanged(JsonNode ownSettings) {
    if (!mayBeClosed && changes(ownSettings).isEmpty()) {
      finish();
    }
  }

  private JsonNode settingsToRewrite(Shards shards) {
    ObjectNode settings = JsonNodeFactory.instance.objectNode();
    if (!index.codec().equals(goal.codec())) {
      settings.put(RemoteIndex.CODEC, goal.codec());
    }
    List<Copy> lone = shards.copies().stream().filter(Copy::isStaleAndLone).toList();
    if (!lone.isEmpty()) {
      boolean anyIsPlain =
          lone.stream().anyMatch(copy -> !copy.segments().getFirst().path("compound").asBoolean());
      settings.put(POLICY, LOG_POLICY).put(COMPOUND_RATIO, anyIsPlain ? "1.0" : "0.0");
    }
    return settings;
  }

  private ObjectNode changes(JsonNode wanted) {
    JsonNode current = index.settings();
    ObjectNode changes = JsonNodeFactory.instance.objectNode();
    wanted.forEachEntry(
        (key, value) -> {
          if (value.isNull() ? current.has(key) : !value.equals(current.get(key))) {
            changes.set(key, value);
          }
        });
    return changes;
  }

  private void apply(JsonNode settings) {
    ObjectNode changes = changes(settings);
    if (changes.has(RemoteIndex.CODEC) || changes.has(POLICY)) {
      setWhileClosed(changes);
      awaitCopies();
    } else if (!changes.isEmpty()) {
      index.set(changes);
    }
  }

  private synchronized void setWhileClosed(JsonNode settings) {
    requireRunning();
    say("closing it to set " + settings);
    mayBeClosed = true;
    try {
      index.close();
      index.set(settings);
    } finally {
      open();
    }
  }

  private synchronized void open() {
    index.open();
    mayBeClosed = false;
    say("open again");
  }

  /** Replicas that had no node before are not waited for. */
  private void awaitCopies() {
    await(
        "its shards to start",
        () -> {
          JsonNode health = index.health();
          int active = health.path("active_shards").asInt();
          activeCopies = Math.max(activeCopies, active);
          return !health.path("status").asText().equals("red")
              && health.path("initializing_shards").asInt() == 0
              && active == activeCopies;
        });
  }

  private void forceMerge(Shards before) {
    say("rewriting " + Sizes.of(before.bytes()));
    CompletableFuture<JsonNode> merge = index.startForceMerge();
    try (Progress progress = terminal.progress(index.name(), before.copies().size())) {
      while (!endsSoon(merge)) {
        progress.stepTo(Shards.read(index, goal).copies().stream().filter(Copy::isMerged).count());
      }
    }
    Connection.await(merge);
    // Under segment replication only the primaries merge, and the replicas copy the result later.
    if (index.settings().path("index.replication.type").asText().equals("SEGMENT")) {
      await(
          "its replicas to copy the new segments",
          () -> {
            List<Copy> stale = settledShards().stale();
            return stale.isEmpty() || stale.stream().anyMatch(Copy::isPrimary);
          });
    }
  }

  private static boolean endsSoon(CompletableFuture<JsonNode> merge) {
    return merge
        .handle((answer, failure) -> true)
        .completeOnTimeout(false, PROGRESS_POLL.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }

  /** Fails if a copy has gone, so that a copy that cannot be seen never passes the check. */
  private Shards settledShards() {
    index.flushAndRefresh();
    Shards shards = Shards.read(index, goal);
    if (shards.copies().size() < activeCopies) {
      throw new InputException(
          "%s: only %d of its %d shard copies answer"
              .formatted(index.name(), shards.copies().size(), activeCopies));
    }
    return shards;
  }

  private void await(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > patience.toNanos()) {
        throw new InputException(
            "%s: waited %d s for %s; --wait allows more"
                .formatted(index.name(), patience.toSeconds(), what));
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
  }

  private synchronized void requireRunning() {
    if (isStopped) {
      throw new InputException("interrupted");
    }
  }

  private void say(String step) {
    terminal.err().println(index.name() + ": " + step);
  }
}
