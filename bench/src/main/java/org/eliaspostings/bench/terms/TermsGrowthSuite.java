package org.eliaspostings.bench.terms;

import java.io.IOException;
import java.util.List;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.Keys;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.mix.Mix;
import org.eliaspostings.bench.mix.TaskFile;

/** What ten times the terms cost a look-up. */
public final class TermsGrowthSuite implements Suite {
  private static final int FEW = Keys.USUAL_COUNT / 5;
  private static final int MANY = 10 * FEW;
  private static final List<TermsClass> CLASSES = List.of(TermsClass.HIT, TermsClass.MISS);
  private static final Timing TIMING = new Timing(1500, 5, 40);

  @Override
  public String name() {
    return "terms-growth";
  }

  @Override
  public void run(Session session) throws IOException {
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
    List<Mix.Row> rows = new Mix(session, tasks, List.of(".*"), TIMING).rows(trial -> trial);
    Table table =
        new Table(
            "ns a look-up", Table.count(FEW) + " terms", Table.count(MANY) + " terms", "growth");
    for (TermsClass kind : CLASSES) {
      // The command line may have chosen among the classes.
      List<Mix.Row> both = rows.stream().filter(row -> TermsClass.of(row.kind()) == kind).toList();
      if (both.size() == 2) {
        addRow(table, kind, Format.LUCENE, both.get(0).peer(), both.get(1).peer());
        addRow(table, kind, Format.ADAPTIVE, both.get(0).ours(), both.get(1).ours());
      }
    }
    session.print(
        "Ten times the terms",
        "UUIDs. Growth with the logarithm would be 1.2, before the misses of the processor's caches.",
        table);
  }

  private static void addRow(
      Table table, TermsClass kind, Format format, Measurement few, Measurement many) {
    table.row(
        kind.on(format.label()).replace('-', ' '),
        few.nanos() / kind.tasks(),
        many.nanos() / kind.tasks(),
        many.over(few));
  }
}
