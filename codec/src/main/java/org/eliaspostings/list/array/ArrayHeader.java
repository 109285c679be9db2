package org.eliaspostings.list.array;

import static org.eliaspostings.list.array.ArrayLayout.BLOCK_LISTS;
import static org.eliaspostings.list.array.ArrayLayout.SECTION_BLOCKS;
import static org.eliaspostings.list.array.ArrayLayout.VERSION;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;
import org.eliaspostings.list.format.Signature;
import org.eliaspostings.page.bits.CorruptPageException;

/**
 * The first bytes of an array, from which the place of its directory and its checksums follow.
 *
 * @param size the number of lists
 * @param bodyBytes the length of all between the header and the checksums
 */
record ArrayHeader(int size, long bodyBytes) {
  static final int BYTES = 1 + Integer.BYTES + Long.BYTES + Integer.BYTES;

  private static final long MAX_BODY_BYTES = 1L << 46;

  /** Reads and checks the header at index 0. */
  static ArrayHeader read(ByteBuffer source) {
    ByteBuffer bytes = source.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.limit() == 0) {
      throw new CorruptPageException("the array is cut short: there are no bytes");
    }
    Signature.ARRAY.check(bytes.get(), VERSION);
    if (bytes.limit() < BYTES) {
      throw new CorruptPageException("the array is cut short: it ends within its header");
    }
    ArrayHeader header = new ArrayHeader(bytes.getInt(), bytes.getLong());
    if (bytes.getInt() != checksum(bytes)) {
      throw new CorruptPageException("the array is damaged: its header's checksum does not match");
    }
    if (header.size < 0
        || header.bodyBytes < 0
        || header.bodyBytes > MAX_BODY_BYTES
        || header.directoryStart() < header.blockCount()
        || (header.size == 0 && header.bodyBytes > 0)) {
      throw new CorruptPageException("the array is malformed: its size does not fit its length");
    }
    return header;
  }

  ByteBuffer toBytes() {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(Signature.ARRAY.firstByte(VERSION)).putInt(size).putLong(bodyBytes);
    return bytes.putInt(checksum(bytes)).flip();
  }

  private static int checksum(ByteBuffer bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes.slice(0, BYTES - Integer.BYTES));
    return (int) crc.getValue();
  }

  int blockCount() {
    return (int) (((long) size + BLOCK_LISTS - 1) / BLOCK_LISTS);
  }

  /** Returns where the directory starts in the body. It has a long for each section. */
  long directoryStart() {
    return bodyBytes - (long) Long.BYTES * ((blockCount() + SECTION_BLOCKS - 1) / SECTION_BLOCKS);
  }

  /** Returns the length of the whole serial form. */
  long arrayBytes() {
    return BYTES + bodyBytes + (long) Integer.BYTES * SpanSums.spanCount(bodyBytes);
  }

  /** Checks that so many bytes hold the whole array. */
  void checkWithin(long present) {
    if (present < arrayBytes()) {
      throw new CorruptPageException(
          "the array is cut short: it has " + present + " of its " + arrayBytes() + " bytes");
    }
  }

  /** Checks that so many bytes hold the whole array and nothing else. */
  void checkFills(long present) {
    checkWithin(present);
    if (present > arrayBytes()) {
      throw new CorruptPageException(
          "the array ends after " + arrayBytes() + " of the " + present + " bytes");
    }
  }
}
