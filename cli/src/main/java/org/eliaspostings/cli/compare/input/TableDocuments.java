package org.eliaspostings.cli.compare.input;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;

/** Reads CSV or TSV as a document for each row. */
final class TableDocuments {
  private final TextFile file;
  private final List<WantedField> fields;
  private final TableLayout layout;

  private TableDocuments(TextFile file, List<WantedField> fields) throws IOException {
    this.file = file;
    this.fields = fields;
    this.layout = TableLayout.find(file, fields.stream().map(WantedField::source).toList());
  }

  static void read(TextFile file, Reader text, List<WantedField> fields, DocumentSink sink)
      throws IOException {
    if (!file.head().isBlank()) {
      TableDocuments table = new TableDocuments(file, fields);
      table.readRows(text, table.format(), sink);
    }
  }

  /**
   * Spreadsheets quote the cells of TSV, and other programs write quotes as plain text. Only the
   * whole file tells which.
   */
  private CSVFormat format() throws IOException {
    CSVFormat quoted = TableLayout.format(layout.delimiter()).get();
    if (layout.delimiter() != '\t') {
      return quoted;
    }
    try (InputFile trial = file.open()) {
      readRows(file.unlimitedText(trial), quoted, document -> {});
      return quoted;
    } catch (InputException notQuoted) {
      return quoted.builder().setQuote(null).get();
    }
  }

  private void readRows(Reader text, CSVFormat format, DocumentSink sink) throws IOException {
    BoundedReader bounded = new BoundedReader(text, file.name());
    long line = 1;
    try (CSVParser parser = format.parse(bounded)) {
      for (CSVRecord row : parser) {
        if (row.getRecordNumber() > layout.firstRow() && !TableLayout.isBlank(row)) {
          sink.add(document(row, line));
        }
        line = parser.getCurrentLineNumber() + 1;
        bounded.startDocument(line);
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw InputException.at(file.name(), line, "a quoted cell does not end with its quote");
      }
      throw e.getCause();
    }
  }

  private List<Value> document(CSVRecord row, long line) {
    if (row.stream().skip(layout.width()).anyMatch(cell -> !cell.isBlank())) {
      throw InputException.at(
          file.name(),
          line,
          "%s cells in a table of %s columns; put quotes around text that holds the delimiter"
              .formatted(row.size(), layout.width()));
    }
    List<Value> document = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      int column = layout.columns().get(i);
      if (column < row.size() && !row.get(column).isEmpty()) {
        document.add(fields.get(i).value(row.get(column), file.name(), line));
      }
    }
    return document;
  }
}
