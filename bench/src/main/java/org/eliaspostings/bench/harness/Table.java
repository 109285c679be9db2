package org.eliaspostings.bench.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eliaspostings.bench.data.Format;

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

  /** Starts a table for {@link #millis}. */
  public static Table ofMillis() {
    return new Table(
        "work", Format.LUCENE.label() + " ms", Format.ADAPTIVE.label() + " ms", "ratio", "by fork");
  }

  /** Adds a row that compares our time with the peer's. */
  public Table millis(String work, Measurement peer, Measurement ours) {
    return row(work, peer.nanos() / 1e6, ours.nanos() / 1e6, ours.over(peer), ours.rangeOver(peer));
  }

  /** Formats a whole number. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Formats a ratio of sizes, which is exact and so gets a digit more than one of times. */
  public static String sizeRatio(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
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
