package org.eliaspostings.cli.ids;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.eliaspostings.cli.table.Row;
import org.eliaspostings.cli.table.Table;
import org.eliaspostings.cli.table.TableOptions;

/** Reads every number below the headings as an ID. It holds one value at a time, never a line. */
final class ListReader {
  private static final Pattern ID_HEADER = Pattern.compile("(?i:(.*[ _]|doc)?ids?)|.*[a-z]I[dD]s?");
  private static final int END = -1;

  private enum Array {
    NONE,
    OPEN,
    CLOSED
  }

  private final BufferedReader text;
  private final IdSink sink;
  private final boolean refusesTables;
  private final TableOptions options;
  private final Layout layout = new Layout();
  private final StringBuilder cell = new StringBuilder();
  private final char[] buffer = new char[8192];
  private int next;
  private int end;
  private long line = 1;
  private int declaredDelimiter = ',';
  private Array array = Array.NONE;
  private String heading = "";
  private long headingLine;
  private List<String> columns = List.of();

  ListReader(BufferedReader text, IdSink sink, boolean refusesTables, TableOptions options) {
    this.options = options;
    this.text = text;
    this.sink = sink;
    this.refusesTables = refusesTables;
  }

  void read() throws IOException {
    if (options.anyGiven() == null
        && Table.extension(sink.file()).equals("csv")
        && Headings.peekLine(text).equals("0")) {
      sink.notes()
          .add(sink.file(), 1, "took 0 as an ID, not as pandas' header; --header skips that line");
    }
    skipHeadings();
    int c = nextChar();
    while (c != END) {
      if (isSeparator(c)) {
        separate(c);
        c = nextChar();
      } else {
        c = readCell(c);
      }
    }
    layout.endRow();
    if (array == Array.OPEN) {
      throw sink.fault(line, "the JSON array has no closing ']'; is the file truncated?");
    }
    if (sink.isEmpty()
        && headingLine > 0
        && columns.stream().noneMatch(ID_HEADER.asMatchPredicate())) {
      throw sink.fault(headingLine, Table.quote(heading) + " is not a number, and no IDs follow");
    }
    if (refusesTables && array == Array.NONE) {
      layout.refuseIfAmbiguous(sink, heading);
    }
  }

  private void skipHeadings() throws IOException {
    for (int headings = 0; headings < Headings.MAX_LINES; line++) {
      String next = Headings.peekLine(text);
      if (next.stripLeading().startsWith("{")) {
        throw sink.fault(line, "a JSON object is not a list of IDs; give an array such as [1, 2]");
      } else if (Table.declaredDelimiter(next) >= 0) {
        declaredDelimiter = Table.declaredDelimiter(next);
      } else if (isHeading(next, headings)) {
        sink.skipped(next, line);
        heading = next;
        headingLine = line;
        columns = Headings.columns(next);
        headings++;
      } else if (!isEmptyRow(next)) {
        return;
      }
      text.skip(next.length());
      text.mark(1);
      if (text.read() != '\n') {
        text.reset();
        return;
      }
    }
  }

  private boolean isHeading(String next, int headings) {
    if (options.demandsHeader() && headings == 0) {
      return !isEmptyRow(next);
    }
    return !options.deniesHeader() && Headings.isHeading(next);
  }

  private boolean isEmptyRow(String next) {
    return next.chars().allMatch(c -> c == '"' || isDelimiter(c) || Row.isSpace(c));
  }

  private boolean isDelimiter(int c) {
    return c == ',' || c == ';' || c == '\t' || c == declaredDelimiter;
  }

  private boolean isSeparator(int c) {
    return (c < '0' || c > '9') && (isDelimiter(c) || c == '[' || c == ']' || Row.isSpace(c));
  }

  private void separate(int c) {
    if (c == '\n') {
      layout.endRow();
      line++;
    } else if (c == '[' && array == Array.NONE && sink.isEmpty()) {
      array = Array.OPEN;
    } else if (c == ']' && array == Array.OPEN) {
      array = Array.CLOSED;
    } else if (c == '[' || c == ']') {
      throw sink.fault(line, "unexpected '" + (char) c + "'; JSON must be one flat array of IDs");
    } else {
      layout.separator(isDelimiter(c) ? (char) c : ' ');
    }
  }

  /** Reads the cell that starts with this character, and returns the character after it. */
  private int readCell(int first) throws IOException {
    cell.setLength(0);
    boolean quoted = false;
    int c = first;
    for (; c != END && c != '\n' && (quoted || !isSeparator(c)); c = nextChar()) {
      quoted ^= c == '"';
      if (cell.append((char) c).length() > Cells.MAX_LENGTH) {
        break;
      }
    }
    if (quoted && cell.length() <= Cells.MAX_LENGTH) {
      throw sink.fault(line, "the quote in " + Table.quote(cell) + " is not closed");
    }
    if (Cells.plainDigits(cell) >= 0 || isValue(Cells.clean(cell))) {
      addCell();
    }
    return c;
  }

  private boolean isValue(String cleaned) {
    if (!cleaned.isEmpty() && !Cells.isNumber(cleaned) && Cells.isName(cleaned)) {
      boolean mayBeTable = array == Array.NONE && (columns.size() > 1 || layout.isInFirstRow());
      String advice = mayBeTable ? "; " + Layout.columnAdvice(columns) : "";
      throw sink.fault(line, Table.quote(cleaned) + " is not a number" + advice);
    }
    return !cleaned.isEmpty() || cell.length() > Cells.MAX_LENGTH;
  }

  private void addCell() {
    if (array == Array.CLOSED) {
      throw sink.fault(line, Table.quote(cell) + " follows the end of the JSON array");
    }
    sink.add(sink.parse(cell, line), 1, line);
    layout.value(cell, line);
  }

  private int nextChar() throws IOException {
    if (next == end) {
      next = 0;
      end = Math.max(0, text.read(buffer));
    }
    return next < end ? buffer[next++] : END;
  }
}
