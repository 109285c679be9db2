package org.eliaspostings.bench.harness;

import java.io.IOException;
import java.util.List;

/** A group of benchmarks that prints its own tables. List a new one in {@code Main.SUITES}. */
public interface Suite {
  /** Returns the name that {@code --only} takes. */
  String name();

  /** Returns the names that {@code --classes} chooses among. */
  default List<String> classes() {
    return List.of();
  }

  /** Writes the indexes and draws the tasks that {@link #run} needs, and times nothing. */
  default void prepare(Session session) throws IOException {
    System.err.println("The suite " + name() + " prepares as it runs");
  }

  /** Measures, and prints through {@link Session#print}. */
  void run(Session session) throws IOException;
}
