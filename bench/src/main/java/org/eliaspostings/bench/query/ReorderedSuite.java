package org.eliaspostings.bench.query;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.ScratchDirectory;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.mix.Task;
import org.eliaspostings.bench.mix.TaskFile;
import org.eliaspostings.bench.race.Entrant;
import org.eliaspostings.bench.race.Race;
import org.eliaspostings.bench.race.RaceSuite;
import org.eliaspostings.bench.race.Standings;

/** Size and query time of both formats, before and after like documents are moved together. */
public final class ReorderedSuite implements RaceSuite {
  /** The property in which scripts/bench gives the path of the elias command. */
  private static final String COMMAND_PROPERTY = "org.eliaspostings.bench.elias";

  @Override
  public String name() {
    return "reordered";
  }

  @Override
  public Race race(Session session) throws IOException {
    Workspace workspace = session.workspace();
    List<Entrant> entrants = new ArrayList<>();
    for (TaskFile tasks :
        List.of(QueryLoad.tasks(workspace), tasks(workspace, bisection(workspace)))) {
      Format.COMPARED.forEach(format -> entrants.add(Entrant.of(format, tasks)));
    }
    return QueryLoad.race(session, entrants);
  }

  @Override
  public void print(Session session, Standings standings) throws IOException {
    Workspace workspace = session.workspace();
    Table table =
        new Table(
            "index", "bytes", "size ratio", "time ratio", "size, same order", "time, same order");
    double[] bytes = new double[standings.labels().size()];
    for (int i = 0; i < bytes.length; i++) {
      Format format = Format.COMPARED.get(i % 2);
      boolean reordered = i >= 2;
      try (OpenIndex index =
          OpenIndex.of(
              reordered
                  ? index(workspace, format, bisection(workspace))
                  : workspace.index(format))) {
        bytes[i] = (double) index.postingsBytes();
      }
      int peer = i - i % 2;
      table.row(
          format.label() + (reordered ? ", reordered" : ""),
          bytes[i],
          Table.sizeRatio(bytes[i] / bytes[0]),
          standings.mean(i).over(standings.mean(0)),
          Table.sizeRatio(bytes[i] / bytes[peer]),
          standings.mean(i).over(standings.mean(peer)));
    }
    session.print(
        "Reordered documents",
        "By `elias convert --reorder`. Ratios are over the first row, and then over"
            + " Lucene's format in the same order. A time is the geometric mean of the query classes. "
            + standings.note(),
        table);
  }

  /** Returns the same queries, with the answers of the reordered index. */
  static TaskFile tasks(Workspace workspace, Workspace.Filler reordering) {
    return new TaskFile(
        "queries-reordered",
        QueryLoad.classNames(),
        QueryWorkload.class,
        format -> List.of(index(workspace, format, reordering)),
        indexes -> {
          Map<String, List<List<String>>> queries = new HashMap<>();
          TaskFile.read(QueryLoad.tasks(workspace).in(workspace))
              .forEach(
                  (kind, tasks) -> queries.put(kind, tasks.stream().map(Task::arguments).toList()));
          return queries;
        });
  }

  private static Path index(Workspace workspace, Format format, Workspace.Filler reordering)
      throws IOException {
    return workspace.index("reordered", workspace.corpus().fingerprint(), format, reordering);
  }

  /** Runs the elias command, so that the order is the very one that users get. */
  private static Workspace.Filler bisection(Workspace workspace) {
    return writer -> {
      Path original = workspace.index(Format.LUCENE);
      try (ScratchDirectory scratch = new ScratchDirectory(original)) {
        Path reordered = scratch.getDirectory().resolve("reordered");
        Process convert =
            new ProcessBuilder(
                    System.getProperty(COMMAND_PROPERTY, "elias"),
                    "convert",
                    original.toString(),
                    reordered.toString(),
                    "--to=lucene",
                    "--reorder")
                .redirectErrorStream(true)
                .start();
        convert.getInputStream().transferTo(System.err);
        if (convert.onExit().join().exitValue() != 0) {
          throw new IOException("elias convert --reorder failed");
        }
        try (OpenIndex index = OpenIndex.of(reordered)) {
          writer.addIndexes(index.segments());
        }
      }
    };
  }
}
