package org.eliaspostings.bench.list;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/** The warm-up mixes all work on all sets; then each takes an iteration in turn. */
@State(Scope.Benchmark)
public class ListBenchmark {
  /** The path of each set's file, less its number. */
  @Param("")
  public String prefix;

  /** The number of sets. */
  @Param("1")
  public int sets;

  /** Whether to time the peers and not us. */
  @Param("false")
  public boolean peer;

  private final List<LongSupplier> tasks = new ArrayList<>();
  private int turn = -1;

  /** Compresses the lists. */
  @Setup
  public void open() throws IOException {
    for (int number = 0; number < sets; number++) {
      ListSet set = ListSet.read(Path.of(prefix + number));
      CompressedLists lists = peer ? new PeerLists(set) : new EliasLists(set);
      for (ListWork.Kind kind : ListWork.Kind.values()) {
        ListWork work = new ListWork(kind, set);
        tasks.add(() -> work.run(lists));
      }
    }
  }

  /** Gives the turn to the next task. */
  @Setup(Level.Iteration)
  public void nextTurn(IterationParams params) {
    if (params.getType() == IterationType.MEASUREMENT) {
      turn = (turn + 1) % tasks.size();
    }
  }

  /** Does one kind of work on every list of one set. */
  @Benchmark
  public long work() {
    return turn < 0
        ? tasks.stream().mapToLong(LongSupplier::getAsLong).sum()
        : tasks.get(turn).getAsLong();
  }
}
