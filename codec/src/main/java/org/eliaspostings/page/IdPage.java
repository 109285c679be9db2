package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.END;
import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.UNARY;

import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;
import org.eliaspostings.page.kernel.Kernel;
import org.eliaspostings.page.kernel.Search;
import org.eliaspostings.page.kernel.SplitCodes;

/**
 * A reusable cursor over the IDs of one page, which decodes no more than it must.
 *
 * <p>A bit set and an Elias-Fano page are searched where they lie. Gaps are decoded together,
 * unless the target is the page's first ID: top-k search steps into many a page only to skip it.
 * Past the last ID comes {@link Layout#END}. Even on damaged bytes, {@link #advance} never returns
 * less than its target.
 */
public final class IdPage {
  // Where the IDs are looked for.
  private static final int DECODED = 0;
  private static final int IN_BIT_SET = 1;
  private static final int IN_ELIAS_FANO = 2;
  private static final int IN_GAPS = 3;

  /** The slot of an ID that was found in a bit set, until the IDs before it are counted. */
  private static final int UNCOUNTED = -2;

  private static final int[] NO_IDS = {};

  /** A search in place costs about as much as decoding this many IDs more. */
  private static final int SPACING = 7;

  private final PageBuffer buffer;
  private final BitSetPage bitSet = new BitSetPage();
  private final EliasFanoPage eliasFano = new EliasFanoPage();
  private final Values gaps = new Values();
  private final SplitCodes codes = new SplitCodes();
  private final Pace pace = new Pace(SPACING);

  private int form;
  private boolean isBitSet;
  private int previousId;
  private int lastId;

  /** The bit after the IDs, or -1 if only the gaps know. */
  private int end;

  /** Holds the IDs once they are decoded, from {@link #firstSlot} to {@link #lastSlot}. */
  private int[] ids = NO_IDS;

  private int firstSlot;
  private int lastSlot;

  /** {@link #lastSlot} once the page is decoded, and below every slot until then. */
  private int lastDecodedSlot;

  /** The slot of the current ID, whether or not it is decoded. */
  private int slot;

  private int bitSetId;

  /** Reads its pages from the given buffer. */
  public IdPage(PageBuffer buffer) {
    this.buffer = buffer;
  }

  /** Becomes a page with no IDs left. */
  public void clear() {
    start(IN_GAPS, 0, 0, 0);
  }

  private void start(int form, int count, int previousId, int lastId) {
    this.form = form;
    this.previousId = previousId;
    this.lastId = lastId;
    isBitSet = form == IN_BIT_SET;
    bitSetId = previousId;
    end = -1;
    slot = 0;
    firstSlot = 1;
    lastSlot = count;
    lastDecodedSlot = UNCOUNTED;
  }

  /**
   * Opens what {@link IdPageWriter} wrote at the buffer's position.
   *
   * @param previousId the ID before the page, or -1
   */
  public void open(int count, int previousId, int lastId) {
    switch ((int) buffer.read(IdPageWriter.LAYOUT_BITS)) {
      case IdPageWriter.ELIAS_FANO -> {
        start(IN_ELIAS_FANO, count, previousId, lastId);
        eliasFano.open(buffer, count, previousId, lastId);
        end = buffer.position;
      }
      case IdPageWriter.BIT_SET -> openBitSet(count, previousId, lastId);
      case IdPageWriter.CONSECUTIVE -> openConsecutive(count, previousId, lastId);
      default -> {
        start(IN_GAPS, count, previousId, lastId);
        gaps.open(buffer, count);
      }
    }
  }

  /**
   * Opens gaps that are a bare run.
   *
   * @param lastId the page's last ID, or {@link Layout#END} if there is no skip table to tell it
   */
  public void openRun(int count, int previousId, int lastId) {
    int header = Run.headerAt(buffer);
    if (header == UNARY && lastId != END) {
      buffer.seek(buffer.position + HEADER_BITS);
      openBitSet(count, previousId, lastId);
    } else if (header == EQUAL && lastId != END && lastId - previousId == count) {
      buffer.seek(buffer.position + HEADER_BITS + 1);
      openConsecutive(count, previousId, lastId);
    } else {
      start(IN_GAPS, count, previousId, lastId);
      gaps.openRun(buffer, count, 0);
    }
  }

