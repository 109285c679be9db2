package org.eliaspostings.bench.query;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.lucene.search.IndexSearcher;
import org.eliaspostings.bench.data.OpenIndex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/**
 * Times several query classes in one fork. The warm-up mixes all classes, so that the JIT compiles
 * for the mix, as on a server. Then the timed classes take an iteration each in turn, and one
 * operation is every query of the class.
 */
@State(Scope.Benchmark)
public class QueryBenchmark {
  private static final long WARMUP_SLICE_NANOS = 2_000_000;

  /** The index's folder. */
  @Param("")
  public String index;

  /** The file of queries. */
  @Param("")
  public String queries;

  /** The classes to time, with commas between them. */
  @Param("")
  public String classes;

  private OpenIndex open;
  private IndexSearcher searcher;
  private List<List<CheckedQuery>> all;
  private List<List<CheckedQuery>> timed;
  private int iteration = -1;

  /** Where one thread is in each class, during the warm-up. */
  @State(Scope.Thread)
  public static class Cursors {
    private final int[] next = new int[QueryClass.values().length];
  }

  /** Opens the index and reads the queries. */
  @Setup
  public void open() throws IOException {
    open = OpenIndex.of(Path.of(index));
    searcher = open.searcher();
    Map<QueryClass, List<CheckedQuery>> byClass = QueryFile.read(Path.of(queries));
    all = List.copyOf(byClass.values());
    timed =
        Stream.of(classes.split(","))
            .map(name -> Objects.requireNonNull(byClass.get(QueryClass.valueOf(name))))
            .toList();
  }

  /** Gives the turn to the next class. */
  @Setup(Level.Iteration)
  public void nextTurn(IterationParams params) {
    if (params.getType() == IterationType.MEASUREMENT) {
      iteration++;
    }
  }

  /** Runs the queries, each of which checks its own answer. */
  @Benchmark
  public void search(Cursors cursors) throws IOException {
    if (iteration < 0) {
      warmUp(cursors.next);
      return;
    }
    for (CheckedQuery query : timed.get(iteration % timed.size())) {
      run(query);
    }
  }

  /** Closes the index. */
  @TearDown
  public void close() throws IOException {
    open.close();
  }

  /** Gives each class the same time, or the cheap ones would stay cold. */
  private void warmUp(int[] next) throws IOException {
    for (int kind = 0; kind < all.size(); kind++) {
      List<CheckedQuery> ofKind = all.get(kind);
      long start = System.nanoTime();
      do {
        run(ofKind.get(next[kind]));
        next[kind] = (next[kind] + 1) % ofKind.size();
      } while (System.nanoTime() - start < WARMUP_SLICE_NANOS);
    }
  }

  // Not inlined, so that the timed loop calls the very code that the warm-up compiled.
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  private void run(CheckedQuery query) throws IOException {
    query.run(searcher);
  }
}
