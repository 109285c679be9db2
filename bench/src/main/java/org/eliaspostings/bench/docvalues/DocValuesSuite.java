package org.eliaspostings.bench.docvalues;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

/** The time of every class of work on keyword doc values, of each kind of keys. */
public final class DocValuesSuite implements RaceSuite {
  private static final Timing TIMING = new Timing(15_000, 10, 0);

  @Override
  public String name() {
    return "docvalues";
  }

  @Override
  public List<String> classes() {
    return labels();
  }

  private static List<String> labels() {
    return Stream.of(Keys.values())
        .flatMap(keys -> Stream.of(DocValuesClass.values()).map(kind -> kind.on(keys)))
        .toList();
  }

  static TaskFile tasks(Workspace workspace, int count) {
    return new TaskFile(
        "docvalues",
        labels(),
        DocValuesWorkload.class,
        format -> {
          List<Path> folders = new ArrayList<>();
          for (Keys keys : Keys.values()) {
            for (KeywordIndex way : KeywordIndex.values()) {
              folders.add(way.of(workspace, keys, count, format));
            }
          }
          return folders;
        },
        open -> draw());
  }

  /** A class has a task for each way, but a map of ordinals takes both at once. */
  private static Map<String, List<List<String>>> draw() {
    Map<String, List<List<String>>> tasks = new HashMap<>();
    for (int keys = 0; keys < Keys.values().length; keys++) {
      String number = Integer.toString(keys);
      List<List<String>> both = List.of(List.of(number, "0"), List.of(number, "1"));
      for (DocValuesClass kind : DocValuesClass.values()) {
        tasks.put(
            kind.on(List.of(Keys.values()).get(keys)),
            kind == DocValuesClass.ORDINAL_MAP ? both.subList(0, 1) : both);
      }
    }
    return tasks;
  }

  @Override
  public Race race(Session session) throws IOException {
    TaskFile tasks = tasks(session.workspace(), KeywordIndex.KEYS);
    return new Race(session, Entrant.sides(session, tasks), List.of(".*"), TIMING);
  }

  @Override
  public void print(Session session, Standings standings) {
    String note =
        Table.count(KeywordIndex.KEYS)
            + " made-up keys of each kind, once with postings and once without. "
            + standings.note();
    for (boolean terms : new boolean[] {true, false}) {
      if (standings.classes().stream().anyMatch(c -> DocValuesClass.of(c).readsTerms() == terms)) {
        session.print(
            terms ? "Doc values: their terms" : "Doc values: ordinals and writing",
            note,
            standings.table(kind -> DocValuesClass.of(kind).readsTerms() == terms));
      }
    }
  }
}
