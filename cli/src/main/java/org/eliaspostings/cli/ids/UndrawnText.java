package org.eliaspostings.cli.ids;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.eliaspostings.cli.table.Drawing;
import org.eliaspostings.cli.table.Table;

/** Empties the lines of rules and row counts, and turns a drawn table's bars into tabs. */
final class UndrawnText extends Reader {
  /** Longer lines pass as they are, in pieces. */
  private static final int MAX_LINE_LENGTH = 1 << 14;

  private final BufferedReader text;
  private final boolean hasBars;
  private final char[] buffer = new char[8192];
  private final StringBuilder piece = new StringBuilder();
  private int next;
  private int end;
  private int handedOut;
  private boolean atLineStart = true;

  UndrawnText(BufferedReader text) throws IOException {
    this.text = text;
    this.hasBars = Drawing.hasBars(Table.peek(text));
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && (handedOut < piece.length() || readPiece())) {
      int part = Math.min(length - count, piece.length() - handedOut);
      piece.getChars(handedOut, handedOut + part, into, offset + count);
      handedOut += part;
      count += part;
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  private boolean readPiece() throws IOException {
    piece.setLength(0);
    handedOut = 0;
    boolean isDigits = true;
    char c = 0;
    while (c != '\n' && piece.length() < MAX_LINE_LENGTH && fill()) {
      c = buffer[next++];
      isDigits &= c == '\n' || (c >= '0' && c <= '9');
      piece.append(c);
    }
    if (atLineStart && !isDigits && piece.length() < MAX_LINE_LENGTH) {
      String line = piece.substring(0, piece.length() - (c == '\n' ? 1 : 0));
      if (Drawing.isRule(line) || Drawing.isFooter(line) || Drawing.isFence(line)) {
        piece.replace(0, line.length(), " ");
      } else if (hasBars) {
        piece.replace(0, line.length(), " " + String.join("\t", Drawing.cells(line)));
      }
    }
    atLineStart = c == '\n';
    return !piece.isEmpty();
  }

  private boolean fill() throws IOException {
    if (next == end) {
      next = 0;
      end = Math.max(0, text.read(buffer));
    }
    return next < end;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
