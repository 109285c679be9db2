package org.eliaspostings.cli.compare.bits;

import static org.eliaspostings.cli.compare.bits.Histogram.bitLength;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.eliaspostings.codes.Codes;

/**
 * The bits of rising numbers in Elias-Fano, plain and partitioned, without a select index.
 *
 * <p>Partitioning, after Ottaviano and Venturini, cuts a list into chunks. Each is Elias-Fano or a
 * bitmap, or nothing if it has no holes. The cheapest cuts are a shortest path, which is found
 * approximately: from each start, only one chunk for each step of a ladder of costs is tried.
 */
final class EliasFano {
  /** What the search takes a chunk's entry in the first level to cost. */
  private static final int ENTRY_BITS = 64;

  /** The ladder rises by 30%, until an entry is 3% of a chunk. */
  private static final long[] LADDER =
      LongStream.iterate(ENTRY_BITS, cost -> cost < ENTRY_BITS / 0.03 * 1.3, cost -> cost * 13 / 10)
          .toArray();

  // By the number of values before a cut: the least cost up to it, and the cut before it.
  private final long[] costs = new long[RisingList.STRETCH + 1];
  private final int[] previous = new int[RisingList.STRETCH + 1];
  private final int[] ends = new int[LADDER.length];

  /** The bits of {@code count} numbers from 1 to {@code bound}. */
  static long bits(long count, long bound) {
    // This is floor(log2(bound / count)), without the division.
    int lowBits = Math.max(0, bitLength(bound) - bitLength(count));
    lowBits -= lowBits > 0 && count << lowBits > bound ? 1 : 0;
    return count * lowBits + count + ((bound - 1) >> lowBits) + 1;
  }

  /** The bits of {@code sums[1..count]} in chunks, or as one chunk if that is smaller. */
  long partitioned(long[] sums, int count, long bound) {
    assert sums[0] == 0;
    long whole = Codes.GAMMA.length(1) + chunkBits(count, bound);
    if (count == 1) {
      return whole;
    }
    findCuts(sums, count);
    int chunks = 0;
    for (int cut = count; cut > 0; cut = previous[cut]) {
      chunks++;
    }
    long payload = costs[count] - (long) chunks * ENTRY_BITS;
    // The first level has each chunk's last number, and where each later one starts: among the
    // values, and among the bits.
    long firstLevel = Codes.GAMMA.length(chunks) + bits(chunks, bound);
    if (chunks > 1) {
      firstLevel +=
          bits(chunks - 1, count) + Codes.GAMMA.length(payload + 1) + bits(chunks - 1, payload + 1);
    }
    return Math.min(whole, firstLevel + payload);
  }

  private void findCuts(long[] sums, int count) {
    Arrays.fill(costs, 1, count + 1, Long.MAX_VALUE / 2);
    Arrays.fill(ends, 0);
    for (int start = 0; start < count; start++) {
      // Each step's end only moves forward, so the search is linear.
      int end = start + 1;
      for (int step = 0; step < LADDER.length; step++) {
        end = Math.max(end, ends[step]);
        while (tryChunk(sums, start, end) < LADDER[step] && end < count) {
          end++;
        }
        ends[step] = end;
        if (end == count) {
          break;
        }
      }
    }
  }

  private long tryChunk(long[] sums, int start, int end) {
    long cost = ENTRY_BITS + chunkBits(end - start, sums[end] - sums[start]);
    if (costs[start] + cost < costs[end]) {
      costs[end] = costs[start] + cost;
      previous[end] = start;
    }
    return cost;
  }

  private static long chunkBits(int count, long range) {
    return count == range ? 0 : Math.min(range, bits(count, range));
  }
}
