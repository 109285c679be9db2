package org.eliaspostings.lucene.terms;

import java.io.IOException;
import org.apache.lucene.store.RandomAccessInput;
import org.eliaspostings.page.Bits;
import org.eliaspostings.page.CorruptPageException;

/** A cursor over one node of the block index. It searches the file in place, a word at a time. */
final class IndexNode {
  private static final int HEADER_BYTES = 12;

  private final RandomAccessInput in;
  private final long fileLength;

  private long start = -1;
  private int count;
  private int pointerBytes;
  private int prefixLength;
  private int keyBytes;

  // Where the parts of the node start, and where its pointers count from.
  private long offsets;
  private long keys;
  private long base;

  /** The child that the cursor is on. */
  int slot;

  IndexNode(RandomAccessInput in, long fileLength) {
    this.in = in;
    this.fileLength = fileLength;
  }

  /** Opens a node, and checks that a word can be read from anywhere in it. */
  void open(long pointer) throws IOException {
    if (pointer == start) {
      return;
    }
    start = -1;
    check(pointer >= 0 && pointer < fileLength - HEADER_BYTES);
    int header = in.readInt(pointer);
    count = header & 0xFF;
    pointerBytes = header >>> 8 & 0xFF;
    prefixLength = header >>> 16;
    base = in.readLong(pointer + Integer.BYTES);
    offsets = pointer + HEADER_BYTES + prefixLength;
    keys = offsets + (count + 1L) * Short.BYTES;
    check(count > 0 && pointerBytes < Long.BYTES && keys < fileLength);
    keyBytes = Short.toUnsignedInt(in.readShort(keys - Short.BYTES));
    check(keys + keyBytes + (long) count * pointerBytes + Long.BYTES <= fileLength);
    start = pointer;
  }

  private static void check(boolean isSound) {
    if (!isSound) {
      throw new CorruptPageException("a node of the terms index lies outside its bounds");
    }
  }

  int count() {
    return count;
  }

  /** Returns where a child starts; for child {@link #count}, where the last one ends. */
  long pointer(int child) throws IOException {
    long word = in.readLong(keys + keyBytes + (long) child * pointerBytes);
    return base + Bits.low(word, pointerBytes * Byte.SIZE);
  }

  /**
   * Moves to the last child whose key does not lie above a target, which needs eight spare bytes.
   * The first key does not, or the parent would not have led here.
   */
  void seek(byte[] target, int length) throws IOException {
    slot = hasPrefix(target, length) ? search(0, count, target, length) : count - 1;
  }

  /** The same, for a target that does not lie below the current key, and is likely near it. */
  void advance(byte[] target, int length) throws IOException {
    if (!hasPrefix(target, length)) {
      slot = count - 1;
      return;
    }
    int stride = 1;
    while (slot + stride < count && isReached(slot + stride, target, length)) {
      slot += stride;
      stride *= 4;
    }
    slot = search(slot, Math.min(stride, count - slot), target, length);
  }

  private boolean hasPrefix(byte[] target, int length) throws IOException {
    return length >= prefixLength
        && compare(start + HEADER_BYTES, prefixLength, target, 0, prefixLength) == 0;
  }

  private int search(int first, int children, byte[] target, int length) throws IOException {
    int low = first;
    for (int size = children; size > 1; ) {
      int half = size >>> 1;
      low += isReached(low + half, target, length) ? half : 0;
      size -= half;
    }
    return low;
  }

  private boolean isReached(int child, byte[] target, int length) throws IOException {
    int bounds = bounds(child);
    int from = bounds & 0xFFFF;
    return compare(keys + from, (bounds >>> 16) - from, target, prefixLength, length) <= 0;
  }

  /** Returns where a key starts among the keys, and in the high half where it ends. */
  private int bounds(int child) throws IOException {
    int bounds = in.readInt(offsets + (long) child * Short.BYTES);
    check((bounds & 0xFFFF) <= bounds >>> 16 && bounds >>> 16 <= keyBytes);
    return bounds;
  }

  private int compare(long key, int keyLength, byte[] target, int from, int to) throws IOException {
    int common = Math.min(keyLength, to - from);
    for (int done = 0; done < common; done += Long.BYTES) {
      long ours = in.readLong(key + done);
      long theirs = Bits.getLong(target, from + done);
      int bit = Long.numberOfTrailingZeros(ours ^ theirs) & ~7;
      if (bit < Long.SIZE && done + (bit >>> 3) < common) {
        return (int) (ours >>> bit & 0xFF) - (int) (theirs >>> bit & 0xFF);
      }
    }
    return keyLength - (to - from);
  }

  int keyLength() throws IOException {
    int bounds = bounds(slot);
    return prefixLength + (bounds >>> 16) - (bounds & 0xFFFF);
  }

  /** Copies the current child's key into an array with eight spare bytes. */
  void copyKey(byte[] into, int length) throws IOException {
    for (int done = 0; done < prefixLength; done += Long.BYTES) {
      Bits.setLong(into, done, in.readLong(start + HEADER_BYTES + done));
    }
    long key = keys + (bounds(slot) & 0xFFFF) - prefixLength;
    for (int done = prefixLength; done < length; done += Long.BYTES) {
      Bits.setLong(into, done, in.readLong(key + done));
    }
  }
}
