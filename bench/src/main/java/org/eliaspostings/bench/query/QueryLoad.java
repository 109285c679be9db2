package org.eliaspostings.bench.query;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.harness.Trial;

/** The query classes that a suite times, and the way to time them. */
public final class QueryLoad {
  private static final int FEWEST_ITERATIONS = 25;

  private final Session session;
  private final Path file;
  private final Map<QueryClass, List<CheckedQuery>> queries;
  private final Timing timing;

  private QueryLoad(Session session, List<String> defaults, int warmupMillis, int rounds)
      throws IOException {
    this.session = session;
    file = QueryFile.in(session.workspace());
    queries = QueryFile.read(file);
    List<String> patterns =
        session.settings().classes().isEmpty() ? defaults : session.settings().classes();
    queries.keySet().removeIf(kind -> patterns.stream().noneMatch(kind.label()::matches));
    if (queries.isEmpty()) {
      throw new IOException("the corpus has no queries of the classes " + patterns);
    }
    timing =
        new Timing(
            warmupMillis,
            queries.size() * Math.max(rounds, FEWEST_ITERATIONS / queries.size()),
            80);
  }

  /** Returns every class, unless the command line chose some. */
  public static QueryLoad all(Session session) throws IOException {
    return new QueryLoad(session, List.of(".*"), 15_000, 5);
  }

  /** Returns a class of each operator with a short warm-up. */
  static QueryLoad few(Session session) throws IOException {
    return new QueryLoad(
        session, List.of("term-high", "(count-)?(and|or|phrase)-high-mid"), 8_000, 3);
  }

  /** Returns the names of all classes. */
  public static List<String> classNames() {
    return Stream.of(QueryClass.values()).map(QueryClass::label).toList();
  }

  /** Returns the trial of a format. */
  public Trial trial(Format format) throws IOException {
    return Trial.of(QueryBenchmark.class, "search")
        .with("index", session.workspace().index(format))
        .with("queries", file)
        .with(
            "classes",
            queries.keySet().stream().map(QueryClass::name).collect(Collectors.joining(",")));
  }

  /** Returns each trial's geometric mean over the classes. */
  public List<Measurement> means(List<Trial> trials) throws IOException {
    return session.measure(timing, trials).stream()
        .map(fork -> Measurement.meanOf(byClass(fork)))
        .toList();
  }

  /** Times both formats under a JVM setting, and prints a row for each class. */
  void compare(Jvm jvm) throws IOException {
    String decoder = session.decoder(jvm);
    List<Measurement> both =
        session.measure(
            timing, List.of(trial(Format.LUCENE).on(jvm), trial(Format.ADAPTIVE).on(jvm)));
    List<Measurement> lucene = byClass(both.get(0));
    List<Measurement> elias = byClass(both.get(1));
    Table table = new Table("class", "queries", "Lucene104 µs", "Elias104 µs", "ratio", "by fork");
    String worstClass = "";
    double worst = 0;
    int turn = 0;
    for (Map.Entry<QueryClass, List<CheckedQuery>> entry : queries.entrySet()) {
      Measurement peer = lucene.get(turn);
      Measurement ours = elias.get(turn++);
      int count = entry.getValue().size();
      String label = entry.getKey().label();
      table.row(
          label,
          count,
          peer.nanos() / count / 1e3,
          ours.nanos() / count / 1e3,
          ours.over(peer),
          ours.rangeOver(peer));
      if (ours.over(peer) > worst) {
        worst = ours.over(peer);
        worstClass = label;
      }
    }
    Measurement peerMean = Measurement.meanOf(lucene);
    Measurement ourMean = Measurement.meanOf(elias);
    table.row(
        "**geometric mean**", "", "", "", ourMean.over(peerMean), ourMean.rangeOver(peerMean));
    table.row("**worst**: " + worstClass, "", "", "", worst, "");
    session.print(
        "Queries: " + jvm.label(),
        "Decoder: " + decoder + ". Every query gave Lucene104's hits and scores, or its count.",
        table);
  }

  private List<Measurement> byClass(Measurement all) {
    return IntStream.range(0, queries.size())
        .mapToObj(turn -> all.turn(turn, queries.size()))
        .toList();
  }
}
