package org.eliaspostings.bench.codes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/** The warm-up mixes all {@link CodeWork}; then each takes an iteration in turn. */
@State(Scope.Benchmark)
public class CodeBenchmark {
  /** Whether to time dsiutils and not us. */
  @Param("false")
  public boolean peer;

  private final List<CodeWork.Task> tasks = new ArrayList<>();
  private int turn = -1;

  /** Draws and codes the values. */
  @Setup
  public void open() throws IOException {
    BlockCoder coder = peer ? new DsiCoder() : new EliasCoder();
    for (CodeWork work : CodeWork.all()) {
      tasks.add(work.prepare(coder));
    }
  }

  /** Gives the turn to the next task. */
  @Setup(Level.Iteration)
  public void nextTurn(IterationParams params) {
    turn += params.getType() == IterationType.MEASUREMENT ? 1 : 0;
  }

  /** Reads or writes every block. */
  @Benchmark
  public long work() throws IOException {
    if (turn >= 0) {
      return tasks.get(turn % tasks.size()).run();
    }
    long sum = 0;
    for (CodeWork.Task task : tasks) {
      sum += task.run();
    }
    return sum;
  }
}
