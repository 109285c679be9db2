package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.END;
import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.UNARY;

import java.util.Arrays;

/**
 * A reusable cursor over the IDs of one page, which decodes no more than it must.
 *
 * <p>Gaps in unary are a bit set, and are searched as one. Other gaps are decoded as far as the
 * first target, and in full if a later one lies further on. Past the last ID comes {@link
 * Layout#END}. Even on damaged bytes, {@link #advance} never returns less than its target.
 */
public final class IdPage {
  /** The bit set of a page of consecutive IDs, with room for word-sized reads. */
  private static final byte[] ALL_ONES = new byte[Layout.PAGE_SIZE / Byte.SIZE + 2 * Long.BYTES];

  static {
    Arrays.fill(ALL_ONES, (byte) -1);
  }

  private final Run run = new Run();
  private final PageBuffer buffer;

  /** Decoded IDs lie in the slots from {@link #firstSlot} to {@link #lastDecodedSlot}. */
  private int[] ids = run.totals;

  private int firstSlot;
  private int lastSlot;
  private int lastDecodedSlot;
  private int lastDecodedId = -1;

  /** The slot of the current ID. */
  private int slot;

  // For a page in unary: its bits, and how many ones lie before the bit of the ID `ranked`.
  private boolean isBitSet;
  private boolean isUndecodedBitSet;
  private int runStart;
  private byte[] bitSet = ALL_ONES;
  private int bitOfIdZero;
  private int previousId;
  private int lastId;
  private int bitSetId;
  private int ranked;
  private int rank;

  /** Reads its pages from the given buffer. */
  public IdPage(PageBuffer buffer) {
    this.buffer = buffer;
  }

  /** Becomes a page with no IDs left. */
  public void clear() {
    isBitSet = false;
    isUndecodedBitSet = false;
    slot = 0;
    lastSlot = 0;
    lastDecodedSlot = 0;
    lastDecodedId = -1;
  }

  /**
   * Opens the gaps at the buffer's position, and moves the buffer past them.
   *
   * @param previousId the ID before the page, or -1
   * @param lastId the page's last ID, or {@link Layout#END} if there is no skip table to tell it
   */
  public void open(int count, int previousId, int lastId) {
    clear();
    firstSlot = 1;
    lastSlot = count;
    int header = Run.headerAt(buffer);
    runStart = buffer.position;
    if (header == UNARY && lastId != END) {
      openBitSet(buffer.bytes, runStart + HEADER_BITS, previousId, lastId);
      buffer.seek(bitOfIdZero + lastId + 1);
      // The one for the last ID is what ends every search.
      if (lastId <= previousId || (Bits.peek(bitSet, buffer.position - 1) & 1) == 0) {
        throw new CorruptPageException("a page does not end where its skip pointer says");
      }
    } else if (header == EQUAL && lastId != END && lastId - previousId == count) {
      openBitSet(ALL_ONES, 0, previousId, lastId);
      buffer.seek(runStart + HEADER_BITS + 1);
    } else {
      run.open(buffer, count, previousId);
      ids = run.totals;
    }
  }

  /** Opens a page whose first ID is stored apart, so that it has one gap fewer than IDs. */
  public void openAfter(int firstId, int count) {
    clear();
    firstSlot = 0;
    slot = -1;
    lastDecodedSlot = -1;
    lastSlot = count - 1;
    if (count == 1) {
      run.openEqual(0, 0, firstId);
    } else {
      run.open(buffer, count - 1, firstId);
    }
    ids = run.totals;
  }

  private void openBitSet(byte[] bytes, int firstBit, int previousId, int lastId) {
    bitSet = bytes;
    bitOfIdZero = firstBit - previousId - 1;
    isBitSet = true;
    isUndecodedBitSet = true;
    this.previousId = previousId;
    this.lastId = lastId;
    bitSetId = previousId;
    ranked = previousId + 1;
    rank = 0;
  }

  /** Tells whether {@link #nextDecoded} has an ID to give. */
  public boolean hasDecoded() {
    return slot < lastDecodedSlot;
  }

  public int nextDecoded() {
    return ids[++slot];
  }

