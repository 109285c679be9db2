package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.DELTA;
import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.MAX_ORDER;
import static org.eliaspostings.page.Layout.PAGE_SIZE;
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
  private static final int[] ONES = new int[PAGE_SIZE];

  static {
    Arrays.fill(ONES, 1);
  }

  // What the slots hold, in the order that decoding goes through. See Kernel.
  private static final int PREFIXES = 0;
  private static final int STEPS = 1;
  private static final int TOTALS = 2;

  int[] slots = NO_INTS;
  private int stage;
  private int base;
  private int from;
  private int count;

  // Where the mantissas are.
  private byte[] bytes = NO_BYTES;
  private int mantissas;
  private int order;

  // The two runs inside a sparse one.
  private @Nullable Run skips;
  private @Nullable Run nonZero;

  /** Opens the run at the buffer's position, and moves the buffer past it. */
  public void open(PageBuffer buffer, int count, int base) {
    openFrom(buffer, 0, count, base);
  }

  /**
   * Opens a run of which no value before {@code from} will be asked for, nor any total unless that
   * is 0. It costs less by as much.
   */
  public void openFrom(PageBuffer buffer, int from, int count, int base) {
    int header = (int) buffer.read(HEADER_BITS);
    start(from, count, base);
    if (header <= MAX_ORDER) {
      readUnary(buffer, from, 0);
      openMantissas(buffer, header);
    } else if (header == UNARY) {
      readUnary(buffer, from, base);
      stage = TOTALS;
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
    start(0, count, base);
    fill(value + 1);
  }

  /** Stands for a run whose values were decoded elsewhere. */
  public void openValues(int[] values, int first, int count, int base) {
    start(0, count, base);
    for (int i = 0; i < count; i++) {
      slots[i] = values[first + i] + 1;
    }
    stage = STEPS;
  }

  /** Does the work of {@link #openValues} and {@link #totals}, for too few values for a kernel. */
  int[] openTotals(int[] values, int count, int base) {
    start(0, count, base);
    slots[0] = base;
    for (int i = 0; i < count; i++) {
      slots[i + 1] = slots[i] + values[i] + 1;
    }
    stage = TOTALS;
    return slots;
  }

  /** Returns one value, without decoding the others. */
  public int get(int index) {
    int slot = slots[index];
    if (stage == STEPS) {
      return slot - 1;
    }
    int difference = slots[index + 1] - slot - 1;
    return stage == TOTALS ? difference : joinOne(index, slot, difference);
  }

  private int joinOne(int index, int prefixTotal, int zeros) {
    int one = 1 << (zeros + order);
    int bits = (int) Bits.peek(bytes, mantissas + prefixTotal + index * (order - 1));
    return (bits & one - 1) + one - (1 << order);
  }

  /** Returns the first value of a gamma run, whose prefixes start at the given bit. */
  int firstValue(int prefixes) {
    return joinOne(0, 0, Long.numberOfTrailingZeros(Bits.peek(bytes, prefixes)));
  }

  /** Stores {@code length} values, each plus one and a floor, from value {@code first} on. */
  public void copySteps(int first, int length, float[] into, int floor) {
    join();
    int[] slots = this.slots;
    if (stage == STEPS) {
      for (int i = 0; i < length; i++) {
        into[i] = slots[first + i] + floor;
      }
    } else {
      for (int i = 0; i < length; i++) {
        into[i] = slots[first + i + 1] - slots[first + i] + floor;
      }
    }
  }

  /**
   * Decodes the whole run. Slot 0 of the result holds the base, and slot {@code i + 1} holds slot
   * {@code i} plus value {@code i} plus one, modulo 2^32. The array is valid until the next run.
   */
  public int[] totals() {
    if (stage != TOTALS) {
      join();
      Kernel.ACTIVE.accumulate(base, slots, count);
      stage = TOTALS;
    }
    return slots;
  }

  /**
   * Decodes a stretch of values, each plus one, into their places in the result. Later calls must
   * start at its end or beyond, and no other way of reading works after this one.
   *
   * @param length a multiple of 16, since a vector overwrites all its lanes; it may pass the end
   */
  public int[] steps(int first, int length) {
    int end = Math.min(count, first + length);
    if (stage == PREFIXES) {
      Kernel.ACTIVE.join(bytes, mantissas, order, slots, first, end);
    } else if (stage == TOTALS) {
      for (int i = first; i < end; i++) {
        slots[i] = slots[i + 1] - slots[i];
      }
    }
    return slots;
  }

  private void join() {
    if (stage == PREFIXES) {
      Kernel.ACTIVE.join(bytes, mantissas, order, slots, from, count);
      stage = STEPS;
    }
  }

  private void start(int from, int count, int base) {
    if (slots.length < count + Kernel.SLACK) {
      int room = slots.length == 0 ? count : Math.min(2 * count, PAGE_SIZE);
      slots = new int[room + Kernel.SLACK];
    }
    this.from = from;
    this.count = count;
    this.base = base;
  }

  private void fill(int step) {
    if (step == 1) {
      System.arraycopy(ONES, 0, slots, 0, count);
    } else {
      Arrays.fill(slots, 0, count, step);
    }
    stage = STEPS;
  }

  /** Decodes the totals from slot {@code first} on. Words that lie before it are only counted. */
  private void readUnary(PageBuffer buffer, int first, int base) {
    byte[] bytes = buffer.bytes;
    int start = buffer.position;
    int bit = start;
    int slot = 1;
    if (first > 1) {
      for (; bit < buffer.limit; bit += Bits.PEEK_BITS) {
        int ones = Long.bitCount(Bits.low(Bits.peek(bytes, bit), Bits.PEEK_BITS));
        if (slot + ones > first) {
          break;
        }
        slot += ones;
      }
    }
    slots[0] = base;
    Kernel.ACTIVE.unary(bytes, bit, buffer.limit, base + 1 - start, slots, slot, count);
    buffer.seek(start + slots[count] - base);
  }

  private void openMantissas(PageBuffer buffer, int order) {
    this.order = order;
    stage = PREFIXES;
    bytes = buffer.bytes;
    mantissas = buffer.position;
    buffer.seek(mantissas + slots[count] + count * (order - 1));
  }

  /** Delta codes its prefixes in gamma, where gamma codes them in unary. */
  private void openDelta(PageBuffer buffer, int order) {
    readUnary(buffer, 0, 0);
    openMantissas(buffer, 0);
    Kernel.ACTIVE.join(bytes, mantissas, 0, slots, 0, count);
    int outOfRange = 0;
    for (int i = 0; i < count; i++) {
      outOfRange |= slots[i] - 1;
    }
    if (outOfRange >>> 5 != 0) {
      throw new CorruptPageException("a delta codeword is longer than 32 bits");
    }
    Kernel.ACTIVE.accumulate(0, slots, count);
    openMantissas(buffer, order);
  }

  private void readSparse(PageBuffer buffer) {
    long stored = buffer.readGamma();
    if (stored < 1 || stored > count) {
      throw new CorruptPageException("a sparse run of " + count + " lists " + stored + " values");
    }
    if (skips == null || nonZero == null) {
      skips = new Run();
      nonZero = new Run();
    }
    int[] indexes = skips.readInner(buffer, (int) stored);
    int[] totals = nonZero.readInner(buffer, (int) stored);
    fill(1);
    for (int i = 1; i <= (int) stored; i++) {
      if (indexes[i] < 0 || indexes[i] >= count) {
        throw new CorruptPageException("a sparse run lists a value past its end");
      }
      slots[indexes[i]] = totals[i] - totals[i - 1] + 1;
    }
  }

  private int[] readInner(PageBuffer buffer, int count) {
    if (headerAt(buffer) == SPARSE) {
      throw new CorruptPageException("a sparse run lies inside another");
    }
    open(buffer, count, -1);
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
