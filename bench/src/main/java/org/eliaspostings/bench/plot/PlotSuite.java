package org.eliaspostings.bench.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.mix.TaskFile;
import org.eliaspostings.bench.query.QueryLoad;
import org.eliaspostings.bench.race.Entrant;
import org.eliaspostings.bench.race.Race;
import org.eliaspostings.bench.race.RaceSuite;
import org.eliaspostings.bench.race.Standings;

/** Size against query time, for Lucene104 and each coding. */
public final class PlotSuite implements RaceSuite {
  private static final List<Format> FORMATS =
      List.of(Format.LUCENE, Format.ADAPTIVE, Format.GAMMA, Format.DELTA);

  @Override
  public String name() {
    return "plot";
  }

  @Override
  public Race race(Session session) throws IOException {
    // A folder that cannot be made fails the run now, and not after the race.
    Files.createDirectories(session.settings().plot().toAbsolutePath().getParent());
    TaskFile tasks = QueryLoad.tasks(session.workspace());
    return QueryLoad.race(
        session, FORMATS.stream().map(format -> Entrant.of(format, tasks)).toList());
  }

  @Override
  public void print(Session session, Standings standings) throws IOException {
    double peerBytes = bytes(session, Format.LUCENE);
    Table table = new Table("format", "bytes", "size ratio", "time ratio");
    List<ScatterPlot.Point> points = new ArrayList<>();
    for (int i = 0; i < FORMATS.size(); i++) {
      double bytes = bytes(session, FORMATS.get(i));
      ScatterPlot.Point point =
          new ScatterPlot.Point(
              FORMATS.get(i).label(), bytes / peerBytes, standings.mean(i).over(standings.mean(0)));
      points.add(point);
      table.row(point.label(), bytes, point.size(), point.time());
    }
    Files.writeString(
        session.settings().plot(),
        new ScatterPlot(points)
            .svg("Size against speed on " + session.workspace().corpus().name()));
    session.print(
        "Size against speed",
        "All the format's files, with positions, and the geometric mean of the query classes. The plot is in `"
            + session.settings().plot()
            + "`.",
        table);
  }

  private static double bytes(Session session, Format format) throws IOException {
    try (OpenIndex index = OpenIndex.of(session.workspace().index(format))) {
      return (double) index.postingsBytes();
    }
  }
}
