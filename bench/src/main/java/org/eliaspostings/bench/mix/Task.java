package org.eliaspostings.bench.mix;

import java.io.IOException;
import java.util.List;

/** An operation as text, with the digest of what Lucene's own format answers. */
public record Task(String kind, List<String> arguments, long expected) {
  /** Returns an operation that throws if its answer differs. */
  public Operation checkedOn(Workload workload) throws IOException {
    Operation operation = workload.prepare(kind, arguments);
    return () -> {
      if (operation.run() != expected) {
        throw new IllegalStateException("not Lucene's answer for " + kind + " " + arguments);
      }
      return expected;
    };
  }
}
