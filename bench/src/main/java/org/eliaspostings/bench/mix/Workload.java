package org.eliaspostings.bench.mix;

import java.io.IOException;
import java.util.List;
import org.eliaspostings.bench.data.OpenIndex;

/**
 * Turns the lines of a {@link TaskFile} into operations on open indexes. A fork knows a workload by
 * its class's name, so each has a public constructor that takes the list of indexes.
 */
public interface Workload {
  /** Returns the operation of a class of task on the given arguments. */
  Operation prepare(String kind, List<String> arguments) throws IOException;

  /** Creates the named workload. */
  static Workload on(String className, List<OpenIndex> indexes) {
    try {
      return Class.forName(className)
          .asSubclass(Workload.class)
          .getConstructor(List.class)
          .newInstance(indexes);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot create the workload " + className, e);
    }
  }
}
