package org.eliaspostings.list.array;

import static org.eliaspostings.list.array.ArrayLayout.DISTANCE_WIDTH_BITS;
import static org.eliaspostings.list.array.ArrayLayout.GAP_COUNT_BITS;
import static org.eliaspostings.list.array.ArrayLayout.MASK_ALL;
import static org.eliaspostings.list.array.ArrayLayout.MASK_NONE;
import static org.eliaspostings.list.array.ArrayLayout.MASK_STORED;
import static org.eliaspostings.list.array.ArrayLayout.MAX_LIST_BYTES;
import static org.eliaspostings.list.array.ArrayLayout.MAX_POOLED;
import static org.eliaspostings.list.array.ArrayLayout.MODE_BITS;
import static org.eliaspostings.list.array.ArrayLayout.WIDTH_BITS;
import static org.eliaspostings.list.array.BlockBits.malformed;

import java.nio.ByteBuffer;
import org.eliaspostings.list.format.DecodedList;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.bits.Bits;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over one block, whose lists are numbered from 0 to 63. Opening it verifies its bytes,
 * and finds where its parts start. It is for one thread.
 */
final class Block {
  // The places of the fields that every block starts with.
  private static final int BASE_WIDTH = 3 * MODE_BITS;
  private static final int FIRST_WIDTH = BASE_WIDTH + WIDTH_BITS;
  private static final int GAP_COUNT = FIRST_WIDTH + WIDTH_BITS;
  private static final int GAPS_HEAD = GAP_COUNT + GAP_COUNT_BITS;
  private static final int MASKS = GAPS_HEAD + PoolReader.HEAD_BITS;

  /** All that tells a block's length lies within this many bytes. */
  private static final int MAX_HEAD_BYTES = 34;

  private static final int MAX_DISTANCE_WIDTH = 40;

  private final Body body;
  private final long position;
  private final BlockBits bits;

  // A bit for each list.
  private final long nonEmpty;
  private final long apart;
  private final long withFreqs;

  // The entries of the lists that lie apart.
  private final int entries;
  private final int sizeWidth;
  private final int distanceWidth;

  private final long base;
  private final int firstWidth;
  private final int firstIds;

  // The pool: each size in unary, and where the next one starts; then the values.
  private final int sizes;
  private final int sizesEnd;
  private int sizeBit;
  private final PoolReader gaps;
  private final @Nullable PoolReader freqs;

  /** Opens the block at a place in the body. It must end by the limit, which lies after it. */
  Block(Body body, long position, long limit) {
    this.body = body;
    this.position = position;
    bits = new BlockBits(body.window(position), body.index(position));
    long room = Byte.SIZE * (limit - position);
    body.verify(position, Math.min(limit, position + MAX_HEAD_BYTES));
    long head = bits.peek(0);
    int modes = (int) Bits.low(head, BASE_WIDTH);
    int apartMask = MASKS + maskBits(modes);
    int freqsMask = apartMask + maskBits(modes >>> MODE_BITS);
    int freqsHead = freqsMask + maskBits(modes >>> (2 * MODE_BITS));
    checkFits(freqsHead, room);
    nonEmpty = mask(modes, MASKS);
    apart = mask(modes >>> MODE_BITS, apartMask) & nonEmpty;
    withFreqs = mask(modes >>> (2 * MODE_BITS), freqsMask) & nonEmpty;

    int apartHead = freqsHead + (withFreqs == 0 ? 0 : PoolReader.HEAD_BITS);
    entries = apartHead + (apart == 0 ? 0 : WIDTH_BITS + DISTANCE_WIDTH_BITS);
    checkFits(entries, room);
    long widths = bits.peek(apartHead);
    sizeWidth = (int) Bits.low(widths, WIDTH_BITS);
    distanceWidth = (int) Bits.low(widths >>> WIDTH_BITS, DISTANCE_WIDTH_BITS);

    int baseWidth = (int) Bits.low(head >>> BASE_WIDTH, WIDTH_BITS);
    firstWidth = (int) Bits.low(head >>> FIRST_WIDTH, WIDTH_BITS);
    firstIds = entries + Long.bitCount(apart) * (sizeWidth + distanceWidth) + baseWidth;

    int gapCount = (int) Bits.low(head >>> GAP_COUNT, GAP_COUNT_BITS);
    int pooledIds = gapCount + Long.bitCount(nonEmpty & ~apart);
    sizes = firstIds + Long.bitCount(nonEmpty) * firstWidth;
    sizesEnd = sizes + pooledIds;
    sizeBit = sizes;
    gaps = new PoolReader(bits, head >>> GAPS_HEAD, sizesEnd, gapCount);
    freqs =
        withFreqs == 0 ? null : new PoolReader(bits, bits.peek(freqsHead), gaps.end(), pooledIds);
    checkFits(Byte.SIZE * byteLength(), room);
    body.verify(position, position + byteLength());
    base = bits.field(firstIds - baseWidth, baseWidth);
  }

