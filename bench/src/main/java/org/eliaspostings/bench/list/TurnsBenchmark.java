package org.eliaspostings.bench.list;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/** The warm-up mixes all the tasks; then each takes an iteration in turn. */
@State(Scope.Benchmark)
public abstract class TurnsBenchmark {
  final List<LongSupplier> tasks = new ArrayList<>();
  private int turn = -1;

  /** Gives the turn to the next task. */
  @Setup(Level.Iteration)
  public void nextTurn(IterationParams params) {
    if (params.getType() == IterationType.MEASUREMENT) {
      turn = (turn + 1) % tasks.size();
    }
  }

  /** Does the task whose turn it is. */
  @Benchmark
  public long work() {
    return turn < 0
        ? tasks.stream().mapToLong(LongSupplier::getAsLong).sum()
        : tasks.get(turn).getAsLong();
  }
}
