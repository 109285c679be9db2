package org.eliaspostings.bench.query;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eliaspostings.bench.data.Shape;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.mix.TaskFile;
import org.eliaspostings.bench.race.Entrant;
import org.eliaspostings.bench.race.Race;
import org.eliaspostings.bench.race.RaceSuite;
import org.eliaspostings.bench.race.Standings;

/** Learned sparse scoring, negation, short lists, and postings behind a wrapper. */
public final class SpecialSuite implements RaceSuite {
  private static final Timing TIMING = new Timing(12_000, 12, 0);

  @Override
  public String name() {
    return "queries-special";
  }

  @Override
  public List<String> classes() {
    return Stream.of(SpecialClass.values()).map(SpecialClass::label).toList();
  }

  TaskFile tasks(Workspace workspace, long characters) throws IOException {
    return new TaskFile(
        name() + workspace.corpus().cutAt(characters),
        classes(),
        SpecialWorkload.class,
        format ->
            List.of(workspace.index(format), workspace.index(Shape.FEATURES, characters, format)),
        indexes -> {
          QueryDrawer text = new QueryDrawer(indexes.get(0));
          QueryDrawer features = new QueryDrawer(indexes.get(1));
          Map<String, List<List<String>>> queries = new HashMap<>();
          for (SpecialClass kind : SpecialClass.values()) {
            queries.put(
                kind.label(),
                kind.features() == 0 ? text.draw(kind.tiers()) : features.draw(sparseTiers(kind)));
          }
          return queries;
        });
  }

  /** A model expands a query with common and rare words alike. A filter is a common word. */
  private static List<Tier> sparseTiers(SpecialClass kind) {
    List<Tier> cycle = List.of(Tier.HIGH, Tier.MID, Tier.MID, Tier.LOW);
    return Stream.iterate(0, i -> i + 1)
        .limit(kind.features() + (kind.isFiltered() ? 1L : 0L))
        .map(i -> cycle.get(i % cycle.size()))
        .toList();
  }

  @Override
  public Race race(Session session) throws IOException {
    TaskFile tasks = tasks(session.workspace(), session.settings().characters());
    return new Race(session, Entrant.sides(session, tasks), List.of(".*"), TIMING);
  }

  @Override
  public void print(Session session, Standings standings) {
    session.print("Special queries", standings.note(), standings.table());
  }
}
