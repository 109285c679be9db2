package org.eliaspostings.bench.query;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.mix.TaskFile;
import org.eliaspostings.bench.race.Entrant;
import org.eliaspostings.bench.race.Race;
import org.eliaspostings.bench.race.Standings;

/** The query classes on the corpus's index, as the suites time them. */
public final class QueryLoad {
  static final Timing TIMING = new Timing(12_000, 12, 0);

  private QueryLoad() {}

  /** Returns a race at the classes that are drawn by tier, unless the command line chose some. */
  public static Race race(Session session, List<Entrant> entrants) throws IOException {
    return new Race(
        session, entrants, classNames().stream().filter(QueryLoad::isDrawn).toList(), TIMING);
  }

  /** Returns the queries of all classes. */
  public static TaskFile tasks(Workspace workspace) {
    return new TaskFile(
        "queries",
        classNames(),
        QueryWorkload.class,
        format -> List.of(workspace.index(format)),
        indexes -> {
          QueryDrawer drawer = new QueryDrawer(workspace.corpus(), indexes.getFirst());
          List<List<String>> stretches = WordsInARow.draw(workspace.corpus());
          Map<String, List<List<String>>> queries = new HashMap<>();
          for (QueryClass kind : QueryClass.values()) {
            queries.put(kind.label(), kind.isWordsInARow() ? stretches : drawer.draw(kind));
          }
          return queries;
        });
  }

  /** Returns the names of all classes. */
  static List<String> classNames() {
    return Stream.of(QueryClass.values()).map(QueryClass::label).toList();
  }

  /** Tells whether a class's terms are drawn by tier, and are not words in a row. */
  static boolean isDrawn(String kind) {
    return !QueryClass.of(kind).isWordsInARow();
  }

  /** Prints a table for the drawn classes and one for words in a row, each with its own mean. */
  static void print(Session session, String setting, Standings standings) {
    Predicate<String> drawn = QueryLoad::isDrawn;
    if (standings.classes().stream().anyMatch(drawn)) {
      session.print("Queries" + setting, standings.note(), standings.table(drawn));
    }
    if (!standings.classes().stream().allMatch(drawn)) {
      session.print("Words in a row" + setting, standings.note(), standings.table(drawn.negate()));
    }
  }
}
