package org.eliaspostings.bench.query;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Probe;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.mix.Task;
import org.eliaspostings.bench.mix.TaskFile;

/** The first queries of a new JVM, before the JIT has caught up. */
public final class ColdStartSuite implements Suite {
  /** A start is short and varies much, so it is repeated more often than a fork. */
  private static final int STARTS_PER_FORK = 3;

  @Override
  public String name() {
    return "cold";
  }

  @Override
  public void run(Session session) throws IOException {
    Workspace workspace = session.workspace();
    List<List<Task>> classes =
        new ArrayList<>(TaskFile.read(QueryLoad.tasks(workspace).in(workspace)).values());
    classes.removeIf(tasks -> !QueryLoad.isDrawn(tasks.getFirst().kind()));
    if (classes.isEmpty()) {
      throw new IOException("the corpus has no queries");
    }
    List<Path> indexes = List.of(workspace.index(Format.LUCENE), workspace.index(Format.ADAPTIVE));
    List<List<Probe>> starts = List.of(new ArrayList<>(), new ArrayList<>());
    int count = STARTS_PER_FORK * session.settings().forks();
    for (int start = 0; start < count; start++) {
      System.err.println("Start " + (start + 1) + " of " + count);
      Path file = workspace.file("first-queries.tsv");
      TaskFile.write(file, "start " + start, inTurn(classes, new Random(start)));
      for (int format : start % 2 == 0 ? List.of(0, 1) : List.of(1, 0)) {
        starts
            .get(format)
            .add(session.probe(List.of(), FirstQueries.class, indexes.get(format), file));
      }
    }
    List<String> rows = new ArrayList<>(List.of(FirstQueries.OPENING));
    FirstQueries.COUNTS.forEach(queries -> rows.add(FirstQueries.label(queries)));
    Table table = Table.ofMillis();
    for (String row : rows) {
      table.millis(row, measurement(starts.get(0), row), measurement(starts.get(1), row));
    }
    session.print(
        "A new JVM",
        "The classes take turns, in another order at each of "
            + count
            + " starts. Every answer was Lucene's. Decoder, once warm: "
            + session.decoder(Jvm.VECTOR)
            + ".",
        table);
  }

  private static List<Task> inTurn(List<List<Task>> classes, Random random) {
    Collections.shuffle(classes, random);
    return IntStream.range(0, FirstQueries.COUNTS.getLast())
        .mapToObj(turn -> classes.get(turn % classes.size()))
        .map(ofKind -> ofKind.get(random.nextInt(ofKind.size())))
        .toList();
  }

  private static Measurement measurement(List<Probe> starts, String finding) throws IOException {
    List<List<Double>> nanos = new ArrayList<>();
    for (Probe start : starts) {
      nanos.add(List.of(start.number(finding)));
    }
    return new Measurement(nanos, Map.of());
  }
}