  /** Decodes the rest of the page, and tells whether an ID follows the current one. */
  public boolean decodeRest() {
    if (isUndecodedBitSet) {
      slot = bitSetId == previousId ? 0 : index() + 1;
      int position = buffer.position;
      buffer.position = runStart;
      run.open(buffer, lastSlot, previousId);
      buffer.position = position;
      ids = run.totals;
      isUndecodedBitSet = false;
    }
    if (lastDecodedSlot < lastSlot) {
      decodeTo(Long.MAX_VALUE);
    }
    return slot < lastSlot;
  }

  private void decodeTo(long target) {
    run.decodeTo(target);
    lastDecodedSlot = run.decoded;
    lastDecodedId = ids[lastDecodedSlot];
  }

  /**
   * Moves to the first later ID that is at least {@code target}. That must lie above the current
   * ID, and not above the last ID that {@link #open} was told.
   */
  public int advance(int target) {
    if (target > lastDecodedId || slot >= lastDecodedSlot) {
      if (isUndecodedBitSet) {
        return advanceInBitSet(target);
      }
      if (!decodeFor(target)) {
        return END;
      }
    }
    slot = Kernel.ACTIVE.search(ids, slot + 1, lastDecodedSlot, target);
    return ids[slot];
  }

  private boolean decodeFor(int target) {
    if (lastDecodedSlot < lastSlot) {
      slot = lastDecodedSlot;
      decodeTo(lastDecodedSlot < firstSlot ? target : Long.MAX_VALUE);
    }
    if (target > lastDecodedId || slot >= lastDecodedSlot) {
      slot = lastSlot;
      lastDecodedSlot = lastSlot;
      return false;
    }
    return true;
  }

  private int advanceInBitSet(int target) {
    int id = Math.max(target, bitSetId + 1);
    long word;
    while ((word = Bits.peek(bitSet, bitOfIdZero + id)) == 0) {
      id += Bits.PEEK_BITS;
    }
    bitSetId = id + Long.numberOfTrailingZeros(word);
    return bitSetId;
  }

  /** Returns the place of the current ID in the page, from 0. */
  public int index() {
    return isUndecodedBitSet ? rankInBitSet() : slot - firstSlot;
  }

  private int rankInBitSet() {
    byte[] bytes = bitSet;
    int bit = bitOfIdZero + ranked;
    int ones = rank;
    int left = bitSetId - ranked;
    for (; left >= Bits.PEEK_BITS; left -= Bits.PEEK_BITS, bit += Bits.PEEK_BITS) {
      ones += Long.bitCount(Bits.low(Bits.peek(bytes, bit), Bits.PEEK_BITS));
    }
    rank = ones + Long.bitCount(Bits.low(Bits.peek(bytes, bit), left));
    ranked = bitSetId;
    return Math.min(rank, lastSlot - 1);
  }

  /**
   * Copies the current ID and those after it that lie below {@code upTo}, as far as they fit. The
   * last one copied becomes the current ID, which must lie below {@code upTo} to begin with.
   *
   * @return the number of IDs copied
   */
  public int copy(int upTo, int[] into, int at) {
    int length = Math.min(endSlot(upTo) - slot, into.length - at);
    System.arraycopy(ids, slot, into, at, length);
    slot += length - 1;
    return length;
  }

  /** Decodes the page, and returns the first slot after the current that reaches {@code upTo}. */
  private int endSlot(int upTo) {
    return decodeRest() && upTo <= lastDecodedId
        ? Kernel.ACTIVE.search(ids, slot + 1, lastSlot, upTo)
        : lastSlot + 1;
  }

  /**
   * Sets bit {@code id - offset} for the current ID, if there is one yet, and for those after it
   * that lie below {@code upTo}. The cursor does not move.
   */
  public void setBits(int currentId, int upTo, long[] words, int offset) {
    if (isBitSet) {
      int from = Math.max(currentId, previousId + 1);
      int length = Math.min(upTo - 1, lastId) + 1 - from;
      orBits(bitSet, bitOfIdZero + from, words, from - offset, length);
      return;
    }
    int end = endSlot(upTo);
    for (int i = Math.max(slot, firstSlot); i < end; i++) {
      int bit = ids[i] - offset;
      words[bit >> 6] |= 1L << bit;
    }
  }

  private static void orBits(byte[] bytes, int from, long[] words, int to, int length) {
    while (length > 0) {
      int width = Math.min(length, Long.SIZE - (to & 63));
      words[to >> 6] |= (Bits.peekWord(bytes, from) & -1L >>> -width) << to;
      from += width;
      to += width;
      length -= width;
    }
  }
}
