package org.eliaspostings.cli.ids;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eliaspostings.cli.io.InputException;
import org.jspecify.annotations.Nullable;

/** Where a reader puts the IDs, notes and faults of one file. */
final class IdSink {
  private final String file;
  private final boolean anyOrder;
  private final IntConsumer ids;
  private final Consumer<String> notes;
  private int previous = -1;

  /** Held back, since a table or thousands separators may turn out to be the real cause. */
  private @Nullable InputException disorder;

  IdSink(String file, boolean anyOrder, IntConsumer ids, Consumer<String> notes) {
    this.file = file;
    this.anyOrder = anyOrder;
    this.ids = ids;
    this.notes = notes;
  }

  /** Takes the ID that a cell spells. */
  void add(CharSequence cell, long line) {
    int id;
    try {
      id = Cells.parseId(cell);
    } catch (NumberFormatException e) {
      throw fault(line, String.valueOf(e.getMessage()));
    }
    if (id <= previous && disorder == null) {
      String what =
          id == previous ? " is a duplicate" : " follows " + previous + ", so the IDs are unsorted";
      disorder = fault(line, id + what + "; use --sort to sort them and drop duplicates");
    }
    previous = id;
    if (anyOrder || disorder == null) {
      ids.accept(id);
    }
  }

  boolean isEmpty() {
    return previous < 0;
  }

  boolean isAscending() {
    return disorder == null;
  }

  void checkOrder() {
    if (disorder != null && !anyOrder) {
      throw disorder;
    }
  }

  /** Tells of a skipped title or header, if an ID could be hiding in it. */
  void skipped(String heading, long line) {
    if (heading.chars().anyMatch(Character::isDigit)) {
      notes.accept(file + ": line " + line + ": skipped as a heading: " + Cells.quote(heading));
    }
  }

  InputException fault(long line, String problem) {
    return InputException.at(file, line, problem);
  }
}
