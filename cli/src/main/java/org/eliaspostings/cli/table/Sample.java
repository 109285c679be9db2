package org.eliaspostings.cli.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Notes;

/**
 * The first rows of a table, as one dialect splits them.
 *
 * @param usualSize the number of cells that most rows have
 */
record Sample(Dialect dialect, List<Row> rows, int usualSize) {
  /** The most rows above a header. */
  static final int MAX_TITLES = 50;

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?\\d++([.,]\\d++){0,5}([eE][+-]?\\d++)?");

  static Sample of(String head, Dialect dialect) throws IOException {
    RowReader reader =
        new RowReader(new BufferedReader(new StringReader(head)), "", dialect, new Notes());
    List<Row> rows = new ArrayList<>();
    try {
      for (Row row = reader.next(); row != null && rows.size() < 2 * MAX_TITLES; ) {
        rows.add(row);
        row = reader.next();
      }
    } catch (InputException ignored) {
      // The dialect is wrong, or the head ends inside a quoted cell. The rows so far still tell.
    }
    int usualSize =
        rows.stream()
            .map(row -> row.cells().size())
            .distinct()
            .max(
                Comparator.comparingLong((Integer size) -> count(rows, size))
                    .thenComparing(size -> size))
            .orElse(1);
    return new Sample(dialect, rows, usualSize);
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** The index of the row that has all these names, or -1. A title may have them too. */
  int rowNaming(List<String> names) {
    int[] naming =
        IntStream.range(0, Math.min(rows.size(), MAX_TITLES + 1))
            .filter(i -> names.stream().noneMatch(name -> rows.get(i).find(name).isEmpty()))
            .toArray();
    // A comment may mention the names above the header that has them.
    return IntStream.of(naming)
        .filter(i -> rows.get(i).filled() > 1)
        .filter(i -> !isCommentAbove(i, naming))
        .findFirst()
        .orElse(naming.length == 0 ? -1 : naming[0]);
  }

  /** The share of the rows that split into several cells. */
  double splitShare() {
    return share(row -> row.cells().size() > 1);
  }

  /** The share of the rows that have the usual number of cells, if that is several. */
  double evenShare() {
    return usualSize > 1 ? share(row -> row.cells().size() == usualSize) : 0;
  }

  /** Whether some column holds numbers, as a wrong delimiter seldom gives. */
  boolean hasNumberColumn() {
    return IntStream.range(0, usualSize)
        .anyMatch(column -> share(row -> isNumber(row.cell(column))) >= 0.5);
  }

  private boolean isCommentAbove(int row, int[] naming) {
    return IntStream.of(naming)
        .anyMatch(i -> i > row && IntStream.range(row, i).allMatch(this::isComment));
  }

  private boolean isComment(int row) {
    return rows.get(row).cell(0).startsWith("#");
  }

  private double share(Predicate<Row> which) {
    return rows.stream().filter(which).count() / (double) Math.max(1, rows.size());
  }

  private static long count(List<Row> rows, int size) {
    return rows.stream().filter(row -> row.cells().size() == size).count();
  }
}
