package org.eliaspostings.cli.compare.input;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;

/**
 * Refuses a document that is longer than a line may be, before it fills the heap. A stray NUL
 * becomes a space, since a JSON parser would refuse it.
 */
final class BoundedReader extends Reader {
  /** A parser's buffer can hold the start of the documents that follow. */
  private static final int READ_AHEAD = 1 << 16;

  private static final char END_OF_DOS_FILE = 0x1a;

  private final Reader in;
  private final String name;
  private final String remedy;
  private long firstLine = 1;
  private long length;

  /** The remedy ends the message of a refusal. */
  BoundedReader(Reader in, String name, String remedy) {
    this.remedy = remedy;
    this.in = in;
    this.name = name;
  }

  /** Counts from zero again, for a document that starts on the given line. */
  void startDocument(long line) {
    firstLine = line;
    length = 0;
  }

  @Override
  public int read(char[] into, int offset, int count) throws IOException {
    int read = in.read(into, offset, count);
    length += Math.max(read, 0);
    if (length > InputFile.MAX_LINE_LENGTH + READ_AHEAD) {
      throw tooLong(name, firstLine, remedy);
    }
    for (int i = offset; i < offset + read; i++) {
      into[i] = into[i] == 0 || into[i] == END_OF_DOS_FILE ? ' ' : into[i];
    }
    return read;
  }

  static InputException tooLong(String name, long firstLine, String remedy) {
    return InputException.at(
        name,
        firstLine,
        String.format(
            Locale.ROOT,
            "the document that starts here is longer than the limit of %,d characters%s",
            InputFile.MAX_LINE_LENGTH,
            remedy));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
