package org.eliaspostings.cli.ids;

import org.eliaspostings.cli.ids.IdText.Postings;
import org.eliaspostings.cli.ids.IdText.Totals;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Notes;
import org.eliaspostings.cli.table.Table;
import org.jspecify.annotations.Nullable;

/** Where a reader puts the IDs, notes and faults of one file. */
final class IdSink {
  /** Smaller IDs are often the sum of those before them by chance, as in 0, 1, 2, 3. */
  private static final int MIN_TELLING_SUM = 50;

  private final String file;
  private final IdText options;
  private final Postings postings;
  private final Notes notes;
  private long count;
  private long sum;

  /** The last ID is held back, since it may turn out to be a total without a label. */
  private int last = -1;

  private int lastFreq;
  private long lastLine;

  /** Held back, since a table or thousands separators may turn out to be the real cause. */
  private @Nullable InputException disorder;

  IdSink(String file, IdText options, Postings postings, Notes notes) {
    this.file = file;
    this.options = options;
    this.postings = postings;
    this.notes = notes;
  }

  String file() {
    return file;
  }

  Notes notes() {
    return notes;
  }

  /** The ID that a cell spells. */
  int parse(CharSequence cell, long line) {
    try {
      return Cells.parseId(cell);
    } catch (NumberFormatException e) {
      throw fault(line, String.valueOf(e.getMessage()));
    }
  }

  void add(int id, int freq, long line) {
    passOnLast();
    if (id <= last && disorder == null) {
      String what =
          id == last ? " is a duplicate" : " follows " + last + ", so the IDs are unsorted";
      String duplicates = options.freqColumn() == null ? "drop" : "add up the freqs of";
      disorder =
          fault(line, id + what + "; use --sort to sort them and " + duplicates + " duplicates");
    }
    last = id;
    lastFreq = freq;
    lastLine = line;
    count++;
    sum += id;
  }

  boolean isEmpty() {
    return count == 0;
  }

  boolean isAscending() {
    return disorder == null;
  }

  /** The sum of the IDs so far. */
  long sum() {
    return sum;
  }

  void finish() {
    if (disorder != null && !options.anyOrder()) {
      throw disorder;
    }
    boolean isSum = count > 2 && sum == 2L * last;
    if (isSum && options.totals() == Totals.DROP) {
      notes.add(file, lastLine, "left out " + last + ", the sum of the IDs above");
      return;
    }
    if (isSum && options.totals() == null && last >= MIN_TELLING_SUM) {
      notes.add(
          file,
          lastLine,
          "took %s as an ID, though it is the sum of those above; --totals drop leaves it out"
              .formatted(last));
    }
    passOnLast();
  }

  /** Tells of a skipped title or header, if an ID could be hiding in it. */
  void skipped(String heading, long line) {
    if (heading.chars().anyMatch(Character::isDigit)) {
      notes.add(file, line, "skipped as a heading: " + Table.quote(heading));
    }
  }

  InputException fault(long line, String problem) {
    return InputException.at(file, line, problem);
  }

  private void passOnLast() {
    if (count > 0 && (options.anyOrder() || disorder == null)) {
      postings.add(last, lastFreq);
    }
  }
}
