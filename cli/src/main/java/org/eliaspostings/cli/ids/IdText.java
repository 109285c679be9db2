package org.eliaspostings.cli.ids;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eliaspostings.cli.io.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * How to read a text file of IDs.
 *
 * @param column a table's column by name or by number from 1, "all" for every number in the file
 *     however it is laid out, or null for a list that must not look like a table
 * @param anyOrder whether unsorted and duplicate IDs are accepted
 */
public record IdText(@Nullable String column, boolean anyOrder) {
  private static final String EVERY_COLUMN = "all";

  /**
   * Passes on the IDs in the file's order. Some faults show only at the end of the file, so the IDs
   * count for nothing until this returns.
   *
   * @param notes is told of skipped lines that hold digits
   * @throws org.eliaspostings.cli.io.InputException if the text is ambiguous or wrong
   */
  public void read(InputFile file, IntConsumer ids, Consumer<String> notes) throws IOException {
    IdSink sink = new IdSink(file.name(), anyOrder, ids, notes);
    if (column == null || column.equals(EVERY_COLUMN)) {
      new ListReader(new BufferedReader(file.unlimitedText()), sink, column == null).read();
    } else {
      new ColumnReader(file.text(), sink, column).read();
    }
    sink.checkOrder();
  }
}
