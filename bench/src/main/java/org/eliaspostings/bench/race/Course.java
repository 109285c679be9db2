package org.eliaspostings.bench.race;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.mix.Operation;
import org.eliaspostings.bench.mix.Task;
import org.eliaspostings.bench.mix.TaskFile;
import org.eliaspostings.bench.mix.Workload;

/** One JVM's tasks, ready to run on its open indexes. Each task checks its own answer. */
final class Course implements Closeable {
  private final List<OpenIndex> open = new ArrayList<>();
  private final Map<String, List<Operation>> byClass = new LinkedHashMap<>();

  /** Takes what {@link #arguments} returns. */
  Course(List<String> arguments) throws IOException {
    boolean mapped = Boolean.parseBoolean(arguments.get(2));
    for (String name : arguments.subList(3, arguments.size())) {
      Path folder = Path.of(name);
      open.add(mapped ? OpenIndex.of(folder) : OpenIndex.of(new NIOFSDirectory(folder)));
    }
    Workload workload = Workload.on(arguments.get(0), open);
    for (Task task : TaskFile.readInOrder(Path.of(arguments.get(1)))) {
      byClass.computeIfAbsent(task.kind(), k -> new ArrayList<>()).add(task.checkedOn(workload));
    }
  }

  /** Describes a course to another JVM. */
  static List<String> arguments(Entrant entrant, Path tasks, List<Path> indexes) {
    List<String> arguments = new ArrayList<>();
    arguments.add(entrant.tasks().workload().getName());
    arguments.add(tasks.toString());
    arguments.add(Boolean.toString(entrant.mapped()));
    indexes.forEach(index -> arguments.add(index.toString()));
    return arguments;
  }

  /** Returns the tasks of each class. */
  List<List<Operation>> classes() {
    return List.copyOf(byClass.values());
  }

  /**
   * Runs each task of a class once, and returns the nanoseconds of each.
   *
   * @param start the share of the class to skip at first, so that threads are at different tasks
   */
  long[] pass(String kind, double start) throws IOException {
    List<Operation> tasks = Objects.requireNonNull(byClass.get(kind), kind);
    long[] nanos = new long[tasks.size()];
    int first = (int) (start * nanos.length);
    for (int i = 0; i < nanos.length; i++) {
      int task = (first + i) % nanos.length;
      nanos[task] = time(tasks.get(task));
    }
    return nanos;
  }

  static long time(Operation operation) throws IOException {
    long start = System.nanoTime();
    operation.run();
    return System.nanoTime() - start;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(open);
  }
}
