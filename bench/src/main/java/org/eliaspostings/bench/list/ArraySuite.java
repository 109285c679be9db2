package org.eliaspostings.bench.list;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongSupplier;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.harness.Trial;

/** The size and speed of {@code PostingListArray}, on all the corpus's lists and on a graph. */
public final class ArraySuite implements Suite {
  private static final List<String> NAMES = List.of("corpus", "sparse graph");
  private static final int GRAPH_NODES = 127_997;
  private static final int GRAPH_EDGES = 61_975;
  private static final int ROUNDS = 7;

  @Override
  public String name() {
    return "arrays";
  }

  @Override
  public void prepare(Session session) throws IOException {
    session.workspace().index(Format.LUCENE);
  }

  @Override
  public void run(Session session) throws IOException {
    List<ListSet> sets;
    try (OpenIndex index = OpenIndex.of(session.workspace().index(Format.LUCENE))) {
      sets = List.of(ListSet.all(index), ListSet.graph(GRAPH_NODES, GRAPH_EDGES));
    }
    Path prefix = session.workspace().file("arrays-");
    for (int number = 0; number < sets.size(); number++) {
      sets.get(number).write(Path.of(prefix.toString() + number));
    }
    Trial trial =
        Trial.of(ArrayBenchmark.class, "work").with("prefix", prefix).with("sets", sets.size());
    int kinds = ArrayWork.LABELS.size();
    int tasks = sets.size() * kinds;
    List<Measurement> both =
        session.measureSettled(
            new Timing(3000, ROUNDS * tasks, 60),
            List.of(trial.with("peer", true), trial.with("peer", false)));

    Table table = new Table("lists", "measure", "peer", "peer's", "ours", "ratio", "by fork");
    for (int number = 0; number < sets.size(); number++) {
      String name = NAMES.get(number);
      ArrayWork work = new ArrayWork(sets.get(number));
      Path file = Path.of(prefix.toString() + number + ".ours");
      List<LongSupplier> ourTasks = work.ours(file);
      List<LongSupplier> peerTasks = work.peers(Path.of(prefix.toString() + number + ".peer"));
      long varints = sets.get(number).varintBytes();
      long bytes = Files.size(file);
      String ratio = Table.sizeRatio((double) bytes / varints);
      table.row(name, "bytes", "varints", Table.count(varints), Table.count(bytes), ratio, "");
      for (int kind = 0; kind < kinds; kind++) {
        if (peerTasks.get(kind).getAsLong() != ourTasks.get(kind).getAsLong()) {
          throw new IllegalStateException("the answers differ on " + name);
        }
        Measurement peer = both.get(0).turn(number * kinds + kind, tasks);
        Measurement ours = both.get(1).turn(number * kinds + kind, tasks);
        table.row(
            name,
            ArrayWork.LABELS.get(kind),
            ArrayWork.PEERS.get(kind),
            peer.nanos() / work.units(kind),
            ours.nanos() / work.units(kind),
            ours.over(peer),
            ours.rangeOver(peer));
      }
    }
    session.print(
        "Arrays of lists",
        "The graph has %s nodes and %s random edges. Varints code each list's size and gaps, with no"
                .formatted(Table.count(GRAPH_NODES), Table.count(GRAPH_EDGES))
            + " offsets. Decoder: "
            + session.decoder(Jvm.VECTOR)
            + ".",
        table);
  }
}
