package org.eliaspostings.bench.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eliaspostings.bench.harness.Table;

/** A few labelled points as an SVG picture. */
final class ScatterPlot {
  /** Both figures are ratios to Lucene104's. */
  record Point(String label, double size, double time) {}

  /** Maps whole ticks around some values to pixels. */
  private record Axis(int firstTick, int lastTick, double step, int from, int to) {
    static Axis around(DoubleStream values, int from, int to) {
      DoubleSummaryStatistics range = values.summaryStatistics();
      double step = 0.05;
      while (range.getMax() - range.getMin() > 6 * step) {
        step *= 2;
      }
      return new Axis(
          (int) Math.max(0, range.getMin() / step - 0.5),
          (int) Math.ceil(range.getMax() / step + 0.5),
          step,
          from,
          to);
    }

    double pixel(double value) {
      return from + (to - from) * (value / step - firstTick) / (lastTick - firstTick);
    }

    double[] ticks() {
      return IntStream.rangeClosed(firstTick, lastTick).mapToDouble(tick -> tick * step).toArray();
    }
  }

  private static final int LEFT = 70;
  private static final int RIGHT = 610;
  private static final int TOP = 50;
  private static final int BOTTOM = 350;
  private static final List<String> COLOURS = List.of("#555555", "#0072b2", "#b35900", "#007a59");

  private final List<Point> points;
  private final Axis sizes;
  private final Axis times;

  ScatterPlot(List<Point> points) {
    this.points = points;
    sizes = Axis.around(points.stream().mapToDouble(Point::size), LEFT, RIGHT);
    times = Axis.around(points.stream().mapToDouble(Point::time), BOTTOM, TOP);
  }

  String svg(String title) {
    List<String> parts = new ArrayList<>();
    parts.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='640' height='410' viewBox='0 0 640 410' font-family='sans-serif' font-size='13' text-anchor='middle'>");
    parts.add("<rect width='640' height='410' fill='white'/>");
    parts.add(text(340, 28, "font-size='16'", title));
    for (double tick : sizes.ticks()) {
      parts.add(gridLine(sizes.pixel(tick), TOP, sizes.pixel(tick), BOTTOM));
      parts.add(text(sizes.pixel(tick), BOTTOM + 18, "", Table.number(tick)));
    }
    for (double tick : times.ticks()) {
      parts.add(gridLine(LEFT, times.pixel(tick), RIGHT, times.pixel(tick)));
      parts.add(text(LEFT - 8, times.pixel(tick) + 4, "text-anchor='end'", Table.number(tick)));
    }
    parts.add(text(340, BOTTOM + 44, "", "size over Lucene104's (left is smaller)"));
    parts.add(
        text(-200, 20, "transform='rotate(-90)'", "query time over Lucene104's (lower is faster)"));
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      double x = sizes.pixel(point.size());
      double y = times.pixel(point.time());
      String fill = "fill='" + COLOURS.get(i % COLOURS.size()) + "'";
      parts.add(String.format(Locale.ROOT, "<circle cx='%.1f' cy='%.1f' r='6' %s/>", x, y, fill));
      // Labels alternate below and above, so that two close points stay readable.
      parts.add(text(x, i % 2 == 0 ? y + 21 : y - 12, fill, point.label()));
    }
    return String.join("\n", parts) + "\n</svg>\n";
  }

  private static String gridLine(double x1, double y1, double x2, double y2) {
    return String.format(
        Locale.ROOT, "<path d='M%.1f %.1fL%.1f %.1f' stroke='#dddddd'/>", x1, y1, x2, y2);
  }

  private static String text(double x, double y, String attributes, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return String.format(
        Locale.ROOT, "<text x='%.1f' y='%.1f' %s>%s</text>", x, y, attributes, escaped);
  }
}
