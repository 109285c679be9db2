package org.eliaspostings.bench.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.Keys;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.harness.Trial;

/** Updates by key with frequent reopens. */
public final class UpdatingSuite implements Suite {
  private static final Timing TIMING = new Timing(4000, 5, 200);

  @Override
  public String name() {
    return "updates";
  }

  @Override
  public void run(Session session) throws IOException {
    List<Trial> trials = new ArrayList<>();
    for (Format format : Format.COMPARED) {
      trials.add(
          Trial.of(UpdatingBenchmark.class, "update")
              .with("index", Keys.UUIDS.index(session.workspace(), Keys.USUAL_COUNT, format))
              .with("format", format));
    }
    List<Measurement> both = session.measure(TIMING, trials);
    session.print(
        "Updates by key",
        Table.count(UpdatingBenchmark.UPDATES)
            + " updates among "
            + Table.count(Keys.USUAL_COUNT)
            + " UUIDs, with a reopen after each "
            + UpdatingBenchmark.UPDATES_PER_REOPEN
            + ". A document is only its key.",
        Table.ofMillis().millis(name(), both.get(0), both.get(1)));
  }
}
