package org.eliaspostings.bench.query;

import java.io.IOException;
import java.util.List;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.race.Entrant;
import org.eliaspostings.bench.race.Race;
import org.eliaspostings.bench.race.RaceSuite;
import org.eliaspostings.bench.race.Standings;

/** Every query class beside Lucene104, under one JVM setting, on files that are mapped or read. */
public record QuerySuite(String name, Jvm jvm, boolean mapped) implements RaceSuite {
  @Override
  public List<String> classes() {
    return QueryLoad.classNames();
  }

  @Override
  public Race race(Session session) throws IOException {
    List<Entrant> entrants =
        Entrant.sides(session, QueryLoad.tasks(session.workspace())).stream()
            .map(entrant -> mapped ? entrant.on(jvm) : entrant.on(jvm).unmapped())
            .toList();
    return new Race(session, entrants, List.of(".*"), QueryLoad.TIMING);
  }

  @Override
  public void print(Session session, Standings standings) {
    QueryLoad.print(session, mapped ? ": " + jvm.label() : " on NIOFSDirectory", standings);
  }
}
