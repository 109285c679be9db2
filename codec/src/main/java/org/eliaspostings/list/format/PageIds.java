package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.HEADER_BITS;

import org.eliaspostings.page.BitSetPage;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;
import org.eliaspostings.page.kernel.Kernel;
import org.eliaspostings.page.kernel.Search;

/**
 * Work on the IDs of a whole page, for callers that keep the decoded array themselves. It has ID
 * {@code i} in slot {@code i + 1}, and {@link Layout#END} in many slots after the last.
 */
public final class PageIds {
  /** Room for what {@link Search#seal} writes. */
  private static final int SEAL_SLOTS = 40;

  private PageIds() {}

  /** Copies slots that end with the last ID, into {@code reusable} if that is long enough. */
  static int[] sealedCopy(int[] slots, int[] reusable) {
    int length = slots.length + SEAL_SLOTS;
    int[] ids =
        reusable.length < length ? new int[Math.max(length, 2 * reusable.length)] : reusable;
    System.arraycopy(slots, 0, ids, 0, slots.length);
    Search.seal(ids, slots.length - 1);
    return ids;
  }

  /** Checks that the IDs in slots 1 to {@code count} are in range, and rise from slot 0. */
  public static void checkRise(int[] ids, int count) {
    int slot = 0;
    while (slot < count && ids[slot] < ids[slot + 1]) {
      slot++;
    }
    if (slot < count || ids[count] == Layout.END) {
      throw new CorruptPageException("a gap leads past the largest ID");
    }
  }

  /** Checks that running totals, modulo 2^32, are those of {@code count} freqs in range. */
  public static void checkFreqs(int[] totals, int count) {
    int signs = 0;
    for (int i = 0; i < count; i++) {
      int freq = totals[i + 1] - totals[i];
      signs |= freq | (freq - 1);
    }
    if (signs < 0) {
      throw new CorruptPageException("a freq is out of range");
    }
  }

  /** Decodes the gaps at the buffer's position. The array is valid until the run's next use. */
  public static int[] decode(PageBuffer buffer, Run run, int count, int previousId) {
    int[] ids = run.readTotals(buffer, count, previousId);
    Search.seal(ids, count);
    return ids;
  }

  /** Returns the first slot of a decoded page, from {@code from} on, that reaches the target. */
  public static int firstAtLeast(int[] ids, int from, int target) {
    return Kernel.ACTIVE.firstAtLeast(ids, from, target);
  }

  /**
   * Tells by a page's first byte that it is not in a code that only the textbook codings favour.
   */
  public static boolean isAdaptive(byte first) {
    int header = (int) Bits.low(first, HEADER_BITS);
    return header != 0 && header != Layout.DELTA;
  }

  /** Appends all of a page. */
  public static void copy(PageBuffer page, BitSink out) {
    for (int bit = 0; bit < page.limit(); bit += Bits.PEEK_BITS) {
      int width = Math.min(Bits.PEEK_BITS, page.limit() - bit);
      out.write(Bits.low(Bits.peek(page.bytes(), bit), width), width);
    }
  }

  /**
   * Sets bit {@code id - offset} for the IDs from {@code from} to {@code to} of a page that {@link
   * Checkpoints#isBitSet}, without decoding it. Both lie within the page's span.
   */
  public static void setBits(
      PageBuffer page, int previousId, int from, int to, long[] words, int offset) {
    BitSetPage bits = new BitSetPage();
    if (Run.headerAt(page) == Layout.UNARY) {
      bits.open(page.bytes(), HEADER_BITS, previousId + 1, to);
    } else {
      bits.openConsecutive(previousId + 1, to);
    }
    bits.orInto(from, to, words, offset);
  }
}
