package org.eliaspostings.bench.codes;

import java.io.IOException;
import java.util.List;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.harness.Trial;

/** Gamma and delta from the catalogue of codes, beside dsiutils. */
public final class CodeSuite implements Suite {
  private static final int ROUNDS = 3;

  @Override
  public String name() {
    return "codes";
  }

  @Override
  public void run(Session session) throws IOException {
    List<CodeWork> all = CodeWork.all();
    Trial trial = Trial.of(CodeBenchmark.class, "work");
    List<Measurement> both =
        session.measure(
            new Timing(800, ROUNDS * all.size(), 25),
            List.of(trial.with("peer", true), trial.with("peer", false)));
    int values = CodeWork.BLOCKS * CodeWork.BLOCK_VALUES;
    Table table = new Table("work", "bit lengths", "dsiutils ns", "ours ns", "ratio", "by fork");
    for (int task = 0; task < all.size(); task++) {
      CodeWork work = all.get(task);
      Measurement peer = both.get(0).turn(task, all.size());
      Measurement ours = both.get(1).turn(task, all.size());
      table.row(
          (work.write() ? "write " : "read ") + (work.delta() ? "delta" : "gamma"),
          "1 to " + work.maxBits(),
          peer.nanos() / values,
          ours.nanos() / values,
          ours.over(peer),
          ours.rangeOver(peer));
    }
    session.print(
        "Gamma and delta",
        "Time for each of " + values + " random values, whose bit lengths are uniform.",
        table);
  }
}
