package org.eliaspostings.cli.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lines a header up with its rows. A marker before the names, as in "# id freq", is no column. */
final class Alignment {
  /** The markers of luceneutil's line files, and of Zeek's and W3C's logs. */
  private static final Pattern SURE_MARKER =
      Pattern.compile("(?i)FIELDS_HEADER_INDICATOR#*|#\\s*(fields|columns):?");

  /** These may as well name a column, as "#" does that of row numbers. */
  private static final Pattern MARKER = Pattern.compile("\\p{Punct}+|.*:|.*##");

  private Alignment() {}

  /** The header without the markers that its rows have no cells for. */
  static Row unmarked(Row header, List<Row> below, Dialect dialect) {
    String first = header.cell(0);
    // Before a space, a marker is far more often a comment's than a column's name.
    boolean lacksColumn =
        isWider(header, below) || (dialect.delimiter() == ' ' && !areNumbered(below));
    boolean isMarker =
        SURE_MARKER.matcher(first).matches() || (MARKER.matcher(first).matches() && lacksColumn);
    if (!isMarker || header.width() < 2) {
      return header;
    }
    List<String> names = header.cells().subList(1, header.cells().size());
    return unmarked(new Row(header.line(), names, header.followsRule()), below, dialect);
  }

  /** Whether the names may belong to other cells than those below them. */
  static boolean isDoubtful(Row header, List<Row> below) {
    return MARKER.matcher(header.cell(0)).matches() || isWider(header, below);
  }

  /** A row's cells under their names, for the user to check. */
  static String describe(Row header, Row row, List<Integer> columns) {
    return columns.stream()
        .map(column -> header.cell(column) + " = " + Table.quote(row.cell(column)))
        .collect(Collectors.joining(", "));
  }

  private static boolean areNumbered(List<Row> rows) {
    int first = !rows.isEmpty() && rows.getFirst().cell(0).equals("0") ? 0 : 1;
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(first + i)));
  }

  private static boolean isWider(Row header, List<Row> below) {
    List<Row> data = below.stream().filter(row -> !row.cell(0).equals(header.cell(0))).toList();
    long narrower =
        data.stream()
            .filter(row -> row.cells().size() < header.cells().size())
            .filter(row -> row.width() < header.width())
            .count();
    return 2 * narrower > data.size();
  }
}
