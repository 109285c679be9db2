package org.eliaspostings.bench.terms;

import java.io.IOException;
import java.util.List;
import org.eliaspostings.bench.data.Keys;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.mix.TaskFile;
import org.eliaspostings.bench.race.Entrant;
import org.eliaspostings.bench.race.Race;
import org.eliaspostings.bench.race.RaceSuite;
import org.eliaspostings.bench.race.Standings;

/** Every class of work on the dictionaries of the corpus, of UUIDs and of URLs. */
public final class TermsSuite implements RaceSuite {
  private static final List<String> DICTIONARIES = List.of("text", "uuids", "urls");
  private static final List<TermsClass> CLASSES = List.of(TermsClass.values());
  private static final Timing TIMING = new Timing(12_000, 12, 0);

  @Override
  public String name() {
    return "terms";
  }

  @Override
  public List<String> classes() {
    return TermsDrawer.labels(DICTIONARIES, CLASSES);
  }

  static TaskFile tasks(Workspace workspace, int keys) {
    return TermsDrawer.tasks(
        "terms",
        DICTIONARIES,
        CLASSES,
        format ->
            List.of(
                workspace.index(format),
                Keys.UUIDS.index(workspace, keys, format),
                Keys.URLS.index(workspace, keys, format)));
  }

  @Override
  public Race race(Session session) throws IOException {
    TaskFile tasks = tasks(session.workspace(), Keys.USUAL_COUNT);
    return new Race(session, Entrant.sides(session, tasks), List.of(".*"), TIMING);
  }

  @Override
  public void print(Session session, Standings standings) {
    session.print(
        "Terms",
        "The corpus's words, and "
            + Table.count(Keys.USUAL_COUNT)
            + " made-up keys of each kind. "
            + standings.note(),
        standings.table());
  }
}
