package org.eliaspostings.bench.query;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.mix.Mix;
import org.eliaspostings.bench.mix.TaskFile;

/** The query classes on the corpus's index, as the suites time them. */
public final class QueryLoad {
  /** For suites that have many forks to run. */
  static final Timing BRIEF = new Timing(7000, 3, 30);

  private QueryLoad() {}

  /** Returns every class, unless the command line chose some. */
  public static Mix all(Session session) throws IOException {
    return new Mix(
        session,
        tasks(session.workspace()),
        List.of(".*"),
        new Timing(Session.SETTLED_MILLIS, 5, 80));
  }

  /** Returns a class of each operator with a short warm-up. */
  static Mix few(Session session) throws IOException {
    return new Mix(
        session,
        tasks(session.workspace()),
        List.of("term-high", "(count-)?(and|or|phrase)-high-mid"),
        new Timing(8_000, 3, 80));
  }

  /** Returns the names of all classes. */
  static List<String> classNames() {
    return Stream.of(QueryClass.values()).map(QueryClass::label).toList();
  }

  static TaskFile tasks(Workspace workspace) {
    return new TaskFile(
        "queries",
        classNames(),
        QueryWorkload.class,
        format -> List.of(workspace.index(format)),
        indexes -> {
          QueryDrawer drawer = new QueryDrawer(workspace.corpus(), indexes.getFirst());
          Map<String, List<List<String>>> queries = new HashMap<>();
          for (QueryClass kind : QueryClass.values()) {
            queries.put(kind.label(), drawer.draw(kind));
          }
          return queries;
        });
  }

  /** Times both formats under a JVM setting, and prints a row for each class. */
  static void compare(Session session, Mix mix, Jvm jvm) throws IOException {
    session.print(
        "Queries: " + jvm.label(), mix.note(jvm), Mix.table(mix.rows(trial -> trial.on(jvm))));
  }
}
