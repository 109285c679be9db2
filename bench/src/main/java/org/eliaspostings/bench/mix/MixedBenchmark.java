package org.eliaspostings.bench.mix;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.util.IOUtils;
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
 * Times several classes of task in one fork. The warm-up mixes all classes, so that the JIT
 * compiles for the mix, as on a server. Then the timed classes take an iteration each in turn, and
 * one operation is every task of the class.
 */
@State(Scope.Benchmark)
public class MixedBenchmark {
  private static final long WARMUP_SLICE_NANOS = 2_000_000;

  /** The name of a {@link Workload} class. */
  @Param("")
  public String workload;

  /** The indexes' folders, joined as on a class path. */
  @Param("")
  public String indexes;

  /** Whether to map the files, or else read them through {@link NIOFSDirectory}. */
  @Param("true")
  public boolean mapped;

  /** The {@link TaskFile}. */
  @Param("")
  public String tasks;

  /** The classes to time, with commas between them. */
  @Param("")
  public String classes;

  private final List<OpenIndex> open = new ArrayList<>();
  private List<List<Operation>> all;
  private List<List<Operation>> timed;
  private int iteration = -1;

  /** Where one thread is in each class during the warm-up, and how long it has spent there. */
  @State(Scope.Thread)
  public static class Cursors {
    private int[] next;
    private long[] spentNanos;

    /** Makes room for each class. */
    @Setup
    public void start(MixedBenchmark benchmark) {
      next = new int[benchmark.all.size()];
      spentNanos = new long[next.length];
    }
  }

  /** Opens the indexes and reads the tasks. */
  @Setup
  public void open() throws IOException {
    for (String name : indexes.split(Pattern.quote(File.pathSeparator), -1)) {
      Path folder = Path.of(name);
      open.add(mapped ? OpenIndex.of(folder) : OpenIndex.of(new NIOFSDirectory(folder)));
    }
    Workload work = Workload.on(workload, open);
    Map<String, List<Operation>> byClass = new LinkedHashMap<>();
    for (List<Task> ofKind : TaskFile.read(Path.of(tasks)).values()) {
      for (Task task : ofKind) {
        byClass.computeIfAbsent(task.kind(), kind -> new ArrayList<>()).add(task.checkedOn(work));
      }
    }
    all = List.copyOf(byClass.values());
    timed =
        Stream.of(classes.split(","))
            .map(name -> Objects.requireNonNull(byClass.get(name)))
            .toList();
  }

  /** Gives the turn to the next class. */
  @Setup(Level.Iteration)
  public void nextTurn(IterationParams params) {
    if (params.getType() == IterationType.MEASUREMENT) {
      iteration++;
    }
  }

  /** Runs the tasks, each of which checks its own answer. */
  @Benchmark
  public void work(Cursors cursors) throws IOException {
    if (iteration < 0) {
      warmUp(cursors.next, cursors.spentNanos);
      return;
    }
    for (Operation operation : timed.get(iteration % timed.size())) {
      run(operation);
    }
  }

  /** Closes the indexes. */
  @TearDown
  public void close() throws IOException {
    IOUtils.close(open);
  }

  /** Gives each class the same time, or the cheap ones would stay cold. */
  private void warmUp(int[] next, long[] spentNanos) throws IOException {
    int kind = 0;
    for (int other = 1; other < next.length; other++) {
      kind = spentNanos[other] < spentNanos[kind] ? other : kind;
    }
    List<Operation> ofKind = all.get(kind);
    long start = System.nanoTime();
    do {
      run(ofKind.get(next[kind]));
      next[kind] = (next[kind] + 1) % ofKind.size();
    } while (System.nanoTime() - start < WARMUP_SLICE_NANOS);
    spentNanos[kind] += System.nanoTime() - start;
  }

  // Not inlined, so that the timed loop calls the very code that the warm-up compiled.
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  private void run(Operation operation) throws IOException {
    operation.run();
  }
}
