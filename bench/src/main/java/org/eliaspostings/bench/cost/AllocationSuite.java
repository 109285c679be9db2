package org.eliaspostings.bench.cost;

import java.io.IOException;
import java.util.List;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.harness.Trial;

/** Heap allocation for each page, by the way through a list. */
public final class AllocationSuite implements Suite {
  /** Until the JIT has compiled a vector loop it boxes vectors, and some loops run seldom. */
  private static final Timing TIMING = new Timing(4000, 3, 100);

  private static final int PAGE = 256;

  @Override
  public String name() {
    return "allocation";
  }

  @Override
  public void run(Session session) throws IOException {
    Table table = new Table("calls", "Lucene104 bytes", "Elias104 bytes", "time ratio");
    for (Walk walk : Walk.values()) {
      List<Measurement> both =
          session.measureSettled(
              TIMING,
              List.of(trial(session, walk, Format.LUCENE), trial(session, walk, Format.ADAPTIVE)));
      table.row(
          walk.label,
          bytesForEachPage(both.get(0)),
          bytesForEachPage(both.get(1)),
          both.get(1).over(both.get(0)));
    }
    session.print(
        "Allocation while iterating",
        "Bytes allocated for each "
            + PAGE
            + " postings in the second half of the "
            + AllocationBenchmark.LISTS
            + " longest lists.",
        table);
  }

  private static Trial trial(Session session, Walk walk, Format format) throws IOException {
    return Trial.of(AllocationBenchmark.class, "iterate")
        .with("index", session.workspace().index(format))
        .with("walk", walk);
  }

  private static double bytesForEachPage(Measurement walk) {
    return walk.counter("bytes") / walk.counter("postings") * PAGE;
  }
}
