package org.eliaspostings.cli.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Notes;
import org.eliaspostings.cli.table.Dialect.Quoting;
import org.jspecify.annotations.Nullable;

/** Splits text into rows, passing over blank ones and what is drawn around a table. */
final class RowReader {
  private final Lines lines;
  private final String file;
  private final Dialect dialect;
  private final Notes notes;
  private @Nullable Iterator<CSVRecord> parser;
  private long rows;
  private int lastWidth;
  private boolean hasRules;
  private boolean sawQuotedCell;
  private boolean sawQuoteAsText;

  RowReader(BufferedReader text, String file, Dialect dialect, Notes notes) {
    this.lines = new Lines(text);
    this.file = file;
    this.dialect = dialect;
    this.notes = notes;
  }

  @Nullable Row next() throws IOException {
    boolean followsRule = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      long number = lines.number();
      if ((hasRules || rows < Drawing.TOP_LINES) && isRule(line)) {
        hasRules = true;
        followsRule = true;
      } else if (!Drawing.isFence(line) && (rows > 0 || Table.declaredDelimiter(line) < 0)) {
        Row row = new Row(number, cells(line, number), followsRule);
        boolean mayBeFooter = row.cells().size() == 1 || dialect.delimiter() == ' ' || hasRules;
        if (row.width() > 0 && !(mayBeFooter && rows > 0 && Drawing.isFooter(line))) {
          rows++;
          lastWidth = row.cells().size();
          return row;
        }
      }
    }
    return null;
  }

  /** Within a drawn table, a row of dashes between spaces holds missing values. */
  private boolean isRule(String line) {
    return Drawing.isRule(line) && !(hasRules && rows > 1 && line.contains("| - |"));
  }

  private List<String> cells(String line, long number) throws IOException {
    if (dialect.quoting() == Quoting.TEXT || line.indexOf('"') < 0) {
      return dialect.split(line);
    }
    lines.startRow(line, dialect.quoting() == Quoting.EITHER);
    List<String> quoted = parseRow();
    if (dialect.quoting() == Quoting.ENCLOSES) {
      return quoted != null ? quoted : withTextAfterQuotes(line, number);
    }
    List<String> plain = dialect.split(line);
    if (plain.stream().noneMatch(cell -> cell.startsWith("\""))) {
      return plain;
    }
    if (quoted != null && areQuotesMeant(line, plain, quoted)) {
      sawQuotedCell |= quoted.size() != plain.size() || hasDoubledQuote(line);
      if (lines.number() > number) {
        notes.add(
            file,
            number,
            "a quoted cell goes on to line %s; --no-quotes takes quotes as text"
                .formatted(lines.number()));
      }
      return quoted;
    }
    if (quoted != null && !lines.taken().isEmpty()) {
      notes.add(
          file,
          number,
          "a quote was taken as text, not as the start of a cell that ends on line %s;"
                  .formatted(lines.number())
              + " --quotes joins the lines");
    }
    sawQuoteAsText |= quoted == null;
    lines.giveBack();
    return plain;
  }

  /** Judges a row that is well formed both with its quotes and without. */
  private boolean areQuotesMeant(String line, List<String> plain, List<String> quoted) {
    int width = lastWidth > 1 ? lastWidth : Math.max(plain.size(), quoted.size());
    if (lines.taken().isEmpty()) {
      return plain.size() == quoted.size()
          ? !sawQuoteAsText
          : lastWidth <= 1 || plain.size() != width;
    }
    if (plain.size() < width) {
      return true;
    }
    if (quoted.size() != width || sawQuoteAsText) {
      return false;
    }
    boolean endsInWholeRow = width > 1 && dialect.split(lines.taken().getLast()).size() >= width;
    return !endsInWholeRow
        || sawQuotedCell
        || hasDoubledQuote(line)
        || lines.taken().stream().anyMatch(RowReader::hasDoubledQuote);
  }

  private static boolean hasDoubledQuote(String line) {
    return line.contains("\"\"");
  }

  /** The cells of the row that was started, or null if its quotes are not as in CSV. */
  private @Nullable List<String> parseRow() throws IOException {
    Iterator<CSVRecord> records =
        parser != null ? parser : dialect.format().get().parse(lines).iterator();
    try {
      List<String> cells = dialect.withoutPadding(List.of(records.next().values()));
      parser = records;
      return cells;
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof CSVException)) {
        throw e.getCause();
      }
      parser = null;
      return null;
    }
  }

  /** Takes {@code "Al" Smith} as a cell, but never lets such a quote join lines. */
  private List<String> withTextAfterQuotes(String line, long number) throws IOException {
    if (lines.number() == number) {
      try (CSVParser lenient =
          CSVParser.parse(line, dialect.format().setTrailingData(true).get())) {
        return dialect.withoutPadding(lenient.iterator().next().toList());
      } catch (UncheckedIOException notClosed) {
        throw unclosed(number);
      }
    }
    throw unclosed(number);
  }

  private InputException unclosed(long line) {
    String limit =
        lines.isOverLimit()
            ? " within the limit of " + InputFile.MAX_LINE_LENGTH + " characters for a row"
            : "";
    return InputException.at(
        file, line, "a quoted cell is not closed" + limit + "; --no-quotes takes quotes as text");
  }
}
