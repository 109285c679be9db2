package org.eliaspostings.cli.compare.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eliaspostings.cli.io.Notes;
import org.eliaspostings.cli.table.Row;
import org.eliaspostings.cli.table.Table;

/** Reads a table as a document for each row. */
record TableDocuments(String file, Table table, List<WantedField> fields, Notes notes) {
  static void read(
      String file, BufferedReader text, InputOptions options, Notes notes, DocumentSink sink)
      throws IOException {
    Table.Request request =
        new Table.Request(file, options.sources(), options.table(), /* triesSpaces= */ false);
    new TableDocuments(file, new Table(text, request, notes), options.fields(), notes).read(sink);
  }

  private void read(DocumentSink sink) throws IOException {
    List<String> first = table.firstCells();
    if (first.isEmpty()) {
      table.checkFirstRows();
      return;
    }
    if (fields.isEmpty()) {
      throw FieldChoice.needed(file, "a table", first);
    }
    List<Integer> columns = fields.stream().map(field -> column(field, first)).toList();
    for (Row row = table.next(); row != null; row = table.next()) {
      if (row.width() > first.size()) {
        throw table.fault(
            row,
            "%s cells in a table of %s columns; put quotes around text that holds the delimiter"
                .formatted(row.cells().size(), first.size()));
      }
      sink.add(document(row, columns));
    }
  }

  private int column(WantedField field, List<String> first) {
    String name = field.source();
    List<Integer> named = table.columnsNamed(name);
    int position = Table.isPosition(name) ? Integer.parseInt(name) : 0;
    boolean isInRange = position >= 1 && position <= first.size();
    if (named.isEmpty()) {
      if (isInRange) {
        return position - 1;
      }
      // Without a header that has all the names, none is found. Blame one that is really missing.
      WantedField missing =
          fields.stream()
              .filter(other -> !Table.isPosition(other.source()))
              .filter(other -> first.stream().noneMatch(other.source()::equalsIgnoreCase))
              .findFirst()
              .orElse(field);
      throw FieldChoice.unknown(file, "column", missing, first);
    }
    if (named.size() > 1 || (isInRange && named.getFirst() != position - 1)) {
      notes.add(
          file,
          "took %s as the name of column %s; %s"
              .formatted(
                  Table.quote(name),
                  named.getFirst() + 1,
                  isInRange ? "with --no-header it is a number" : "a number chooses another"));
    }
    return named.getFirst();
  }

  private List<Value> document(Row row, List<Integer> columns) {
    List<Value> document = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      WantedField field = fields.get(i);
      String cell = row.cell(columns.get(i));
      if (!cell.isEmpty()) {
        document.add(field.value(cell, file, row.line()));
      } else if (columns.get(i) >= row.cells().size()) {
        notes.add(file, row.line(), "the row ends before column " + Table.quote(field.source()));
      }
    }
    return document;
  }
}
