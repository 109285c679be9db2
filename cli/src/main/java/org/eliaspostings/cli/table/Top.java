package org.eliaspostings.cli.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What stands above a table's data.
 *
 * @param header the row that names the columns, if there is one
 * @param firstDataRow the index of the first row below any titles and header
 * @param isGuess whether the first row of the table could as well be the other thing
 */
record Top(@Nullable Row header, int firstDataRow, boolean isGuess) {
  private static final Pattern COLUMN_NAME =
      Pattern.compile(
          "(?i)(\\w*_|doc|p|q)?ids?|docno|name|title|text|body|contents?|passage|url|key|freq");
  private static final Pattern MISSING = Pattern.compile("(?i)nan?|null|none|#?n/a|\\\\N|-*");

  /** The header is the row that has the names, unless the rows around it show it to be data. */
  static Top named(Sample sample, List<String> names, boolean isDemanded) {
    List<Row> rows = sample.rows();
    int index = sample.rowNaming(names);
    if (index < 0 || (!isDemanded && isAmidData(rows, index))) {
      return new Top(null, 0, false);
    }
    return new Top(rows.get(index), index + 1, false);
  }

  /** Judges the first full row by the rows below it, since no name is there to look for. */
  static Top unnamed(Sample sample, @Nullable Boolean hasHeader) {
    List<Row> rows = sample.rows();
    int start = 0;
    while (start < Math.min(rows.size() - 1, Sample.MAX_TITLES) && isTitle(sample, start)) {
      start++;
    }
    if (rows.isEmpty() || Boolean.FALSE.equals(hasHeader)) {
      return new Top(null, 0, false);
    }
    Row row = rows.get(start);
    List<Row> below = rows.subList(start + 1, rows.size());
    if (hasHeader != null || isRuledOff(below)) {
      return new Top(row, start + 1, false);
    }
    if (isHeader(row, below)) {
      return new Top(row, start + 1, true);
    }
    // Without a header below it, a row with empty cells is data and no title.
    int first = 0;
    while (first < start && rows.get(first).cells().size() == 1) {
      first++;
    }
    boolean mayBeHeader =
        countsColumns(row, 0)
            || hasColumnName(row)
            || columns(row, i -> lacksDigitsOfColumn(row, below, i)) > 0
            || columns(row, i -> sharesDigitsOfColumn(row, below, i)) == 0;
    return new Top(null, first, mayBeHeader);
  }

  /** The same, without a marker before the header's names. */
  Top unmarked(Sample sample) {
    return header == null
        ? this
        : new Top(
            Alignment.unmarked(header, data(sample), sample.dialect()), firstDataRow, isGuess);
  }

  List<Row> data(Sample sample) {
    return sample.rows().subList(firstDataRow, sample.rows().size());
  }

  private static boolean isTitle(Sample sample, int index) {
    Row row = sample.rows().get(index);
    if (sample.usualSize() == 1 || row.cells().stream().anyMatch(Sample::isNumber)) {
      return false;
    }
    boolean isPadded = row.width() == 1 && row.cells().size() > 1;
    List<Row> below = sample.rows().subList(index + 1, sample.rows().size());
    if (row.cells().size() == 1) {
      return true;
    }
    // A short or padded row is a title only above something like a header.
    return (isPadded || row.cells().size() < sample.usualSize())
        && below.stream()
            .filter(next -> next.width() > 1 && next.cells().size() >= sample.usualSize())
            .findFirst()
            .filter(
                next -> next.cells().stream().noneMatch(Top::hasDigit) || isNumberedByPandas(next))
            .isPresent();
  }

  private static boolean isRuledOff(List<Row> below) {
    return !below.isEmpty()
        && below.getFirst().followsRule()
        && (below.size() == 1 || !below.get(1).followsRule());
  }

  private static boolean isHeader(Row row, List<Row> below) {
    long names = row.cells().stream().filter(COLUMN_NAME.asMatchPredicate()).count();
    if (2 * names > row.cells().size() && row.cells().stream().noneMatch(Top::hasDigit)) {
      return true;
    }
    if (below.isEmpty()) {
      return false;
    }
    if (isNumberedByPandas(row) && !below.getFirst().cell(0).isEmpty()) {
      return true;
    }
    if (row.cells().size() > 1
        && countsColumns(row, 0)
        && columns(row, i -> below.stream().noneMatch(next -> next.cell(i).matches("\\d*"))) > 0) {
      return true;
    }
    boolean looksLikeData =
        columns(row, i -> sharesDigitsOfColumn(row, below, i) || isProse(row.cell(i))) > 0;
    return columns(row, i -> lacksDigitsOfColumn(row, below, i)) > 0
        && (names > 0 || !looksLikeData);
  }

  /** pandas numbers the columns that have no name, and leaves the index's name empty. */
  private static boolean isNumberedByPandas(Row row) {
    return row.cell(0).isEmpty() && countsColumns(row, 1);
  }

  private static boolean isProse(String cell) {
    return cell.chars().filter(c -> c == ' ').count() >= 3;
  }

  private static boolean isAmidData(List<Row> rows, int index) {
    if (index == 0) {
      return false;
    }
    Row row = rows.get(index);
    List<Row> around = rows.subList(index - 1, Math.min(rows.size(), index + 2));
    return around.getFirst().cells().size() == row.cells().size()
        && around.getFirst().filled() > 1
        && columns(row, i -> around.stream().allMatch(next -> hasDigit(next.cell(i)))) > 0
        && columns(row, i -> lacksDigitsOfColumn(row, around.subList(2, around.size()), i)) == 0;
  }

  /** Whether the cells from this one on are 0, 1, 2 and so on. */
  private static boolean countsColumns(Row row, int from) {
    return row.width() > from
        && IntStream.range(from, row.width()).allMatch(i -> spells(row.cell(i), i - from));
  }

  /** A header that went through a spreadsheet may have "0.0" for 0. */
  private static boolean spells(String cell, int number) {
    try {
      return cell.length() < 30 && new BigDecimal(cell).compareTo(BigDecimal.valueOf(number)) == 0;
    } catch (NumberFormatException text) {
      return false;
    }
  }

  private static boolean hasColumnName(Row row) {
    return row.cells().stream().anyMatch(COLUMN_NAME.asMatchPredicate());
  }

  private static boolean lacksDigitsOfColumn(Row row, List<Row> below, int column) {
    String cell = row.cell(column);
    return !MISSING.matcher(cell).matches() && !hasDigit(cell) && hasCodes(below, column);
  }

  private static boolean sharesDigitsOfColumn(Row row, List<Row> below, int column) {
    String cell = row.cell(column);
    return Sample.isNumber(cell) || (isCode(cell) && hasCodes(below, column));
  }

  /** Whether a column holds numbers, dates or IDs, but for a few cells such as "Total". */
  private static boolean hasCodes(List<Row> rows, int column) {
    List<String> cells =
        rows.stream()
            .map(row -> row.cell(column))
            .filter(MISSING.asMatchPredicate().negate())
            .toList();
    return !cells.isEmpty() && 4 * cells.stream().filter(Top::isCode).count() >= 3L * cells.size();
  }

  private static boolean isCode(String cell) {
    return hasDigit(cell) && (cell.indexOf(' ') < 0 || cell.matches("[-+\\d\\s:./]*+"));
  }

  private static boolean hasDigit(String cell) {
    return cell.chars().anyMatch(Character::isDigit);
  }

  private static long columns(Row row, Predicate<Integer> which) {
    return IntStream.range(0, row.cells().size()).boxed().filter(which).count();
  }
}
