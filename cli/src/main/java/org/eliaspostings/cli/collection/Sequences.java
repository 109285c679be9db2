package org.eliaspostings.cli.collection;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.eliaspostings.cli.io.InputException;

/** A file of sequences of little-endian uint32, each after its length. */
final class Sequences implements Closeable {
  private final Path file;
  private final FileChannel channel;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN).limit(0);
  private long remainingBytes;

  Sequences(Path file) throws IOException {
    this.file = file;
    channel = FileChannel.open(file);
    remainingBytes = channel.size();
  }

  boolean atEnd() {
    return remainingBytes == 0;
  }

  /** Starts a sequence, and returns its length once the file is known to hold that much. */
  long begin() throws IOException {
    long length = next();
    if (length * Integer.BYTES > remainingBytes) {
      throw error(
          "the file is truncated: a sequence of %d values starts %d bytes before its end"
              .formatted(length, remainingBytes));
    }
    return length;
  }

  long next() throws IOException {
    while (buffer.remaining() < Integer.BYTES) {
      int read = channel.read(buffer.compact());
      buffer.flip();
      if (read < 0) {
        throw error("the file is truncated: it ends where a number should be");
      }
    }
    remainingBytes -= Integer.BYTES;
    return Integer.toUnsignedLong(buffer.getInt());
  }

  InputException error(String cause) {
    return new InputException(file + ": " + cause);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