  private static int maskBits(int mode) {
    return Bits.low(mode, MODE_BITS) == MASK_STORED ? Long.SIZE : 0;
  }

  private long mask(int mode, int bit) {
    return switch ((int) Bits.low(mode, MODE_BITS)) {
      case MASK_NONE -> 0;
      case MASK_ALL -> -1L;
      case MASK_STORED -> bits.peek(bit);
      default -> throw malformed("a block's mask has no known mode");
    };
  }

  private static void checkFits(int end, long room) {
    if (end > room) {
      throw malformed("a block goes past the end of its section");
    }
  }

  /** Returns the block's length, without the lists that lie apart. */
  int byteLength() {
    return ((freqs == null ? gaps : freqs).end() + 7) >>> 3;
  }

  boolean isEmpty(int list) {
    return (nonEmpty >>> list & 1) == 0;
  }

  boolean isApart(int list) {
    return (apart >>> list & 1) != 0;
  }

  boolean hasFreqs(int list) {
    return (withFreqs >>> list & 1) != 0;
  }

  /** Counts the lists of a mask that come before one. */
  private static int rank(long mask, int list) {
    return Long.bitCount(Bits.low(mask, list));
  }

  /** Returns the first ID of a list that is not empty. */
  int firstId(int list) {
    return checkedId(base + bits.field(firstIds + rank(nonEmpty, list) * firstWidth, firstWidth));
  }

  private static int checkedId(long id) {
    if (id >= Layout.END) {
      throw malformed("a gap leads past the largest ID");
    }
    return (int) id;
  }

  /** Returns the number of IDs in any list. The cursor does not move. */
  int size(int list) {
    if (isEmpty(list)) {
      return 0;
    }
    return isApart(list)
        ? (int) bits.field(entry(rank(apart, list)), sizeWidth)
        : pooledSize(bits.afterOnes(sizes, rank(nonEmpty & ~apart, list), sizesEnd));
  }

  private int pooledSize(int bit) {
    int size = Long.numberOfTrailingZeros(bits.peek(bit)) + 1;
    if (size > MAX_POOLED || bit + size > sizesEnd) {
      throw malformed("a pooled list's size is not valid");
    }
    return size;
  }

  private int entry(int rank) {
    return entries + rank * (sizeWidth + distanceWidth);
  }

  /** Verifies and returns the bytes of a list that lies apart. */
  ByteBuffer apartBytes(int list) {
    int rank = rank(apart, list);
    long start = position - distance(rank);
    long end = position - (rank + 1 < Long.bitCount(apart) ? distance(rank + 1) : 0);
    if (start < 0 || end <= start || end - start > MAX_LIST_BYTES) {
      throw malformed("a list's length is not valid");
    }
    body.verify(start, end);
    return body.slice(start, (int) (end - start));
  }

  private long distance(int rank) {
    if (distanceWidth > MAX_DISTANCE_WIDTH) {
      throw malformed("a list lies too far from its block");
    }
    return bits.field(entry(rank) + sizeWidth, distanceWidth);
  }

  /** Moves the cursor to the first pooled list from a number on. */
  void seekPooled(int list) {
    int lists = rank(nonEmpty & ~apart, list);
    sizeBit = bits.afterOnes(sizes, lists, sizesEnd);
    int ids = sizeBit - sizes;
    gaps.seek(ids - lists);
    if (freqs != null) {
      freqs.seek(ids);
    }
  }

  /** Reads the pooled list that the cursor is at, whose number the caller knows, and moves on. */
  DecodedList nextPooled(int list) {
    int size = pooledSize(sizeBit);
    sizeBit += size;
    int firstId = firstId(list);
    int[] slots;
    if (size == 1) {
      slots = new int[] {-1, firstId};
    } else {
      slots = new int[size + 1];
      slots[0] = -1;
      slots[1] = firstId;
      checkedId(gaps.readTotals(firstId, slots, 2));
    }
    if (freqs == null) {
      return new DecodedList(slots, null);
    }
    int[] totals = new int[size + 1];
    freqs.readTotals(0, totals, 1);
    return new DecodedList(slots, hasFreqs(list) ? ApartLists.checkedFreqs(totals, size) : null);
  }
}
