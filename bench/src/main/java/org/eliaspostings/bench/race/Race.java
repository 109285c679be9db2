package org.eliaspostings.bench.race;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.bench.data.Build;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.mix.TaskFile;

/**
 * Times entrants at the same classes of task. Each has a JVM of its own, since two formats in one
 * spoil each other's inlining. All stay up and take turns, a class at a time, so that a machine
 * whose speed drifts treats them alike. A <em>round</em> gives each a turn at each class.
 */
public final class Race {
  private static final Timing PROFILED = new Timing(10_000, 5, 1000);

  private final Session session;
  private final List<Launch> launches = new ArrayList<>();
  private final Map<String, Integer> taskCounts = new LinkedHashMap<>();
  private final Timing timing;

  /**
   * Draws the tasks and writes the indexes, unless the workspace has them.
   *
   * @param entrants the peer first
   * @param defaults patterns of the classes to time, unless the command line chose some
   * @param timing its iterations are rounds, and its iteration time is the least time of a turn
   */
  public Race(Session session, List<Entrant> entrants, List<String> defaults, Timing timing)
      throws IOException {
    this.session = session;
    this.timing = session.settings().applyToRace(timing);
    TaskFile tasks = entrants.getFirst().tasks();
    TaskFile.read(tasks.in(session.workspace()))
        .forEach((kind, ofKind) -> taskCounts.put(kind, ofKind.size()));
    List<String> chosen = session.settings().choose(tasks.kinds(), defaults);
    taskCounts.keySet().retainAll(chosen);
    if (taskCounts.isEmpty()) {
      throw new IOException("the corpus has no queries of the classes " + chosen);
    }
    for (Entrant entrant : entrants) {
      launches.add(new Launch(session, entrant));
    }
  }

  /** Runs the race once for each fork, each time in new JVMs. */
  public Standings run() throws IOException {
    List<double[][]> forks = new ArrayList<>();
    List<String> decoders = List.of();
    for (int fork = 1; fork <= session.settings().forks(); fork++) {
      List<RunnerProcess> runners = new ArrayList<>();
      try {
        for (Launch launch : launches) {
          runners.add(launch.start());
        }
        System.err.printf(Locale.ROOT, "Fork %d of %d: ", fork, session.settings().forks());
        decoders = warmUp(runners);
        forks.add(takeTurns(runners));
      } finally {
        IOUtils.close(runners);
      }
    }
    profile();
    List<String> labels = launches.stream().map(launch -> launch.side().label()).toList();
    return new Standings(labels, taskCounts, forks, note(decoders));
  }

  /** Warms all up at once, for longer if they have to share cores. Returns their decoders. */
  private List<String> warmUp(List<RunnerProcess> runners) throws IOException {
    double perCore = (double) runners.size() / Runtime.getRuntime().availableProcessors();
    long millis = Math.round(timing.warmupMillis() * Math.max(1, perCore));
    System.err.printf(Locale.ROOT, "warming up for at least %.0f s%n", millis / 1e3);
    runners.forEach(runner -> runner.startWarmUp(millis));
    List<String> decoders = new ArrayList<>();
    for (RunnerProcess runner : runners) {
      decoders.add(runner.awaitWarmUp());
    }
    return decoders;
  }

  /** Returns each entrant's nanoseconds for each class. */
  private double[][] takeTurns(List<RunnerProcess> runners) throws IOException {
    List<String> classes = List.copyOf(taskCounts.keySet());
    List<Integer> order = IntStream.range(0, runners.size()).boxed().toList();
    double[][] nanos = new double[runners.size()][classes.size()];
    for (int round = 1; round <= timing.iterations(); round++) {
      long start = System.nanoTime();
      for (int kind = 0; kind < classes.size(); kind++) {
        for (int entrant : round % 2 == 1 ? order : order.reversed()) {
          nanos[entrant][kind] =
              runners.get(entrant).turn(classes.get(kind), timing.iterationMillis());
        }
      }
      System.err.printf(
          Locale.ROOT,
          "Round %d of %d took %.1f s; means so far: %s%n",
          round,
          timing.iterations(),
          (System.nanoTime() - start) / 1e9,
          Standings.meansOverFirst(nanos));
    }
    return nanos;
  }

  /** JMH starts its forks on its own class path, so it cannot profile another build. */
  private void profile() throws IOException {
    if (!session.settings().profilers().isEmpty()) {
      session.measureSettled(
          PROFILED,
          launches.stream()
              .filter(launch -> launch.side().build().equals(Build.RUNNING))
              .map(launch -> launch.trial(List.copyOf(taskCounts.keySet())))
              .toList());
    }
  }

  private String note(List<String> decoders) {
    List<String> ofSides = new ArrayList<>();
    for (int i = 0; i < launches.size(); i++) {
      Launch launch = launches.get(i);
      List<String> facts = new ArrayList<>();
      if (launch.side().format() != Format.LUCENE) {
        facts.add(
            "the decoder "
                + decoders.get(i)
                + (launch.leavesDecoderOpen() ? ", if it had switched by then" : ""));
      }
      if (!launch.side().options().isEmpty()) {
        facts.add("`" + String.join(" ", launch.side().options()) + "`");
      }
      if (!facts.isEmpty()) {
        ofSides.add(launch.side().label() + " ran with " + String.join(" and ", facts) + ". ");
      }
    }
    return String.format(
        Locale.ROOT,
        "Best of %d rounds, after a warm-up of at least %.0f s. %sEvery answer was Lucene's.",
        timing.iterations(),
        timing.warmupMillis() / 1e3,
        String.join("", ofSides.stream().distinct().toList()));
  }
}
