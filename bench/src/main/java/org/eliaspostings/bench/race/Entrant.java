package org.eliaspostings.bench.race;

import java.util.List;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Side;
import org.eliaspostings.bench.mix.TaskFile;

/**
 * A side with its work: the thing that gets a JVM of its own in a race.
 *
 * @param mapped whether the files are mapped, or else read
 * @param threads how many run each task, at the same time
 */
public record Entrant(Side side, TaskFile tasks, Jvm jvm, boolean mapped, int threads) {
  /** Returns the sides of the command line: the peer, ours, and any further ones. */
  public static List<Entrant> sides(Session session, TaskFile tasks) {
    return session.settings().sides().stream()
        .map(side -> new Entrant(side, tasks, Jvm.VECTOR, true, 1))
        .toList();
  }

  /** Returns a format of this build. */
  public static Entrant of(Format format, TaskFile tasks) {
    return new Entrant(Side.of(format), tasks, Jvm.VECTOR, true, 1);
  }

  /** Returns a copy under another JVM setting. */
  public Entrant on(Jvm setting) {
    return new Entrant(side, tasks, setting, mapped, threads);
  }

  /** Returns a copy that reads through {@code NIOFSDirectory}. */
  public Entrant unmapped() {
    return new Entrant(side, tasks, jvm, false, threads);
  }

  /** Returns a copy that runs on several threads. */
  public Entrant onThreads(int count) {
    return new Entrant(side, tasks, jvm, mapped, count);
  }
}
