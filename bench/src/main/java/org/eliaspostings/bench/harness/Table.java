package org.eliaspostings.bench.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A Markdown table whose columns line up in a terminal too. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table. The first column is aligned left and the others right. */
  public Table(String... headings) {
    rows.add(List.of(headings));
  }

  /** Adds a row, with each {@code Double} formatted by {@link #number}. */
  public Table row(Object... cells) {
    rows.add(
        Arrays.stream(cells).map(c -> c instanceof Double d ? number(d) : c.toString()).toList());
    return this;
  }

  /** Formats a figure with about three significant digits. */
  public static String number(double value) {
    double size = Math.abs(value);
    int decimals = size >= 100 || size == 0 ? 0 : size >= 10 ? 1 : size >= 0.2 ? 2 : 3;
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.getFirst().size()];
    Arrays.setAll(
        widths,
        c -> Math.max(3, rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0)));
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(
        1,
        IntStream.range(0, widths.length)
            .mapToObj(c -> "-".repeat(widths[c] - 1) + (c == 0 ? "-" : ":"))
            .toList());
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      for (int c = 0; c < widths.length; c++) {
        text.append(
            String.format(
                Locale.ROOT, "| %" + (c == 0 ? "-" : "") + widths[c] + "s ", line.get(c)));
      }
      text.append("|\n");
    }
    return text.toString();
  }
}
