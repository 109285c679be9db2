package org.eliaspostings.bench.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Trial;
import org.eliaspostings.bench.mix.Mix;
import org.eliaspostings.bench.query.QueryLoad;

/** Size against query time, for Lucene104 and each coding. */
public final class PlotSuite implements Suite {
  @Override
  public String name() {
    return "plot";
  }

  @Override
  public void run(Session session) throws IOException {
    Path file = session.settings().plot().toAbsolutePath();
    Files.createDirectories(file.getParent());
    Mix load = QueryLoad.all(session);
    List<Format> formats = List.of(Format.values());
    List<Trial> trials = new ArrayList<>();
    for (Format format : formats) {
      trials.add(load.trial(format));
    }
    List<Measurement> times = load.means(trials);
    Measurement peer = times.get(formats.indexOf(Format.LUCENE));
    double peerBytes = bytes(session, Format.LUCENE);
    Table table = new Table("format", "bytes", "size ratio", "time ratio");
    List<ScatterPlot.Point> points = new ArrayList<>();
    for (int i = 0; i < formats.size(); i++) {
      double bytes = bytes(session, formats.get(i));
      ScatterPlot.Point point =
          new ScatterPlot.Point(formats.get(i).label(), bytes / peerBytes, times.get(i).over(peer));
      points.add(point);
      table.row(point.label(), bytes, point.size(), point.time());
    }
    Files.writeString(
        file,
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
