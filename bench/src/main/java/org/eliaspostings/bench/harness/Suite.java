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

  /** Measures through {@link Session#measure}, and prints through {@link Session#print}. */
  void run(Session session) throws IOException;
}
