package org.eliaspostings.cli.compare.report;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jsoup.nodes.Element;

/** Draws bar and line charts as inline SVG. The page's style sheet gives them their colours. */
final class Chart {
  /** How many colours the style sheet has, and so how many series a chart may have. */
  static final int COLOURS = 9;

  private static final int WIDTH = 520;
  private static final int RIGHT = WIDTH - 64;
  private static final int BAR_PITCH = 22;
  private static final int BAR_HEIGHT = 16;
  private static final int PLOT_LEFT = 48;
  private static final int PLOT_TOP = 10;
  private static final int PLOT_BOTTOM = 200;
  private static final int CHARACTER_WIDTH = 7;

  /**
   * One value for each category.
   *
   * @param name its entry in the legend
   * @param values NaN where there is none
   */
  record Series(String name, List<Double> values) {}

  private final Element figure;
  private final Element svg;

  Chart(Element parent, String title) {
    figure = parent.appendElement("figure");
    figure.appendElement("figcaption").text(title);
    svg = figure.appendElement("svg").attr("role", "img").attr("aria-label", title);
  }

  /** The most that a chart shows of these values, so that no outlier flattens the others. */
  static double limit(Collection<Double> values) {
    List<Double> sorted = values.stream().filter(value -> value > 0).sorted().toList();
    return sorted.isEmpty() ? 1 : Math.min(sorted.getLast(), 3 * sorted.get(sorted.size() / 2));
  }

  /** A bar for each name, the shortest first. One beyond the {@link #limit} is shown broken. */
  void ranking(Map<String, Double> values, String highlighted) {
    double limit = limit(values.values());
    int left = labelWidth(List.copyOf(values.keySet()));
    double scale = (RIGHT - 5 * CHARACTER_WIDTH - left) / limit;
    int top = 4;
    for (Map.Entry<String, Double> bar :
        values.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
      double value = bar.getValue();
      double end = left + (Double.isNaN(value) ? 0 : Math.min(value, limit) * scale);
      int colour = bar.getKey().equals(highlighted) ? 1 : 0;
      String tip = bar.getKey() + ": " + Figures.decimal(value);
      text(left - 8, top + BAR_HEIGHT - 4, "end", bar.getKey());
      bar(left, top, end - left, colour, tip);
      if (value > limit) {
        bar(end + 3, top, 4, colour, tip);
        bar(end + 10, top, 4, colour, tip);
        end += 14;
      }
      text(end + 6, top + BAR_HEIGHT - 4, "start", Figures.decimal(value));
      top += BAR_PITCH;
    }
    finish(top, List.of());
  }

  private void bar(double x, int top, double width, int colour, String tip) {
    mark(shape("rect", "x", x, "y", top), colour, tip)
        .attr("width", number(width))
        .attr("height", number(BAR_HEIGHT));
  }

  private static int labelWidth(List<String> labels) {
    return Math.min(WIDTH / 2, (longestLength(labels) + 2) * CHARACTER_WIDTH);
  }

  /** A horizontal bar for each category, in which the series lie end to end. */
  void bars(List<String> categories, List<Series> series, DoubleFunction<String> label) {
    double[] totals = new double[categories.size()];
    double longest = Double.MIN_NORMAL;
    for (int i = 0; i < totals.length; i++) {
      for (Series one : series) {
        totals[i] += one.values().get(i);
      }
      longest = totals[i] > longest ? totals[i] : longest;
    }
    int left = labelWidth(categories);
    double scale = (RIGHT - 2 * CHARACTER_WIDTH - left) / longest;

    for (int i = 0; i < totals.length; i++) {
      int top = i * BAR_PITCH + 4;
      int baseline = top + BAR_HEIGHT - 4;
      text(left - 8, baseline, "end", categories.get(i));
      double x = left;
      for (int s = 0; s < series.size(); s++) {
        double value = series.get(s).values().get(i);
        String tip = series.get(s).name() + ": " + label.apply(value);
        bar(x, top, value * scale, s, tip);
        x += value * scale;
      }
      text(x + 6, baseline, "start", label.apply(totals[i]));
    }
    finish(totals.length * BAR_PITCH + 4, series);
  }

