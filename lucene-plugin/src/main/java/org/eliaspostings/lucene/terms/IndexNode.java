package org.eliaspostings.lucene.terms;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;

/**
 * A cursor over one node of the block index. It searches the file in place, a word at a time. The
 * first child's key is the parent's to tell.
 *
 * <p>The other keys follow one common prefix. In a <em>chained</em> node each follows what it
 * shares with the key before, and the lengths of those parts stand in the prefix's place.
 */
final class IndexNode {
  static final int STRIDE_BYTES = 6;
  static final int CHAINED = 0x80;

  private static final int HEADER_BYTES = 12;

  /** Up to here, a word at a time is quicker than one bulk copy. */
  private static final int SHORT_COPY_BYTES = 64;

  private final IndexInput file;
  private final RandomAccessInput in;
  private final long fileLength;

  private long start = -1;
  private int count;
  private int pointerBytes;
  private int prefixLength;
  private int keyBytes;
  private boolean isChained;

  // Where the parts of the node start, and where its pointers count from.
  private long offsets;
  private long keys;
  private long base;

  /** The child that the cursor is on. */
  int slot;

  IndexNode(IndexInput file, RandomAccessInput in) {
    this.file = file;
    this.in = in;
    fileLength = file.length();
  }

  /** Opens a node, and checks that a word can be read from anywhere in it. */
  void open(long pointer) throws IOException {
    if (start >= 0 && pointer == start) {
      return;
    }
    start = -1;
    check(pointer >= 0 && pointer < fileLength - HEADER_BYTES);
    int header = in.readInt(pointer);
    count = header & 0xFF;
    pointerBytes = header >>> 8 & (CHAINED - 1);
    isChained = (header >>> 8 & CHAINED) != 0;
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
    if (isChained) {
      slot = searchChain(target, length);
      return;
    }
    int order = comparePrefix(target, length);
    slot = order == 0 ? search(0, count, target, length) : order < 0 ? count - 1 : 0;
  }

  /** The same, for a target that does not lie below the current key, and is likely near it. */
  void advance(byte[] target, int length) throws IOException {
    if (isChained) {
      slot = searchChain(target, length);
      return;
    }
    int order = comparePrefix(target, length);
    if (order != 0) {
      slot = order < 0 ? count - 1 : slot;
      return;
    }
    int stride = 1;
    while (slot + stride < count && isReached(slot + stride, target, length)) {
      slot += stride;
      stride *= 4;
    }
    slot = search(slot, Math.min(stride, count - slot), target, length);
  }

  private int comparePrefix(byte[] target, int length) throws IOException {
    return compare(start + HEADER_BYTES, prefixLength, target, 0, Math.min(length, prefixLength));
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

  private int searchChain(byte[] target, int length) throws IOException {
    // The key before this child's is reached, and shares this much with the target.
    int matched = 0;
    for (int child = 1; child < count; child++) {
      int shared = omitted(child);
      if (shared < matched) {
        return child - 1;
      }
      if (shared == matched) {
        int bounds = bounds(child);
        long key = keys + (bounds & 0xFFFF);
        int keyLength = (bounds >>> 16) - (bounds & 0xFFFF);
        int more = mismatch(key, target, matched, Math.min(keyLength, length - matched));
        matched += more;
        if (compare(key + more, keyLength - more, target, matched, length) > 0) {
          return child - 1;
        }
      }
    }
    return count - 1;
  }

  private int mismatch(long key, byte[] target, int from, int most) throws IOException {
    for (int done = 0; done < most; done += Long.BYTES) {
      long difference = in.readLong(key + done) ^ Bits.getLong(target, from + done);
      if (difference != 0) {
        return Math.min(most, done + Long.numberOfTrailingZeros(difference) / Byte.SIZE);
      }
    }
    return most;
  }

  /** Returns how many of a key's first bytes are not stored with it. */
  private int omitted(int child) throws IOException {
    return isChained
        ? Short.toUnsignedInt(in.readShort(start + HEADER_BYTES + (long) child * Short.BYTES))
        : prefixLength;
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

  /** Returns the length of the current key, unless that is the first. */
  int keyLength() throws IOException {
    int bounds = bounds(slot);
    return omitted(slot) + (bounds >>> 16) - (bounds & 0xFFFF);
  }

  /** Copies that key into an array with eight spare bytes. */
  void copyKey(byte[] into, int length) throws IOException {
    if (isChained) {
      copyChain(into, length);
      return;
    }
    copy(start + HEADER_BYTES, into, 0, prefixLength);
    copy(keys + (bounds(slot) & 0xFFFF), into, prefixLength, length - prefixLength);
  }

  /** Goes backwards, so each piece must be copied exactly. */
  private void copyChain(byte[] into, int length) throws IOException {
    for (int child = slot, missing = length; missing > 0; child--) {
      check(child > 0);
      int shared = omitted(child);
      if (shared < missing) {
        file.seek(keys + (bounds(child) & 0xFFFF));
        file.readBytes(into, shared, missing - shared);
        missing = shared;
      }
    }
  }

  private void copy(long from, byte[] into, int at, int length) throws IOException {
    if (length > SHORT_COPY_BYTES) {
      file.seek(from);
      file.readBytes(into, at, length);
      return;
    }
    for (int done = 0; done < length; done += Long.BYTES) {
      Bits.setLong(into, at + done, in.readLong(from + done));
    }
  }

  /** Returns how many of the node's terms lie before the current child. */
  long termsBefore() throws IOException {
    long counts = counts();
    long header = in.readLong(counts);
    int width = (int) header & 0xFF;
    return width == 0 ? slot * stride(header) : termsBefore(slot, counts, width);
  }

  /**
   * Moves to the child that has the node's nth term, and returns that term's place in the child.
   */
  long seekTerm(long n) throws IOException {
    long counts = counts();
    long header = in.readLong(counts);
    int width = (int) header & 0xFF;
    if (width == 0) {
      long stride = stride(header);
      slot = (int) Math.min(n / stride, count - 1);
      return n - slot * stride;
    }
    int low = 0;
    for (int size = count; size > 1; ) {
      int half = size >>> 1;
      low += termsBefore(low + half, counts, width) <= n ? half : 0;
      size -= half;
    }
    slot = low;
    long before = termsBefore(low, counts, width);
    check(before <= n);
    return n - before;
  }

  /** Returns where the node's counts of terms start. */
  private long counts() {
    long counts = keys + keyBytes + (count + 1L) * pointerBytes;
    check(counts + Long.BYTES <= fileLength);
    return counts;
  }

  private static long stride(long header) {
    long stride = Bits.low(header >>> Byte.SIZE, STRIDE_BYTES * Byte.SIZE);
    check(stride > 0);
    return stride;
  }

  private long termsBefore(int child, long counts, int width) throws IOException {
    long at = counts + 1 + (long) child * width;
    check(width < Long.BYTES && at + Long.BYTES <= fileLength);
    return Bits.low(in.readLong(at), width * Byte.SIZE);
  }
}
