package org.eliaspostings.list.array;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.eliaspostings.page.BitSink;

/** Passes an array's body to a stream a chunk at a time, and then the checksums. */
final class BodyOutput {
  private final OutputStream out;
  private final byte[] chunk = new byte[SpanSums.CHUNK_BYTES];
  private final SpanSums sums = new SpanSums();
  private int filled;
  private long position;

  BodyOutput(OutputStream out) {
    this.out = out;
  }

  /** Returns the length of the body so far. */
  long position() {
    return position;
  }

  /** Writes a sink's bits, with zeros up to the end of a byte. */
  void write(BitSink bits) throws IOException {
    write(ByteBuffer.wrap(bits.bytes(), 0, bits.byteLength()));
  }

  void write(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      int length = Math.min(bytes.remaining(), chunk.length - filled);
      bytes.get(chunk, filled, length);
      filled += length;
      position += length;
      if (filled == chunk.length) {
        passChunk();
      }
    }
  }

  private void passChunk() throws IOException {
    sums.add(ByteBuffer.wrap(chunk, 0, filled));
    out.write(chunk, 0, filled);
    filled = 0;
  }

  /** Ends the body, writes the checksums, and flushes the stream. */
  void finish() throws IOException {
    if (filled > 0) {
      passChunk();
    }
    int[] checksums = sums.toArray();
    assert checksums.length == SpanSums.spanCount(position);
    ByteBuffer bytes = ByteBuffer.allocate(checksums.length * Integer.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(checksums);
    out.write(bytes.array());
    out.flush();
  }
}
