package org.eliaspostings.cli.ids;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eliaspostings.cli.io.InputFile;

/** Reads the IDs in one column of a table. Empty cells are skipped. */
final class ColumnReader {
  private static final int SAMPLE_LENGTH = 1 << 18;

  private final BufferedReader text;
  private final IdSink sink;
  private final String column;
  private final boolean byNumber;
  private int index = -1;
  private int headerWidth = Integer.MAX_VALUE;
  private int headings;
  private long rowLine = 1;
  private long rowLength;

  /** The likeliest header, to show when it lacks the column. */
  private List<String> widest = List.of();

  ColumnReader(BufferedReader text, IdSink sink, String column) {
    this.text = text;
    this.sink = sink;
    this.column = column;
    this.byNumber = column.matches("[+-]?\\d{1,9}");
  }

  void read() throws IOException {
    if (byNumber) {
      index = Integer.parseInt(column) - 1;
      if (index < 0) {
        throw sink.fault(1, "there is no column " + column + "; columns are numbered from 1");
      }
    }
    List<String> sample = peekLines();
    Dialect dialect = Dialect.of(sample, byNumber ? null : column);
    try (CSVParser parser = dialect.parser(new RowLimit())) {
      for (Iterator<CSVRecord> rows = parser.iterator(); rows.hasNext(); ) {
        readRow(dialect.cells(rows.next()), rowLine);
        rowLine = parser.getCurrentLineNumber() + 1;
        rowLength = 0;
      }
    } catch (UncheckedIOException e) {
      throw sink.fault(rowLine, "a quoted cell is not closed");
    }
    if (headings > 0 && (index < 0 || (byNumber && sink.isEmpty()))) {
      throw noColumn();
    }
  }

  private void readRow(List<String> cells, long line) {
    int width = cells.size();
    while (width > 0 && isBlank(cells.get(width - 1))) {
      width--;
    }
    if (width == 0) {
      return;
    }
    boolean hasCell = index >= 0 && index < cells.size();
    if (index < 0) {
      findColumn(cells, width, line);
    } else if (byNumber && sink.isEmpty() && (!hasCell || Cells.isName(cells.get(index)))) {
      skipHeading(hasCell ? cells.get(index) : "", line);
    } else if (!hasCell) {
      throw sink.fault(line, "the row ends before column " + Cells.quote(column));
    } else if (width > headerWidth) {
      throw sink.fault(
          line,
          "the row has "
              + width
              + " cells, but the header has "
              + headerWidth
              + "; is a separator unquoted, as in 1,000?");
    } else if (!isBlank(cells.get(index))) {
      sink.add(cells.get(index), line);
    }
  }

  private void findColumn(List<String> cells, int width, long line) {
    int[] matches =
        IntStream.range(0, width).filter(i -> Dialect.names(cells.get(i), column)).toArray();
    if (matches.length > 1) {
      throw sink.fault(
          line, "several columns are named " + Cells.quote(column) + "; give a number");
    } else if (matches.length == 1) {
      index = matches[0];
      headerWidth = width;
    } else {
      skipHeading("", line);
    }
    if (index < 0 && width > widest.size() && cells.stream().noneMatch(Cells::isNumber)) {
      widest = cells.subList(0, width);
    }
  }

  private void skipHeading(String cell, long line) {
    sink.skipped(cell, line);
    if (++headings > Headings.MAX_LINES) {
      throw noColumn();
    }
  }

  private RuntimeException noColumn() {
    if (byNumber) {
      return sink.fault(1, "column " + column + " has no IDs at the top of the file");
    }
    String header = widest.isEmpty() ? "" : " in " + Cells.quote(String.join(", ", widest));
    return sink.fault(1, "no column is named " + Cells.quote(column) + header);
  }

  private static boolean isBlank(String cell) {
    return cell.chars().allMatch(Cells::isSpace);
  }

  private List<String> peekLines() throws IOException {
    char[] sample = new char[SAMPLE_LENGTH];
    text.mark(SAMPLE_LENGTH + 1);
    int length = 0;
    for (int read = 0; read >= 0 && length < sample.length; length += Math.max(read, 0)) {
      read = text.read(sample, length, sample.length - length);
    }
    text.reset();
    return new String(sample, 0, length)
        .lines()
        .filter(line -> !line.isBlank())
        .limit(2L * Headings.MAX_LINES)
        .toList();
  }

  /** Lines have a limit already, but a stray quote would make one row of all that follows it. */
  private final class RowLimit extends Reader {
    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      // The parser reads ahead, by less than a sample.
      if (rowLength > InputFile.MAX_LINE_LENGTH + SAMPLE_LENGTH) {
        throw sink.fault(
            rowLine,
            "a quoted cell is not closed within the limit of "
                + InputFile.MAX_LINE_LENGTH
                + " characters for a row");
      }
      int count = text.read(into, offset, length);
      rowLength += Math.max(count, 0);
      return count;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
