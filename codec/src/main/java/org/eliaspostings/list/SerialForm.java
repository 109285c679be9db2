package org.eliaspostings.list;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.eliaspostings.list.format.ListReader;
import org.eliaspostings.list.format.StoredList;
import org.eliaspostings.page.bits.CorruptPageException;

/** Lists from and to arrays, buffers and streams. Bad bytes become the public exception here. */
final class SerialForm {
  private static final int WRITE_CHUNK_BYTES = 1 << 13;

  private SerialForm() {}

  static PostingList copy(byte[] bytes) {
    try {
      StoredList list = ListReader.copy(bytes);
      if (list.byteLength() != bytes.length) {
        throw new CorruptListException(
            "the list ends after " + list.byteLength() + " of the " + bytes.length + " bytes");
      }
      return new PostingList(list);
    } catch (CorruptPageException e) {
      throw CorruptListException.from(e);
    }
  }

  static PostingList wrap(ByteBuffer buffer, boolean isLazy) {
    try {
      StoredList list =
          isLazy
              ? ListReader.openLazily(buffer, CorruptListException::from)
              : ListReader.open(buffer);
      buffer.position(buffer.position() + list.byteLength());
      return new PostingList(list);
    } catch (CorruptPageException e) {
      throw CorruptListException.from(e);
    }
  }

  static PostingList read(InputStream in) throws IOException {
    try {
      return new PostingList(ListReader.read(in));
    } catch (CorruptPageException e) {
      throw CorruptListException.from(e);
    }
  }

  static void write(ByteBuffer bytes, OutputStream out) throws IOException {
    byte[] chunk = new byte[Math.min(bytes.remaining(), WRITE_CHUNK_BYTES)];
    while (bytes.hasRemaining()) {
      int length = Math.min(bytes.remaining(), chunk.length);
      bytes.get(chunk, 0, length);
      out.write(chunk, 0, length);
    }
  }
}
