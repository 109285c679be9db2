package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.END;
import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.MAX_ORDER;
import static org.eliaspostings.page.Layout.UNARY;

/**
 * A reusable cursor over the IDs of one page, which decodes no more than it must.
 *
 * <p>Gaps in unary are searched as a bit set. Other gaps are decoded together, unless the target is
 * the page's first ID: top-k search steps into many a page only to skip it. Past the last ID comes
 * {@link Layout#END}. Even on damaged bytes, {@link #advance} never returns less than its target.
 */
public final class IdPage {
  private final PageBuffer buffer;
  private final Run run = new Run();
  private final BitSetPage bitSet = new BitSetPage();

  private int runStart;
  private int previousId;
  private int lastId;
  private boolean isBitSet;

  // The page's IDs belong in these slots.
  private int firstSlot;
  private int lastSlot;

  /** Whether {@link #ids} holds the IDs from the current one on. */
  private boolean isDecoded;

  private int[] ids = run.slots;

  /** {@link #lastSlot} once the page is decoded, and no more than {@link #slot} until then. */
  private int lastDecodedSlot;

  /** The slot of the current ID; but a bit set has none until it is decoded. */
  private int slot;

  private int bitSetId;

  /** Reads its pages from the given buffer. */
  public IdPage(PageBuffer buffer) {
    this.buffer = buffer;
  }

  /** Becomes a page with no IDs left. */
  public void clear() {
    isBitSet = false;
    isDecoded = false;
    slot = 0;
    firstSlot = 1;
    lastSlot = 0;
    lastDecodedSlot = 0;
  }

  /**
   * Opens the gaps at the buffer's position, and moves the buffer past them.
   *
   * @param previousId the ID before the page, or -1
   * @param lastId the page's last ID, or {@link Layout#END} if there is no skip table to tell it
   */
  public void open(int count, int previousId, int lastId) {
    if (!start(count, previousId, lastId)) {
      decodeAll();
    }
  }

  /** Does the work of {@link #open} and then {@link #advance}, and skips what it can. */
  public int openAt(int target, int count, int previousId, int lastId) {
    if (start(count, previousId, lastId)) {
      return advance(target);
    }
    if (target != previousId + 1 || lastId == END || Run.headerAt(buffer) > MAX_ORDER) {
      decodeAll();
      return advance(target);
    }
    run.open(buffer, count, previousId);
    slot = 1;
    return Math.max(target, target + run.get(0));
  }

  /** Opens a page whose first ID is stored apart, so that it has one gap fewer than IDs. */
  public void openAfter(int firstId, int count) {
    clear();
    firstSlot = 0;
    slot = -1;
    lastSlot = count - 1;
    take(count == 1 ? run.openTotals(ids, 0, firstId) : run.readTotals(buffer, count - 1, firstId));
  }

  /** Opens a page of a few IDs whose {@code count - 1} gaps, less one, were decoded elsewhere. */
  public void openDecoded(int firstId, int[] gaps, int count) {
    clear();
    firstSlot = 0;
    slot = -1;
    lastSlot = count - 1;
    take(run.openTotals(gaps, count - 1, firstId));
  }

  /** Takes note of a page, and opens it if it is a bit set. */
  private boolean start(int count, int previousId, int lastId) {
    clear();
    lastSlot = count;
    runStart = buffer.position;
    this.previousId = previousId;
    this.lastId = lastId;
    int header = Run.headerAt(buffer);
    if (header == UNARY && lastId != END) {
      bitSet.open(buffer.bytes, runStart + HEADER_BITS, previousId + 1, lastId);
      buffer.seek(runStart + HEADER_BITS + lastId - previousId);
      // The one for the last ID is what ends every search.
      if (lastId <= previousId || (Bits.peek(buffer.bytes, buffer.position - 1) & 1) == 0) {
        throw new CorruptPageException("a page does not end where its skip pointer says");
      }
    } else if (header == EQUAL && lastId != END && lastId - previousId == count) {
      bitSet.open(BitSetPage.ALL_ONES, 0, previousId + 1, lastId);
      buffer.seek(runStart + HEADER_BITS + 1);
    } else {
      return false;
    }
    bitSetId = previousId;
    isBitSet = true;
    return true;
  }

  private void decodeAll() {
    buffer.position = runStart;
    take(run.readTotals(buffer, lastSlot, previousId));
  }

  private void take(int[] totals) {
    ids = totals;
    Search.seal(totals, lastSlot);
    lastDecodedSlot = lastSlot;
    isDecoded = true;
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
    if (!isDecoded && lastSlot > 0) {
      if (isBitSet) {
        slot = bitSetId == previousId ? 0 : index() + 1;
      }
      int position = buffer.position;
      decodeAll();
      buffer.position = position;
    }
    return slot < lastSlot;
  }

  /**
   * Moves to the first later ID that is at least {@code target}. That must lie above the current
   * ID, and not above the last ID that {@link #open} was told.
   */
  public int advance(int target) {
    if (!isDecoded) {
      if (isBitSet) {
        bitSetId = bitSet.next(Math.max(target, previousId + 1));
        return bitSetId;
      }
      if (!decodeRest()) {
        return END;
      }
    }
    int found = Kernel.ACTIVE.firstAtLeast(ids, slot + 1, target);
    int id = ids[found];
    if (found > lastSlot || id < target) {
      slot = lastSlot;
      return END;
    }
    slot = found;
    return id;
  }

  /** Returns the place of the current ID in the page, from 0. */
  public int index() {
    return isBitSet && !isDecoded
        ? Math.min(bitSet.rank(bitSetId), lastSlot - 1)
        : slot - firstSlot;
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
    return decodeRest() && upTo <= ids[lastSlot]
        ? Math.min(Kernel.ACTIVE.firstAtLeast(ids, slot + 1, upTo), lastSlot)
        : lastSlot + 1;
  }

  /**
   * Sets bit {@code id - offset} for the current ID, if there is one yet, and for those after it
   * that lie below {@code upTo}. The cursor does not move.
   */
  public void setBits(int currentId, int upTo, long[] words, int offset) {
    if (isBitSet) {
      bitSet.orInto(Math.max(currentId, previousId + 1), Math.min(upTo - 1, lastId), words, offset);
      return;
    }
    int end = endSlot(upTo);
    int[] ids = this.ids;
    for (int i = Math.max(slot, firstSlot); i < end; i++) {
      int bit = ids[i] - offset;
      words[bit >> 6] |= 1L << bit;
    }
  }
}
