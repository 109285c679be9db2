package org.eliaspostings.cli.ids;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Notes;
import org.eliaspostings.cli.table.TableOptions;
import org.jspecify.annotations.Nullable;

/**
 * How to read a text file of IDs.
 *
 * @param column a table's column by name or by number from 1, "all" for every number in the file
 *     however it is laid out, or null for a list that must not look like a table
 * @param freqColumn the column of the freqs, or null for none
 * @param anyOrder whether unsorted and duplicate IDs are accepted
 * @param totals what to do with rows that look like totals, or null to judge each
 * @param encoding the text's encoding, or null to detect it
 */
public record IdText(
    @Nullable String column,
    @Nullable String freqColumn,
    boolean anyOrder,
    @Nullable Totals totals,
    TableOptions table,
    @Nullable Charset encoding) {
  private static final String EVERY_COLUMN = "all";

  /** What the user wants done with rows that look like totals. */
  public enum Totals {
    KEEP,
    DROP
  }

  /** Takes IDs with their freqs, which are 1 without a freq column. */
  public interface Postings {
    /** Takes the next ID in the file's order. */
    void add(int id, int freq);
  }

  /** Reads IDs without freqs, and detects all else. */
  public IdText(@Nullable String column, boolean anyOrder) {
    this(column, null, anyOrder, null, new TableOptions(), null);
  }

  /** As {@link #readPostings}, for the IDs alone. */
  public void read(InputFile file, IntConsumer ids, Consumer<String> listener) throws IOException {
    Notes notes = new Notes();
    readPostings(file, (id, freq) -> ids.accept(id), notes);
    notes.sayTo(listener);
  }

  /**
   * Passes on the IDs in the file's order. Some faults show only at the end of the file, so the IDs
   * count for nothing until this returns.
   *
   * @throws InputException if the text is ambiguous or wrong
   */
  public void readPostings(InputFile file, Postings postings, Notes notes) throws IOException {
    IdSink sink = new IdSink(file.name(), this, postings, notes);
    if (EVERY_COLUMN.equals(column) && freqColumn != null) {
      throw new InputException("with --freq-column, --column must name the column of the IDs");
    }
    file.endLinesAtEveryCr();
    if (freqColumn != null || (column != null && !column.equals(EVERY_COLUMN))) {
      String ids = Objects.requireNonNullElse(column, "1");
      new ColumnReader(file.text(encoding), sink, ids, this).read();
      file.noteLineEnds(notes);
    } else if (table.describesCells()) {
      throw new InputException("--delimiter and --quotes need --column NAME or --column NUMBER");
    } else {
      BufferedReader text = new BufferedReader(new UndrawnText(file.unlimitedText(encoding)));
      new ListReader(text, sink, column == null, table).read();
    }
    sink.finish();
  }
}
