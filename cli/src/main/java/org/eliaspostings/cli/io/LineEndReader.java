package org.eliaspostings.cli.io;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;

/**
 * Turns LF, CR, CR LF and CR CR LF (a CR LF that was converted twice) into one {@code \n}, drops
 * byte-order marks, which joined files have in the middle, and limits the length of a line.
 */
final class LineEndReader extends Reader {
  private final Reader in;
  private final String name;
  private final long maxLineLength;
  private final char[] buffer = new char[8192];
  private int next;
  private int end;
  private long line = 1;
  private long lineLength;

  LineEndReader(Reader in, String name, long maxLineLength) {
    this.in = in;
    this.name = name;
    this.maxLineLength = maxLineLength;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && has(1)) {
      char c = buffer[next++];
      if (c == '\r' || c == '\n') {
        if (c == '\r') {
          skipRestOfLineEnd();
        }
        into[offset + count++] = '\n';
        line++;
        lineLength = 0;
      } else if (c != '\ufeff') {
        if (++lineLength > maxLineLength) {
          throw InputException.at(
              name,
              line,
              String.format(Locale.ROOT, "longer than the limit of %,d characters", maxLineLength));
        }
        into[offset + count++] = c;
      }
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  private void skipRestOfLineEnd() throws IOException {
    if (has(1) && buffer[next] == '\n') {
      next++;
    } else if (has(2) && buffer[next] == '\r' && buffer[next + 1] == '\n') {
      next += 2;
    }
  }

  private boolean has(int count) throws IOException {
    while (end - next < count) {
      System.arraycopy(buffer, next, buffer, 0, end - next);
      end -= next;
      next = 0;
      int read = in.read(buffer, end, buffer.length - end);
      if (read < 0) {
        return false;
      }
      end += read;
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
