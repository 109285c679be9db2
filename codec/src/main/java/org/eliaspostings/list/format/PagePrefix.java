package org.eliaspostings.list.format;

import static org.eliaspostings.list.format.Checkpoints.DELTA_STRETCH;
import static org.eliaspostings.list.format.Checkpoints.HEADER_MASK;
import static org.eliaspostings.page.Layout.DELTA;
import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.SPARSE;
import static org.eliaspostings.page.Layout.UNARY;

import java.util.Arrays;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.Ones;

/**
 * The first IDs of a page, up to a bound or a count: how many they are, and the last of them. That
 * answers a rank, a floor and a look-up by index. It is found from the page's {@link Checkpoints},
 * in place and with no buffer.
 *
 * @param lastId if the count is 0, the ID before the page
 */
public record PagePrefix(int count, int lastId) {
  /**
   * Returns the longest prefix that has no ID above {@code maxId}, and up to {@code maxCount} IDs.
   * The page must have at least that many.
   */
  static PagePrefix of(
      byte[] bytes, int start, int[] points, int previousId, int maxId, int maxCount) {
    return switch (bytes[start] & HEADER_MASK) {
      case UNARY -> inUnary(bytes, start, previousId, maxId, maxCount);
      case EQUAL -> {
        int count = Math.min(maxCount, (int) (((long) maxId - previousId) / points[0]));
        yield new PagePrefix(count, previousId + count * points[0]);
      }
      case DELTA -> inDelta(bytes, start, points, previousId, maxId, maxCount);
      case SPARSE -> inSparse(bytes, start, points, previousId, maxId, maxCount);
      default -> inGamma(bytes, start, points, previousId, maxId, maxCount);
    };
  }

  /** The same for a page that is decoded, and laid out as {@link PageIds} says. */
  static PagePrefix of(int[] ids, int maxId, int maxCount) {
    int slot = Arrays.binarySearch(ids, 1, maxCount + 1, maxId);
    int count = slot < 0 ? ~slot - 1 : slot;
    return new PagePrefix(count, ids[count]);
  }

  private static PagePrefix inUnary(
      byte[] bytes, int start, int previousId, int maxId, int maxCount) {
    int count = 0;
    int lastId = previousId;
    long span = (long) maxId - previousId;
    for (int bit = 0; count < maxCount && bit < span; bit += Bits.PEEK_BITS) {
      int width = (int) Math.min(Bits.PEEK_BITS, span - bit);
      long word = Bits.low(RunScanner.peek(bytes, start, HEADER_BITS + bit), width);
      int ones = Long.bitCount(word);
      if (count + ones > maxCount) {
        return new PagePrefix(
            maxCount, previousId + 1 + bit + Ones.select(word, maxCount - count - 1));
      }
      count += ones;
      lastId = ones == 0 ? lastId : previousId + bit + Long.SIZE - Long.numberOfLeadingZeros(word);
    }
    return new PagePrefix(count, lastId);
  }

  private static PagePrefix inGamma(
      byte[] bytes, int start, int[] points, int previousId, int maxId, int maxCount) {
    long ones = Bits.getLong(bytes, start);
    int order = (int) ones & HEADER_MASK;
    ones &= ~HEADER_MASK;
    int id = previousId;
    int count = 0;
    int prefixBit = HEADER_BITS;
    // The last word of prefixes has at least all the ones that are left, so it ends the loop.
    for (int word = 1; points[word] <= maxId && count + Long.bitCount(ones) < maxCount; word++) {
      id = points[word];
      count += Long.bitCount(ones);
      prefixBit = word * Long.SIZE - Long.numberOfLeadingZeros(ones);
      ones = Bits.getLong(bytes, start + word * Long.BYTES);
    }
    int mantissaBit = points[0] + prefixBit - HEADER_BITS + count * (order - 1);
    RunScanner gaps = RunScanner.inGamma(bytes, start, order, prefixBit, mantissaBit);
    return scan(gaps, count, id, maxId, maxCount);
  }

  private static PagePrefix inDelta(
      byte[] bytes, int start, int[] points, int previousId, int maxId, int maxCount) {
    int id = previousId;
    int at = 0;
    int count = 0;
    while (count + DELTA_STRETCH < maxCount && points[at + 2] <= maxId) {
      at += 2;
      count += DELTA_STRETCH;
      id = points[at];
    }
    RunScanner gaps = new RunScanner(bytes, start, points[0], points[at + 1], count);
    return scan(gaps, count, id, maxId, maxCount);
  }

  /** Goes on from a shorter prefix. */
  private static PagePrefix scan(RunScanner gaps, int passed, int lastId, int maxId, int maxCount) {
    int count = passed;
    int id = lastId;
    for (; count < maxCount; count++) {
      int next = id + gaps.nextStep();
      if (next > maxId) {
        break;
      }
      id = next;
    }
    return new PagePrefix(count, id);
  }

  /** A sparse page's checkpoints have no counts, but its values are few. */
  private static PagePrefix inSparse(
      byte[] bytes, int start, int[] points, int previousId, int maxId, int maxCount) {
    RunScanner skips = new RunScanner(bytes, start, points[0], points[2], 0);
    RunScanner gaps = new RunScanner(bytes, start, points[1], points[3], 0);
    int count = 0;
    int id = previousId;
    for (int left = skips.count(); ; left--) {
      // A row of consecutive IDs, and then one ID after a gap.
      int row = left > 0 ? skips.nextStep() - 1 : maxCount;
      int room = (int) Math.min(maxCount - count, (long) maxId - id);
      if (room <= row) {
        return new PagePrefix(count + room, id + room);
      }
      count += row;
      id += row;
      int next = id + 1 + gaps.nextStep();
      if (next > maxId) {
        return new PagePrefix(count, id);
      }
      count++;
      id = next;
    }
  }
}
