package org.eliaspostings.cli.io;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;

/**
 * Turns LF, CR, CR LF and CR CR LF (a CR LF that was converted twice) into one {@code \n}, drops
 * byte-order marks, which joined files have in the middle, and limits the length of a line. A lone
 * CR among lines that mostly end in LF came with the text, and may be read as a space.
 */
final class LineEndReader extends Reader {
  private final Reader in;
  private final String name;
  private final long maxLineLength;
  private final boolean endsAtEveryCr;
  private final char[] buffer = new char[8192];
  private int next;
  private int end;
  private long line = 1;
  private long lineLength;
  private long lineFeeds;
  private long firstLoneCrLine;
  private boolean isLoneCrSpace;

  LineEndReader(Reader in, String name, long maxLineLength, boolean endsAtEveryCr) {
    this.in = in;
    this.name = name;
    this.maxLineLength = maxLineLength;
    this.endsAtEveryCr = endsAtEveryCr;
  }

  /** Notes how lone CRs were read, if the text so far has both them and LFs. */
  void noteMixedEnds(Notes notes) {
    if (firstLoneCrLine > 0 && lineFeeds > 0) {
      notes.add(
          name,
          firstLoneCrLine,
          "the file has LFs too, and each lone CR was read as "
              + (isLoneCrSpace ? "a space" : "a line end"));
    }
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && has(1)) {
      char c = buffer[next++];
      if (c == '\n' || (c == '\r' && skipToLineFeed())) {
        lineFeeds++;
        c = '\n';
      } else if (c == '\r') {
        c = loneCr();
      }
      if (c == '\n') {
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

  private boolean skipToLineFeed() throws IOException {
    if (has(1) && buffer[next] == '\n') {
      next++;
      return true;
    }
    if (has(2) && buffer[next] == '\r' && buffer[next + 1] == '\n') {
      next += 2;
      return true;
    }
    return false;
  }

  /** The first lone CR decides for all, by the line ends before it and in the text just ahead. */
  private char loneCr() throws IOException {
    if (firstLoneCrLine == 0) {
      firstLoneCrLine = line;
      int ahead = has(buffer.length) ? buffer.length : end - next;
      String text = new String(buffer, next, ahead).replaceAll("\r{1,2}\n", "\n");
      long feeds = lineFeeds + text.chars().filter(c -> c == '\n').count();
      isLoneCrSpace = !endsAtEveryCr && feeds > 1 + text.chars().filter(c -> c == '\r').count();
    }
    return isLoneCrSpace ? ' ' : '\n';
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
