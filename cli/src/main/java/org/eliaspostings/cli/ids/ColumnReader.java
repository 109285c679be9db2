package org.eliaspostings.cli.ids;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.table.Row;
import org.eliaspostings.cli.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads the IDs in one column of a table, and any freqs in another. Empty IDs are skipped. */
final class ColumnReader {
  private final IdSink sink;
  private final IdText options;
  private final String column;
  private final @Nullable String freqColumn;
  private final Table table;

  ColumnReader(BufferedReader text, IdSink sink, String column, IdText options) throws IOException {
    this.sink = sink;
    this.options = options;
    this.column = column;
    this.freqColumn = options.freqColumn();
    List<String> wanted = freqColumn == null ? List.of(column) : List.of(column, freqColumn);
    Table.Request request =
        new Table.Request(sink.file(), wanted, options.table(), /* triesSpaces= */ true);
    this.table = new Table(text, request, sink.notes());
  }

  void read() throws IOException {
    if (table.firstCells().isEmpty()) {
      table.checkFirstRows();
      return;
    }
    int index = index(column);
    int freqIndex = freqColumn == null ? -1 : index(freqColumn);
    if (index == freqIndex) {
      throw sink.fault(1, "the IDs and the freqs are the same column; name the IDs with --column");
    }
    TotalRows totals = new TotalRows(sink, options.totals(), index);
    int headings = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      if (isHeading(row, index)) {
        sink.skipped(row.cell(index), row.line());
        if (++headings > Headings.MAX_LINES) {
          throw noIds();
        }
        continue;
      }
      checkWidth(row, index);
      if (!Row.isBlank(row.cell(index)) && !totals.isTotal(row)) {
        int id = sink.parse(row.cell(index), row.line());
        sink.add(id, freqIndex < 0 ? 1 : freq(row, freqIndex), row.line());
      }
    }
    totals.refuseIfUnsure();
    if (headings > 0 && sink.isEmpty()) {
      throw noIds();
    }
  }

  private int index(String name) throws IOException {
    List<Integer> named = table.columnsNamed(name);
    if (Table.isPosition(name)) {
      int position = Integer.parseInt(name);
      if (position >= 1 && (named.isEmpty() || position <= table.firstCells().size())) {
        if (!named.isEmpty() && !named.contains(position - 1)) {
          sink.notes().add(sink.file(), "took " + name + " as a column's number, not as its name");
        }
        return position - 1;
      }
      if (named.isEmpty()) {
        throw sink.fault(1, "there is no column " + name + "; columns are numbered from 1");
      }
    }
    Row header = table.header();
    if (header == null || named.isEmpty()) {
      table.checkFirstRows();
      String names = Table.quote(String.join(", ", table.firstCells()));
      throw sink.fault(
          1,
          freqColumn == null || Table.isPosition(column) || Table.isPosition(freqColumn)
              ? "no column is named " + Table.quote(name) + " in " + names
              : "no header has both %s and %s; found %s"
                  .formatted(Table.quote(column), Table.quote(freqColumn), names));
    }
    if (named.size() > 1) {
      throw table.fault(
          header, "several columns are named " + Table.quote(name) + "; give a number");
    }
    return named.getFirst();
  }

  /** With a number for the column, any text above its first ID is a title or a header. */
  private boolean isHeading(Row row, int index) {
    return sink.isEmpty()
        && Table.isPosition(column)
        && !options.table().deniesHeader()
        && (index >= row.cells().size() || Cells.isName(row.cell(index)));
  }

  private void checkWidth(Row row, int index) {
    Row header = table.header();
    if (index >= row.cells().size()) {
      throw table.fault(row, "the row ends before column " + Table.quote(column));
    }
    if (header != null && !Table.isPosition(column) && row.width() > header.width()) {
      throw table.fault(
          row,
          "the row has %s cells, but the header has %s; is a separator unquoted, as in 1,000?"
              .formatted(row.width(), header.width()));
    }
  }

  private int freq(Row row, int index) {
    long freq = Cells.wholeNumber(row.cell(index));
    if (freq < 1 || freq > Integer.MAX_VALUE) {
      throw table.fault(
          row,
          "the freq %s is not a plain whole number from 1 to %s"
              .formatted(Table.quote(row.cell(index)), Integer.MAX_VALUE));
    }
    return (int) freq;
  }

  private InputException noIds() {
    return sink.fault(1, "column " + column + " has no IDs at the top of the file");
  }
}
