package org.eliaspostings.bench.mix;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.harness.Trial;

/** The classes of task that a suite times, and the way to time them. */
public final class Mix {
  private static final int FEWEST_ITERATIONS = 25;

  private final Session session;
  private final TaskFile tasks;
  private final Path file;
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Timing timing;

  /**
   * Draws the tasks if need be.
   *
   * @param defaults patterns of the classes to time, unless the command line chose some
   * @param perClass its iterations are those of one class
   */
  public Mix(Session session, TaskFile tasks, List<String> defaults, Timing perClass)
      throws IOException {
    this.session = session;
    this.tasks = tasks;
    file = tasks.in(session.workspace());
    TaskFile.read(file).forEach((kind, ofKind) -> counts.put(kind, ofKind.size()));
    List<String> chosen = session.settings().choose(tasks.kinds(), defaults);
    counts.keySet().retainAll(chosen);
    if (counts.isEmpty()) {
      throw new IOException("the corpus has no queries of the classes " + chosen);
    }
    int rounds = Math.max(perClass.iterations(), FEWEST_ITERATIONS / counts.size());
    timing =
        new Timing(perClass.warmupMillis(), counts.size() * rounds, perClass.iterationMillis());
  }

  /** Returns the trial of a format. */
  public Trial trial(Format format) throws IOException {
    return Trial.of(MixedBenchmark.class, "work")
        .with("workload", tasks.workload().getName())
        .with(
            "indexes",
            tasks.indexes().in(format).stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator)))
        .with("tasks", file)
        .with("classes", String.join(",", counts.keySet()));
  }

  /** Returns each trial's geometric mean over the classes. */
  public List<Measurement> means(List<Trial> trials) throws IOException {
    return session.measureSettled(timing, trials).stream()
        .map(forks -> Measurement.meanOf(byClass(forks)))
        .toList();
  }

  /** One class in both formats. A measurement is of all its tasks. */
  public record Row(String kind, int tasks, Measurement peer, Measurement ours) {
    double ratio() {
      return ours.over(peer);
    }
  }

  /** Times both formats, with the same change to each one's trial. */
  public List<Row> rows(UnaryOperator<Trial> change) throws IOException {
    List<Measurement> both =
        session.measureSettled(
            timing,
            List.of(change.apply(trial(Format.LUCENE)), change.apply(trial(Format.ADAPTIVE))));
    List<Measurement> lucene = byClass(both.get(0));
    List<Measurement> elias = byClass(both.get(1));
    List<Row> rows = new ArrayList<>();
    counts.forEach(
        (kind, count) ->
            rows.add(new Row(kind, count, lucene.get(rows.size()), elias.get(rows.size()))));
    return rows;
  }

  /** Returns a table of the classes, their mean and the worst of them. */
  public static Table table(List<Row> rows) {
    Table table =
        new Table(
            "class",
            "queries",
            Format.LUCENE.label() + " µs",
            Format.ADAPTIVE.label() + " µs",
            "ratio",
            "by fork");
    Row worst = rows.getFirst();
    for (Row row : rows) {
      table.row(
          row.kind,
          row.tasks,
          row.peer.nanos() / row.tasks / 1e3,
          row.ours.nanos() / row.tasks / 1e3,
          row.ratio(),
          row.ours.rangeOver(row.peer));
      worst = row.ratio() > worst.ratio() ? row : worst;
    }
    Measurement peer = Measurement.meanOf(rows.stream().map(Row::peer).toList());
    Measurement ours = Measurement.meanOf(rows.stream().map(Row::ours).toList());
    return table
        .row("**geometric mean**", "", "", "", ours.over(peer), ours.rangeOver(peer))
        .row("**worst**: " + worst.kind, "", "", "", worst.ratio(), "");
  }

  /** Says which decoder was timed under a JVM setting. */
  public String note(Jvm jvm) throws IOException {
    return "Decoder: "
        + session.decoder(jvm)
        + (session.namesDecoder(timing, jvm)
            ? ", named from the start since the warm-up is short"
            : "")
        + ". Every answer was Lucene's.";
  }

  private List<Measurement> byClass(Measurement all) {
    return IntStream.range(0, counts.size())
        .mapToObj(turn -> all.turn(turn, counts.size()))
        .toList();
  }
}
