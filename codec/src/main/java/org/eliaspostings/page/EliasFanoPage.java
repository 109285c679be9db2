package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.HEADER_BITS;

import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;
import org.eliaspostings.page.bits.Ones;
import org.eliaspostings.page.kernel.Kernel;
import org.eliaspostings.page.kernel.SplitCodes;

/**
 * Searches IDs in the Elias-Fano layout where they lie.
 *
 * <p>Each ID, less the page's least possible one, is split. Its low bits come first, in a fixed
 * width. The rest numbers its <em>bucket</em>; the buckets follow, each as a one for every ID in it
 * and then a zero. So a search finds its target's bucket by counting zeros, and reads an ID or two.
 */
final class EliasFanoPage {
  private byte[] bytes = {};
  private int count;
  private int leastId;
  private int width;
  private int lowsStart;
  private int bucketsStart;
  private int end;

  // The index of the ID after the current one, and the bit where the search for its one starts.
  private int nextIndex;
  private int nextBit;

  /** Opens the page at the buffer's position, and moves the buffer past it. */
  void open(PageBuffer buffer, int count, int previousId, int lastId) {
    width = (int) buffer.read(HEADER_BITS);
    int lastBucket = (lastId - previousId - 1) >>> width;
    if (lastId <= previousId || lastBucket < 0 || lastBucket > buffer.limit) {
      throw new CorruptPageException("a page's buckets do not fit its skip pointer");
    }
    lowsStart = buffer.position;
    bucketsStart = lowsStart + count * width;
    end = bucketsStart + count + lastBucket;
    buffer.seek(end);
    // Storing a reference costs a barrier, and the array seldom changes.
    if (bytes != buffer.bytes) {
      bytes = buffer.bytes;
    }
    this.count = count;
    leastId = previousId + 1;
    nextIndex = 0;
    nextBit = bucketsStart;
  }

  /** Returns the number of IDs up to and including the current one. */
  int passed() {
    return nextIndex;
  }

  /** Moves to the first later ID that reaches a target, which must lie within the page's span. */
  int advance(int target) {
    int bucket = Math.max(0, target - leastId) >>> width;
    int index = nextIndex;
    int bit = nextBit;
    int toPass = bucket - (bit - bucketsStart - index);
    if (toPass > 0) {
      bit = Ones.afterZeros(bytes, bit, toPass, end);
      index = bit - bucketsStart - bucket;
    }
    // The bits of the buckets before `bit` hold `index` ones.
    while (index < count && bit < end) {
      long word = Bits.peek(bytes, bit);
      if (word == 0) {
        bit += Bits.PEEK_BITS;
        continue;
      }
      bit += Long.numberOfTrailingZeros(word);
      int low = (int) Bits.peek(bytes, lowsStart + index * width) & ~(-1 << width);
      int id = leastId + ((bit++ - bucketsStart - index++) << width) + low;
      if (id >= target) {
        nextIndex = index;
        nextBit = bit;
        return id;
      }
    }
    throw new CorruptPageException("a page does not end where its skip pointer says");
  }

  /** Stores all the IDs, from slot 1 on. */
  void decode(SplitCodes codes, int[] ids) {
    codes.open(bytes, bucketsStart, end, width);
    Kernel.ACTIVE.eliasFano(codes, lowsStart, ids, leastId, 0, count);
  }
}
