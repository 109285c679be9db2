package org.eliaspostings.cli.table;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * How a table's lines split into cells.
 *
 * @param delimiter what stands between cells; a space stands for any run of spaces
 * @param quoting what a quote at the start of a cell means
 * @param isDrawn whether the delimiters are the bars of a drawn table
 */
record Dialect(char delimiter, Quoting quoting, boolean isDrawn) {
  static final Dialect DRAWN = new Dialect('|', Quoting.TEXT, true);

  enum Quoting {
    /** It encloses the cell, as in CSV. */
    ENCLOSES,
    /** It is a character like any other. */
    TEXT,
    /** Spreadsheets quote the cells of TSV and most programs do not, so each row is judged. */
    EITHER
  }

  static Dialect of(char delimiter, @Nullable Boolean quotes) {
    Quoting usual = delimiter == '\t' || delimiter == '|' ? Quoting.EITHER : Quoting.ENCLOSES;
    return new Dialect(
        delimiter, quotes == null ? usual : quotes ? Quoting.ENCLOSES : Quoting.TEXT, false);
  }

  /** A line's cells if quotes are just text. */
  List<String> split(String line) {
    if (isDrawn) {
      return Drawing.cells(line);
    }
    List<String> cells = new ArrayList<>();
    for (int start = 0, end; start <= line.length(); start = end + 1) {
      end = line.indexOf(delimiter, start);
      end = end < 0 ? line.length() : end;
      cells.add(line.substring(start, end).strip());
    }
    return withoutPadding(cells);
  }

  List<String> withoutPadding(List<String> cells) {
    return delimiter == ' ' ? cells.stream().filter(cell -> !cell.isEmpty()).toList() : cells;
  }

  CSVFormat.Builder format() {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(delimiter != ' ');
  }

  /** The delimiter as {@code --delimiter} takes it. */
  String describe() {
    return delimiter == '\t' ? "tab" : delimiter == ' ' ? "space" : "'" + delimiter + "'";
  }
}
