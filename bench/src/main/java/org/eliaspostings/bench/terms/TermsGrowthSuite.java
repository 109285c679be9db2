package org.eliaspostings.bench.terms;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.eliaspostings.bench.data.Keys;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.mix.TaskFile;
import org.eliaspostings.bench.race.Entrant;
import org.eliaspostings.bench.race.Race;
import org.eliaspostings.bench.race.RaceSuite;
import org.eliaspostings.bench.race.Standings;

/** What ten times the terms cost a look-up. */
public final class TermsGrowthSuite implements RaceSuite {
  private static final int FEW = Keys.USUAL_COUNT / 5;
  private static final int MANY = 10 * FEW;
  private static final List<TermsClass> CLASSES = List.of(TermsClass.HIT, TermsClass.MISS);
  private static final Timing TIMING = new Timing(3000, 20, 0);

  @Override
  public String name() {
    return "terms-growth";
  }

  @Override
  public Race race(Session session) throws IOException {
    Workspace workspace = session.workspace();
    TaskFile tasks =
        TermsDrawer.tasks(
            name(),
            List.of("few", "many"),
            CLASSES,
            format ->
                List.of(
                    Keys.UUIDS.index(workspace, FEW, format),
                    Keys.UUIDS.index(workspace, MANY, format)));
    return new Race(session, Entrant.sides(session, tasks), List.of(".*"), TIMING);
  }

  @Override
  public void print(Session session, Standings standings) {
    Table table =
        new Table(
            "ns a look-up", Table.count(FEW) + " terms", Table.count(MANY) + " terms", "growth");
    for (TermsClass kind : CLASSES) {
      // The command line may have chosen among the classes.
      if (!standings.classes().containsAll(List.of(kind.on("few"), kind.on("many")))) {
        continue;
      }
      for (int side = 0; side < standings.labels().size(); side++) {
        Measurement few = standings.time(side, kind.on("few"));
        Measurement many = standings.time(side, kind.on("many"));
        table.row(
            standings.labels().get(side) + " " + kind.name().toLowerCase(Locale.ROOT),
            few.nanos() / kind.tasks(),
            many.nanos() / kind.tasks(),
            many.over(few));
      }
    }
    session.print(
        "Ten times the terms",
        "UUIDs. Growth with the logarithm would be 1.2, before the misses of the processor's caches.",
        table);
  }
}
