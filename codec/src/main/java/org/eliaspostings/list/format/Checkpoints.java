package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.DELTA;
import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.SPARSE;
import static org.eliaspostings.page.Layout.UNARY;

import org.eliaspostings.page.bits.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Finds an ID in a page by decoding only the stretch that holds it. That takes the page's
 * <em>checkpoints</em>, a few ints that are worked out once and kept in memory:
 *
 * <ul>
 *   <li>Gamma: the bit where the mantissas start; then, for each 64 bits of prefixes, the last ID
 *       whose prefix ends in them.
 *   <li>Delta: a {@link RunScanner}'s shape and state; then, every 32 IDs, the ID and the state.
 *   <li>Sparse: the shape and state of both inner runs; then, every 24 values of theirs, the ID and
 *       both states.
 *   <li>Equal: the step. A bit set needs none.
 * </ul>
 *
 * <p>The page is read in place, from byte {@code start}. It must have been decoded and found valid
 * before, and {@link #SLACK} bytes must follow it in the array.
 */
final class Checkpoints {
  static final int SLACK = Long.BYTES;

  static final int HEADER_MASK = (1 << HEADER_BITS) - 1;
  static final int DELTA_STRETCH = 32;
  private static final int SPARSE_STRETCH = 24;
  private static final int[] NONE = {};
  private static final int[] CONSECUTIVE = {1};

  private Checkpoints() {}

  /** Tells by a page's first byte whether it is in unary or has consecutive IDs. */
  static boolean isBitSet(byte first) {
    return (first & HEADER_MASK) == UNARY
        || (first & (2 * HEADER_MASK + 1)) == (EQUAL | 1 << HEADER_BITS);
  }

  /**
   * Returns the checkpoints of a page, or null if it must be decoded whole: its values overflow and
   * still give valid IDs, which no writer's do.
   */
  static int @Nullable [] of(byte[] bytes, int start, int count, int previousId) {
    int header = bytes[start] & HEADER_MASK;
    if (header == UNARY) {
      return NONE;
    }
    if (header == SPARSE) {
      return ofSparse(bytes, start, previousId);
    }
    RunScanner gaps = RunScanner.open(bytes, start, 0, count);
    if (gaps == null) {
      return null;
    }
    if (header == EQUAL) {
      return gaps.nextStep() == 1 ? CONSECUTIVE : new int[] {gaps.nextStep()};
    }
    return header == DELTA ? ofDelta(gaps, previousId) : ofGamma(gaps, previousId);
  }

  private static int[] ofGamma(RunScanner gaps, int previousId) {
    int[] points = new int[2 + (gaps.mantissaBit() - 1) / Long.SIZE];
    points[0] = gaps.mantissaBit();
    for (int i = 0, id = previousId; i < gaps.count(); i++) {
      id += gaps.nextStep();
      points[1 + (gaps.prefixBit() - 1) / Long.SIZE] = id;
    }
    return points;
  }

  private static int[] ofDelta(RunScanner gaps, int previousId) {
    int[] points = new int[2 + 2 * ((gaps.count() - 1) / DELTA_STRETCH)];
    for (int at = 0, id = previousId; at < points.length; at += 2) {
      for (int i = 0; at > 0 && i < DELTA_STRETCH; i++) {
        id += gaps.nextStep();
      }
      points[at] = at == 0 ? gaps.shape() : id;
      points[at + 1] = gaps.state();
    }
    return points;
  }

  private static int @Nullable [] ofSparse(byte[] bytes, int start, int previousId) {
    int stored = RunScanner.gammaAt(bytes, start, HEADER_BITS);
    int skipsBit = HEADER_BITS + 2 * Bits.length(stored) - 1;
    RunScanner skips = stored < 0 ? null : RunScanner.open(bytes, start, skipsBit, stored);
    if (skips == null) {
      return null;
    }
    RunScanner passed = new RunScanner(bytes, start, skips.shape(), skips.state(), 0);
    for (int i = 0; i < stored; i++) {
      if (passed.nextStep() <= 0) {
        return null;
      }
    }
    RunScanner gaps = RunScanner.open(bytes, start, passed.end(skipsBit), stored);
    if (gaps == null) {
      return null;
    }
    int[] points = new int[4 + 3 * ((stored - 1) / SPARSE_STRETCH)];
    points[0] = skips.shape();
    for (int at = 1, id = previousId; at < points.length; at += 3) {
      for (int i = 0; at > 1 && i < SPARSE_STRETCH; i++) {
        id += skips.nextStep() + gaps.nextStep();
      }
      points[at] = at == 1 ? gaps.shape() : id;
      points[at + 1] = skips.state();
      points[at + 2] = gaps.state();
    }
    return points;
  }

  /** Returns the first ID that reaches a target above the previous ID and not above the last. */
  static int ceiling(byte[] bytes, int start, int[] points, int previousId, int target) {
    int header = bytes[start] & HEADER_MASK;
    return switch (header) {
      case UNARY -> inUnary(bytes, start, previousId, target);
      case EQUAL ->
          points[0] == 1 ? target : target + points[0] - 1 - (target - previousId - 1) % points[0];
      case DELTA -> inDelta(bytes, start, points, previousId, target);
      case SPARSE -> inSparse(bytes, start, points, previousId, target);
      default -> inGamma(bytes, start, points, previousId, target);
    };
  }

  private static int inUnary(byte[] bytes, int start, int previousId, int target) {
    int bitOfIdZero = HEADER_BITS - previousId - 1;
    for (int id = target; ; id += Bits.PEEK_BITS) {
      long word = RunScanner.peek(bytes, start, bitOfIdZero + id);
      if (word != 0) {
        return id + Long.numberOfTrailingZeros(word);
      }
    }
  }

  /** Every word of prefixes has a one, since no prefix is longer than 32 bits. */
  private static int inGamma(byte[] bytes, int start, int[] points, int previousId, int target) {
    long ones = Bits.getLong(bytes, start);
    int order = (int) ones & HEADER_MASK;
    ones &= ~HEADER_MASK;
    int id = previousId;
    int word = 0;
    int passed = 0;
    // The place of the last one that was passed, from the start of the current word.
    int lastOne = HEADER_BITS - 1;
    while (points[word + 1] < target) {
      id = points[++word];
      passed += Long.bitCount(ones);
      lastOne = -1 - Long.numberOfLeadingZeros(ones);
      ones = Bits.getLong(bytes, start + word * Long.BYTES);
    }
    int extra = order - 1;
    int bias = (1 << order) - 1;
    int origin = points[0] + word * Long.SIZE + 1 - HEADER_BITS + passed * extra;
    if (points[word + 1] - target < target - id - 1) {
      // The last word of prefixes goes on into the mantissas.
      ones &= -1L >>> Math.max(0, (word + 1) * Long.SIZE - points[0]);
      return backInGamma(bytes, start, ones, order, origin, points[word + 1], target);
    }
    int bit = origin + lastOne;
    do {
      int one = Long.numberOfTrailingZeros(ones);
      int width = one - lastOne + extra;
      id += RunScanner.withLeadingOne(bytes, start, bit, width) - bias;
      bit += width;
      lastOne = one;
      ones &= ones - 1;
    } while (id < target);
    return id;
  }

  /** Searches a word of prefixes from its last ID down. The mantissas are read backwards too. */
  private static int backInGamma(
      byte[] bytes, int start, long word, int order, int origin, int lastId, int target) {
    int extra = order - 1;
    int bias = (1 << order) - 1;
    int one = Long.SIZE - 1 - Long.numberOfLeadingZeros(word);
    int bit = origin + one + Long.bitCount(word) * extra;
    int id = lastId;
    for (long ones = word ^ 1L << one; ones != 0; ones ^= 1L << one) {
      int width = one + extra;
      one = Long.SIZE - 1 - Long.numberOfLeadingZeros(ones);
      width -= one;
      bit -= width;
      int before = id - RunScanner.withLeadingOne(bytes, start, bit, width) + bias;
      if (before < target) {
        break;
      }
      id = before;
    }
    return id;
  }

  private static int inDelta(byte[] bytes, int start, int[] points, int previousId, int target) {
    int id = previousId;
    int at = 0;
    while (at + 2 < points.length && points[at + 2] < target) {
      at += 2;
      id = points[at];
    }
    RunScanner gaps =
        new RunScanner(bytes, start, points[0], points[at + 1], at / 2 * DELTA_STRETCH);
    do {
      id += gaps.nextStep();
    } while (id < target);
    return id;
  }

  /** Each stored value stands for a row of consecutive IDs and the gap after it. */
  private static int inSparse(byte[] bytes, int start, int[] points, int previousId, int target) {
    int id = previousId;
    int at = 1;
    int index = 0;
    while (at + 3 < points.length && points[at + 3] < target) {
      at += 3;
      index += SPARSE_STRETCH;
      id = points[at];
    }
    RunScanner skips = new RunScanner(bytes, start, points[0], points[at + 1], index);
    RunScanner gaps = new RunScanner(bytes, start, points[1], points[at + 2], index);
    for (int left = skips.count() - index; left > 0; left--) {
      int afterRow = id + skips.nextStep();
      id = afterRow + gaps.nextStep();
      if (id >= target) {
        return target < afterRow ? target : id;
      }
    }
    return target;
  }
}
