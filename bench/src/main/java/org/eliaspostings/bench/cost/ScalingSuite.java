package org.eliaspostings.bench.cost;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.harness.Trial;
import org.eliaspostings.bench.mix.TaskFile;
import org.eliaspostings.bench.query.QueryLoad;
import org.eliaspostings.bench.race.Entrant;
import org.eliaspostings.bench.race.Standings;

/** What ten times the list and twice the threads cost. */
public final class ScalingSuite implements Suite {
  private static final int SHORT = 500_000;
  private static final int LONG = 10 * SHORT;

  /** Memory needs no warm-up, but the first merge loads classes: the second counts. */
  private static final Timing TWICE = new Timing(0, 2, 1);

  @Override
  public String name() {
    return "scaling";
  }

  @Override
  public List<String> classes() {
    return List.of("long-lists", "two-threads");
  }

  @Override
  public void run(Session session) throws IOException {
    List<String> chosen = session.settings().choose(classes(), List.of(".*"));
    if (chosen.contains("long-lists")) {
      compareLengths(session);
    }
    if (chosen.contains("two-threads")) {
      compareThreads(session);
    }
  }

  private static void compareLengths(Session session) throws IOException {
    Table table =
        new Table(
            "cost", Table.number(SHORT) + " postings", Table.number(LONG) + " postings", "growth");
    addRows(
        table,
        "advance ns",
        session.measureSettled(Timing.MICRO, trials(session, "advance")),
        jumps -> jumps.nanos() / LongListBenchmark.JUMPS);
    addRows(
        table,
        "merge heap kB",
        session.measure(TWICE, trials(session, "merge")),
        merge -> merge.counter("peakBytes") / 1e3);
    session.print(
        "Ten times the list",
        "One made-up list, crossed in "
            + LongListBenchmark.JUMPS
            + " jumps, and merged. The heap includes the bit for each document that a terms writer holds.",
        table);
  }

  private static List<Trial> trials(Session session, String method) throws IOException {
    List<Trial> trials = new ArrayList<>();
    for (Format format : Format.COMPARED) {
      for (int postings : List.of(SHORT, LONG)) {
        trials.add(
            Trial.of(LongListBenchmark.class, method)
                .with("index", LongListIndex.in(session.workspace(), postings, format))
                .with("format", format));
      }
    }
    return trials;
  }

  private static void addRows(
      Table table, String unit, List<Measurement> pairs, ToDoubleFunction<Measurement> cost) {
    for (int i = 0; i < Format.COMPARED.size(); i++) {
      double small = cost.applyAsDouble(pairs.get(2 * i));
      double large = cost.applyAsDouble(pairs.get(2 * i + 1));
      table.row(Format.COMPARED.get(i).label() + " " + unit, small, large, large / small);
    }
  }

  private static void compareThreads(Session session) throws IOException {
    TaskFile tasks = QueryLoad.tasks(session.workspace());
    List<Entrant> entrants = new ArrayList<>();
    for (int threads = 1; threads <= 2; threads++) {
      for (Format format : Format.COMPARED) {
        entrants.add(Entrant.of(format, tasks).onThreads(threads));
      }
    }
    Standings standings = QueryLoad.race(session, entrants).run();
    int firstShared = Format.COMPARED.size();
    Table table = new Table("format", "throughput over one thread's", "ratio on two threads");
    for (int i = 0; i < Format.COMPARED.size(); i++) {
      Measurement shared = standings.mean(firstShared + i);
      table.row(
          Format.COMPARED.get(i).label(),
          2 * standings.mean(i).over(shared),
          shared.over(standings.mean(firstShared)));
    }
    session.print(
        "Queries on two threads",
        "The geometric mean of the classes, on one shared searcher. A throughput of 2 is ideal.",
        table);
  }
}