  /** An upright bar for each category. */
  void columns(List<String> categories, Series series, String axis) {
    double top = axes(categories, Collections.max(series.values()), axis);
    double pitch = pitch(categories);
    for (int i = 0; i < categories.size(); i++) {
      double value = series.values().get(i);
      String tip = categories.get(i) + ": " + Figures.decimal(value) + " " + series.name();
      mark(shape("rect", "x", x(i, categories) - 0.42 * pitch, "y", y(value, top)), 0, tip)
          .attr("width", number(0.84 * pitch))
          .attr("height", number(PLOT_BOTTOM - y(value, top)));
    }
    finish(PLOT_BOTTOM + 40, List.of(series));
  }

  /** A line across the categories for each series. Outliers above the plot are left out. */
  void lines(List<String> categories, List<Series> series, String axis) {
    double largest = 0;
    for (int i = 0; i < categories.size(); i++) {
      int category = i;
      List<Double> values = series.stream().map(one -> one.values().get(category)).toList();
      largest = Math.max(largest, limit(values));
    }
    double top = axes(categories, largest, axis);
    for (int s = 0; s < series.size(); s++) {
      String name = series.get(s).name();
      StringBuilder points = new StringBuilder();
      Element line = mark(svg.appendElement("polyline"), s, name);
      for (int i = 0; i < categories.size(); i++) {
        double value = series.get(s).values().get(i);
        if (value <= top) {
          double x = x(i, categories);
          points.append(number(x)).append(',').append(number(y(value, top))).append(' ');
          String tip = name + ": " + Figures.decimal(value);
          mark(shape("circle", "cx", x, "cy", y(value, top)), s, tip).attr("r", "3");
        }
      }
      line.attr("points", points.toString().strip());
    }
    finish(PLOT_BOTTOM + 40, series);
  }

  /** Draws the grid and the labels, and returns the value at the top of the plot. */
  private double axes(List<String> categories, double largest, String axis) {
    double step = roundStep(Math.max(1, largest) / 5);
    int steps = (int) Math.ceil(Math.max(1, largest) / step);
    for (int i = 0; i <= steps; i++) {
      double y = y(i, steps);
      shape("line", "x1", PLOT_LEFT, "y1", y).attr("x2", number(WIDTH)).attr("y2", number(y));
      text(PLOT_LEFT - 6, y + 4, "end", Figures.brief(i * step));
    }
    int stride =
        (int) Math.ceil((longestLength(categories) + 1) * CHARACTER_WIDTH / pitch(categories));
    for (int i = 0; i < categories.size(); i += stride) {
      text(x(i, categories), PLOT_BOTTOM + 16, "middle", categories.get(i));
    }
    text((PLOT_LEFT + WIDTH) / 2.0, PLOT_BOTTOM + 34, "middle", axis);
    return steps * step;
  }

  /** The first of 1, 2, 5, 10, 20 and so on, at any scale, that is at least {@code least}. */
  private static double roundStep(double least) {
    double unit = Math.pow(10, Math.floor(Math.log10(least)));
    return unit * (least <= unit ? 1 : least <= 2 * unit ? 2 : least <= 5 * unit ? 5 : 10);
  }

  private static int longestLength(List<String> names) {
    return names.stream().mapToInt(String::length).max().orElse(0);
  }

  private static double pitch(List<String> categories) {
    return (double) (WIDTH - PLOT_LEFT) / categories.size();
  }

  private static double x(int category, List<String> categories) {
    return PLOT_LEFT + (category + 0.5) * pitch(categories);
  }

  private static double y(double value, double top) {
    return PLOT_BOTTOM - value / top * (PLOT_BOTTOM - PLOT_TOP);
  }

  private Element shape(String tag, String xName, double x, String yName, double y) {
    return svg.appendElement(tag).attr(xName, number(x)).attr(yName, number(y));
  }

  private void text(double x, double y, String anchor, String text) {
    shape("text", "x", x, "y", y).attr("text-anchor", anchor).text(text);
  }

  private static Element mark(Element shape, int series, String tip) {
    shape.appendElement("title").text(tip);
    return shape.addClass(colour(series));
  }

  private void finish(int height, List<Series> series) {
    svg.attributes().put("viewBox", "0 0 " + WIDTH + " " + height);
    if (series.size() > 1) {
      Element legend = figure.appendElement("ul").addClass("legend");
      for (int s = 0; s < series.size(); s++) {
        legend.appendElement("li").addClass(colour(s)).text(series.get(s).name());
      }
    }
  }

  private static String colour(int series) {
    assert series < COLOURS;
    return "c" + series;
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
