package org.eliaspostings.bench.query;

import java.io.IOException;
import java.util.List;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.race.Entrant;
import org.eliaspostings.bench.race.Race;

/** Shows which decoder starts, and at what cost, where the Vector API would be emulated. */
public final class LimitedJvmSuite implements Suite {
  private static final List<String> CLASSES =
      List.of("term-high", "(count-)?(and|or|phrase)-high-mid");
  private static final Timing TIMING = new Timing(10_000, 12, 0);

  @Override
  public String name() {
    return "limited";
  }

  @Override
  public void run(Session session) throws IOException {
    List<Entrant> sides = Entrant.sides(session, QueryLoad.tasks(session.workspace()));
    for (Jvm jvm : List.of(Jvm.NO_C2, Jvm.NO_AVX)) {
      if (jvm.isAvailable()) {
        List<Entrant> entrants = sides.stream().map(entrant -> entrant.on(jvm)).toList();
        Race race = new Race(session, entrants, CLASSES, TIMING);
        QueryLoad.print(session, ": " + jvm.label(), race.run());
      }
    }
  }
}
