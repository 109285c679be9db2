package org.eliaspostings.cli.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eliaspostings.cli.io.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * A table's lines. As a reader it hands out one line at a time, so a parser never takes more than
 * its row, and the lines that it took can be given back.
 */
final class Lines extends Reader {
  /** A quote that may be just text is taken as such if it is not closed in so many lines. */
  private static final int MAX_TRIAL_LINES = 10_000;

  private final BufferedReader text;
  private final Deque<String> givenBack = new ArrayDeque<>();
  private final List<String> taken = new ArrayList<>();
  private long number;
  private boolean isTrial;
  private long rowLength;
  private String pending = "";
  private int offset;

  Lines(BufferedReader text) {
    this.text = text;
  }

  @Nullable String next() throws IOException {
    String line = givenBack.isEmpty() ? text.readLine() : givenBack.pop();
    number += line == null ? 0 : 1;
    return line;
  }

  /** The number of the last line that was handed out. */
  long number() {
    return number;
  }

  /** Makes the last line of {@link #next} the first that the parser reads. */
  void startRow(String line, boolean isTrial) {
    this.isTrial = isTrial;
    taken.clear();
    rowLength = line.length();
    pending = line + "\n";
    offset = 0;
  }

  /** The further lines that the parser took in a trial. */
  List<String> taken() {
    return taken;
  }

  void giveBack() {
    taken.reversed().forEach(givenBack::push);
    number -= taken.size();
    taken.clear();
  }

  boolean isOverLimit() {
    return rowLength > InputFile.MAX_LINE_LENGTH;
  }

  @Override
  public int read(char[] into, int start, int length) throws IOException {
    if (offset == pending.length()) {
      String line = taken.size() == MAX_TRIAL_LINES ? null : next();
      if (line == null) {
        return -1;
      }
      if (isTrial) {
        taken.add(line);
      }
      rowLength += line.length() + 1;
      if (isOverLimit()) {
        return -1;
      }
      pending = line + "\n";
      offset = 0;
    }
    int count = Math.min(length, pending.length() - offset);
    pending.getChars(offset, offset + count, into, start);
    offset += count;
    return count;
  }

  @Override
  public void close() {
    // The text belongs to the caller.
  }
}
