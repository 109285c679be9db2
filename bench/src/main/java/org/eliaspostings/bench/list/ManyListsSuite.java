package org.eliaspostings.bench.list;

import java.io.IOException;
import java.util.List;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.harness.Trial;

/** How the time of combining lists grows with their number. */
public final class ManyListsSuite implements Suite {
  private static final int LISTS = 1000;
  private static final int ROUNDS = 5;

  @Override
  public String name() {
    return "many-lists";
  }

  @Override
  public void run(Session session) throws IOException {
    int tasks = ManyListsWork.SHAPES.size() * ManyListsWork.OPERATIONS.size();
    Trial trial = Trial.of(ManyListsBenchmark.class, "work").with("lists", LISTS);
    Measurement all =
        session.measureSettled(new Timing(4000, ROUNDS * 2 * tasks, 40), List.of(trial)).getFirst();
    Table table = new Table("lists", "call", "1,000 lists, ms", "10,000, ms", "ratio", "by fork");
    int task = 0;
    for (String shape : ManyListsWork.SHAPES) {
      for (String operation : ManyListsWork.OPERATIONS) {
        Measurement few = all.turn(task, 2 * tasks);
        Measurement many = all.turn(tasks + task, 2 * tasks);
        table.row(
            shape,
            operation,
            few.nanos() / 1e6,
            many.nanos() / 1e6,
            many.over(few),
            many.rangeOver(few));
        task++;
      }
    }
    session.print(
        "Many lists",
        "Each list has 100 random IDs. A ratio of 10 means that the time grows with the IDs.",
        table);
  }
}
