package org.eliaspostings.bench.query;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.harness.Probe;
import org.eliaspostings.bench.mix.Operation;
import org.eliaspostings.bench.mix.Task;
import org.eliaspostings.bench.mix.TaskFile;

/** A program that times the opening of an index and the first queries of its JVM. */
final class FirstQueries {
  static final String OPENING = "opening the index";
  static final List<Integer> COUNTS = List.of(10, 100, 1000);

  private FirstQueries() {}

  static String label(int count) {
    return "the first " + count + " queries";
  }

  /** Takes the index's folder, and a file of tasks to run in its order. */
  public static void main(String[] args) throws IOException {
    List<Task> tasks = TaskFile.readInOrder(Path.of(args[1]));
    long start = System.nanoTime();
    try (OpenIndex index = OpenIndex.of(Path.of(args[0]))) {
      long opening = System.nanoTime() - start;
      QueryWorkload workload = new QueryWorkload(List.of(index));
      List<Operation> queries = new ArrayList<>();
      for (Task task : tasks) {
        queries.add(task.checkedOn(workload));
      }
      long[] elapsed = new long[queries.size()];
      start = System.nanoTime();
      for (int i = 0; i < elapsed.length; i++) {
        queries.get(i).run();
        elapsed[i] = System.nanoTime() - start;
      }
      Probe.report(OPENING, opening);
      COUNTS.forEach(count -> Probe.report(label(count), elapsed[count - 1]));
    }
  }
}
