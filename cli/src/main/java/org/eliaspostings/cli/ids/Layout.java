package org.eliaspostings.cli.ids;

import java.util.List;
import org.eliaspostings.cli.table.Table;

/** Watches how a file's numbers are laid out, for signs that they are not one list. */
final class Layout {
  private static final char NOTHING = 0;
  private static final char SEVERAL = 1;

  private final List<DigitGroups> groups = List.of(new DigitGroups(','), new DigitGroups(' '));

  /** What lies between the last value and the next. */
  private char gap = NOTHING;

  private long rowLine;
  private long rowValues;
  private long rowDelimiters;
  private long rows;
  private long firstRowWidth;
  private boolean sameWidths = true;
  private boolean hasDelimiters;
  private long mostValues;
  private long firstWideLine;

  static String columnAdvice(List<String> columns) {
    String names = columns.size() > 1 ? " from " + Table.quote(String.join(", ", columns)) : "";
    return "for a table, choose a column" + names + " with --column NAME or --column NUMBER";
  }

  void separator(char c) {
    gap = gap == NOTHING ? c : SEVERAL;
    rowDelimiters += c == ' ' ? 0 : 1;
  }

  void value(CharSequence cell, long line) {
    for (int i = 0; i < groups.size(); i++) {
      groups.get(i).value(cell, rowValues > 0 ? gap : NOTHING, line);
    }
    gap = NOTHING;
    rowLine = line;
    rowValues++;
  }

  void endRow() {
    if (rowValues > 0) {
      long width = rowDelimiters > 0 ? rowDelimiters + 1 : rowValues;
      if (rows++ == 0) {
        firstRowWidth = width;
      }
      sameWidths &= width == firstRowWidth;
      hasDelimiters |= rowDelimiters > 0;
      mostValues = Math.max(mostValues, rowValues);
      if (rowValues > 1 && firstWideLine == 0) {
        firstWideLine = rowLine;
      }
    }
    rowValues = 0;
    rowDelimiters = 0;
  }

  boolean isInFirstRow() {
    return rows == 0;
  }

  /** Words with only spaces between them name columns only if the rows look like a table's. */
  private boolean isTitle(String heading) {
    boolean fitsWords = mostValues == Headings.columns(heading).size() && !hasDelimiters;
    return !Headings.hasSeveralCells(heading) && !fitsWords && !(rows > 1 && sameWidths);
  }

  /** Call after the last row, with the last heading above the rows. */
  void refuseIfAmbiguous(IdSink sink, String heading) {
    List<String> columns = Headings.columns(heading);
    String orList = ", or take every number as an ID with --column all";
    if (mostValues > 1 && mostValues <= columns.size() && !isTitle(heading)) {
      throw sink.fault(
          firstWideLine, "there are several columns; " + columnAdvice(columns) + orList);
    }
    for (DigitGroups joined : groups) {
      if (joined.finishAndSuspect()) {
        throw sink.fault(
            joined.exampleLine(),
            Table.quote(joined.example())
                + " is ambiguous: thousands, or several columns? Remove the thousands separators,"
                + " choose a column with --column NUMBER"
                + orList);
      }
    }
    // Rows of one width that ascend throughout are a list that was wrapped.
    if (mostValues > 1 && rows > 1 && sameWidths && !sink.isAscending()) {
      throw sink.fault(
          firstWideLine,
          "several columns, or one unsorted list? Choose a column with --column NUMBER"
              + orList
              + " --sort");
    }
  }
}
