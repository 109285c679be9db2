package org.eliaspostings.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;

/** Turns a stream's failures into messages that name the file, and counts its bytes. */
final class NamedStream extends InputStream {
  private final InputStream in;
  private final Function<Exception, InputException> failure;
  private long position;

  NamedStream(InputStream in, Function<Exception, InputException> failure) {
    this.in = in;
    this.failure = failure;
  }

  long position() {
    return position;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return readSome(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    return length == 0 ? 0 : readSome(into, offset, length);
  }

  private int readSome(byte[] into, int offset, int length) {
    try {
      int count;
      do {
        count = in.read(into, offset, length);
      } while (count == 0);
      position += Math.max(count, 0);
      return count;
    } catch (InputException named) {
      throw named;
    } catch (IOException | RuntimeException e) {
      // Decompressors throw unchecked exceptions too on damaged data.
      throw failure.apply(e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
