package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.DELTA;
import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.MAX_ORDER;
import static org.eliaspostings.page.Layout.SPARSE;
import static org.eliaspostings.page.Layout.UNARY;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A reusable reader of runs. Opening one reads its prefixes alone; after that, any value can be had
 * by itself, or all of them as running totals. The buffer must keep its page until then.
 *
 * <p>Damaged bytes give wrong values or a {@link CorruptPageException}, and nothing else.
 */
public final class Run {
  private static final int[] NO_INTS = {};
  private static final byte[] NO_BYTES = {};

  /** Slot 0 holds the base, and slots up to {@link #decoded} the totals. */
  int[] totals = NO_INTS;

  int decoded;
  private int count;

  // What the values that are not yet decoded come from.
  private int[] prefixes = NO_INTS;
  private byte[] bytes = NO_BYTES;
  private int mantissas;
  private int order;

  /** Reads the two runs inside a sparse one. */
  private @Nullable Run inner;

  /** Opens the run at the buffer's position, and moves the buffer past it. */
  public void open(PageBuffer buffer, int count, int base) {
    int header = (int) buffer.read(HEADER_BITS);
    start(count, base);
    if (header <= MAX_ORDER) {
      openGamma(buffer, header);
    } else if (header == UNARY) {
      readUnary(buffer, totals);
      decoded = count;
    } else if (header == EQUAL) {
      fill((int) buffer.readGamma());
    } else if (header == DELTA) {
      openDelta(buffer, (int) buffer.read(HEADER_BITS));
    } else {
      readSparse(buffer);
    }
  }

  /** Stands for a run that is not stored, since all its values are known to be {@code value}. */
  public void openEqual(int value, int count, int base) {
    start(count, base);
    fill(value + 1);
  }

  /** Returns one value, without decoding the others. */
  public int get(int index) {
    if (index < decoded) {
      return totals[index + 1] - totals[index] - 1;
    }
    int prefix = prefixes[index];
    int one = 1 << (prefixes[index + 1] - prefix + order - 1);
    int bits = (int) Bits.peek(bytes, mantissas + prefix + index * (order - 1));
    return ((bits & one - 1) | one) - (1 << order);
  }

  /**
   * Decodes the whole run. Slot 0 of the result holds the base, and slot {@code i + 1} holds slot
   * {@code i} plus value {@code i} plus one, modulo 2^32. The array is valid until the next run.
   */
  public int[] totals() {
    decodeTo(Long.MAX_VALUE);
    return totals;
  }

  /** Decodes more values: all that are left, or as many as it takes to reach the target. */
  void decodeTo(long target) {
    if (decoded < count) {
      decoded =
          Kernel.ACTIVE.join(bytes, mantissas, prefixes, order, decoded, count, target, totals);
    }
  }

  private void start(int count, int base) {
    if (totals.length < count + Kernel.SLACK) {
      totals = new int[capacity(count)];
    }
    totals[0] = base;
    decoded = 0;
    this.count = count;
  }

  private static int capacity(int count) {
    return Math.min(2 * count, Layout.PAGE_SIZE) + Kernel.SLACK;
  }

  private void fill(int step) {
    Arrays.fill(totals, 1, count + 1, step - 1);
    Kernel.ACTIVE.accumulate(totals, count);
    decoded = count;
  }

  private void readUnary(PageBuffer buffer, int[] into) {
    Kernel.ACTIVE.unary(buffer.bytes, buffer.position, buffer.limit, count, into);
    buffer.seek(buffer.position + into[count] - into[0]);
  }

  private void openGamma(PageBuffer buffer, int order) {
    if (prefixes.length < count + Kernel.SLACK) {
      prefixes = new int[capacity(count)];
    }
    readUnary(buffer, prefixes);
    openMantissas(buffer, order);
  }

  private void openMantissas(PageBuffer buffer, int order) {
    this.order = order;
    bytes = buffer.bytes;
    mantissas = buffer.position;
    buffer.seek(mantissas + prefixes[count] + count * (order - 1));
  }

  /** Delta codes its prefixes in gamma, where gamma codes them in unary. */
  private void openDelta(PageBuffer buffer, int order) {
    openGamma(buffer, 0);
    int base = totals[0];
    totals[0] = 0;
    int[] lengths = totals();
    int outOfRange = 0;
    for (int i = 0; i < count; i++) {
      outOfRange |= (lengths[i + 1] - lengths[i] - 1) >>> 5;
    }
    if (outOfRange != 0) {
      throw new CorruptPageException("a delta codeword is longer than 32 bits");
    }
    totals = prefixes;
    prefixes = lengths;
    totals[0] = base;
    decoded = 0;
    openMantissas(buffer, order);
  }

  private void readSparse(PageBuffer buffer) {
    long stored = buffer.readGamma();
    if (stored < 1 || stored > count) {
      throw new CorruptPageException("a sparse run of " + count + " lists " + stored + " values");
    }
    int nonZero = (int) stored;
    if (inner == null) {
      inner = new Run();
    }
    if (prefixes.length < nonZero + Kernel.SLACK) {
      prefixes = new int[capacity(nonZero)];
    }
    int[] slots = prefixes;
    System.arraycopy(inner.readInner(buffer, nonZero), 1, slots, 1, nonZero);
    int[] values = inner.readInner(buffer, nonZero);
    Arrays.fill(totals, 1, count + 1, 0);
    for (int i = 1; i <= nonZero; i++) {
      if (slots[i] < 1 || slots[i] > count) {
        throw new CorruptPageException("a sparse run lists a value past its end");
      }
      totals[slots[i]] = values[i] - values[i - 1];
    }
    Kernel.ACTIVE.accumulate(totals, count);
    decoded = count;
  }

  private int[] readInner(PageBuffer buffer, int count) {
    if (headerAt(buffer) == SPARSE) {
      throw new CorruptPageException("a sparse run lies inside another");
    }
    open(buffer, count, 0);
    return totals();
  }

  static int headerAt(PageBuffer buffer) {
    return (int) Bits.low(Bits.peek(buffer.bytes, buffer.position), HEADER_BITS);
  }

  /** Names the code of the run at the buffer's position, such as "gamma:3" or "unary". */
  public static String describe(PageBuffer buffer) {
    int header = headerAt(buffer);
    long next = Bits.peek(buffer.bytes, buffer.position + HEADER_BITS);
    return switch (header) {
      case DELTA -> "delta:" + Bits.low(next, HEADER_BITS);
      case EQUAL -> "equal";
      case UNARY -> "unary";
      case SPARSE -> "sparse";
      default -> "gamma:" + header;
    };
  }
}