  private void openBitSet(int count, int previousId, int lastId) {
    start(IN_BIT_SET, count, previousId, lastId);
    bitSet.open(buffer.bytes, buffer.position, previousId + 1, lastId);
    end = buffer.position + lastId - previousId;
    buffer.seek(end);
    // The one for the last ID is what ends every search.
    if (lastId <= previousId || end < 1 || (Bits.peek(buffer.bytes, end - 1) & 1) == 0) {
      throw new CorruptPageException("a page does not end where its skip pointer says");
    }
  }

  private void openConsecutive(int count, int previousId, int lastId) {
    if (lastId <= previousId || lastId - previousId != count) {
      throw new CorruptPageException("a page of consecutive IDs does not fit its skip pointer");
    }
    start(IN_BIT_SET, count, previousId, lastId);
    bitSet.openConsecutive(previousId + 1, lastId);
    end = buffer.position;
  }

  /** Where a caller opens the gaps for {@link #openAfter}. */
  public Values gaps() {
    return gaps;
  }

  /** Opens a page whose first ID is stored apart, so that {@link #gaps} has one value fewer. */
  public void openAfter(int firstId, int count) {
    start(IN_GAPS, count - 1, firstId, END);
    firstSlot = 0;
    slot = -1;
    gaps.totals(room(), firstId);
    seal();
  }

  /** Returns the bit after the IDs. */
  public int end() {
    return end < 0 ? gaps.end() : end;
  }

  private int[] room() {
    if (ids.length < lastSlot + Kernel.SLACK) {
      ids = Values.withRoom(ids, lastSlot);
    }
    return ids;
  }

  private void seal() {
    Search.seal(ids, lastSlot);
    lastDecodedSlot = lastSlot;
    form = DECODED;
  }

  /** Tells whether {@link #nextDecoded} has an ID to give. */
  public boolean hasDecoded() {
    return slot < lastDecodedSlot;
  }

  public int nextDecoded() {
    return ids[++slot];
  }

  /** Decodes the page, and tells whether an ID follows the current one. */
  public boolean decodeRest() {
    if (form != DECODED && lastSlot > 0) {
      slot = index() + firstSlot;
      switch (form) {
        case IN_BIT_SET -> bitSet.decode(codes, room(), lastSlot);
        case IN_ELIAS_FANO -> eliasFano.decode(codes, room());
        default -> gaps.totals(room(), previousId);
      }
      seal();
    }
    return slot < lastSlot;
  }

  /** Returns all the IDs of a page with a skip pointer, from slot 1 on. */
  public int[] decoded() {
    decodeRest();
    return ids;
  }

  /**
   * Moves to the first later ID that is at least {@code target}. That must lie above the current
   * ID, and not above the last ID that the page was told.
   */
  public int advance(int target) {
    if (form == IN_BIT_SET) {
      slot = UNCOUNTED;
      bitSetId = bitSet.next(Math.max(target, previousId + 1));
      return bitSetId;
    }
    return form == DECODED
        ? moveTo(Search.firstAtLeastNearby(ids, slot + 1, target), target)
        : advanceUndecoded(target);
  }

  private int advanceUndecoded(int target) {
    if (target == previousId + 1 && slot == 0 && lastSlot > 0) {
      slot = 1;
      return form == IN_ELIAS_FANO
          ? eliasFano.advance(target)
          : Math.max(target, target + gaps.get(0));
    }
    int from = slot;
    int id;
    if (form == IN_ELIAS_FANO && !pace.isDense()) {
      id = eliasFano.advance(target);
      slot = eliasFano.passed();
    } else {
      id = decodeRest() ? moveTo(Search.firstAtLeast(ids, slot + 1, target), target) : END;
    }
    pace.note(slot - from);
    return id;
  }

  /** Takes the slot that a search found, unless the page has ended or is damaged. */
  private int moveTo(int found, int target) {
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
    if (slot == UNCOUNTED) {
      slot = Math.min(bitSet.rank(bitSetId) + 1, lastSlot);
    }
    return slot - firstSlot;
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
        ? Math.min(Search.firstAtLeast(ids, slot + 1, upTo), lastSlot)
        : lastSlot + 1;
  }

  /**
   * Sets bit {@code id - offset} for the current ID, if there is one yet, and for those after it
   * that lie below {@code upTo}. The cursor may move, but not as far as {@code upTo}.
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
    if (end <= lastSlot && end > slot + 1 && ids[end - 1] < upTo) {
      slot = end - 1;
    }
  }
}
