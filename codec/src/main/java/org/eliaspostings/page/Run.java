package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.DELTA;
import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.MAX_ORDER;
import static org.eliaspostings.page.Layout.PAGE_SIZE;
import static org.eliaspostings.page.Layout.SPARSE;
import static org.eliaspostings.page.Layout.UNARY;

import java.util.Arrays;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;
import org.eliaspostings.page.kernel.Kernel;
import org.eliaspostings.page.kernel.SplitCodes;
import org.jspecify.annotations.Nullable;

/**
 * A reusable reader of runs. Opening one only finds its end; after that, any value can be had by
 * itself, or all of them as running totals. The buffer must keep its page until then.
 *
 * <p>Damaged bytes give wrong values or a {@link CorruptPageException}, and nothing else.
 */
public final class Run {
  private static final int[] NO_INTS = {};
  private static final int[] ONES = new int[PAGE_SIZE];

  static {
    Arrays.fill(ONES, 1);
  }

  /** Up to this many values are cheaper one by one than through a kernel. */
  private static final int FEW = 6;

  // How far decoding has got. In the first two stages the slots hold nothing yet. See Kernel.
  private static final int IN_GAMMA = 0;
  private static final int IN_UNARY = 1;
  private static final int STEPS = 2;
  private static final int TOTALS = 3;

  int[] slots = NO_INTS;
  private final SplitCodes codes = new SplitCodes();
  private int stage;
  private int base;
  private int from;
  private int count;

  /** How many values have been read one by one. */
  private int loneReads;

  // The two runs inside a sparse one.
  private @Nullable Run skips;
  private @Nullable Run nonZero;

  /** Opens the run at the buffer's position, and moves the buffer past it. */
  public void open(PageBuffer buffer, int count, int base) {
    openFrom(buffer, 0, count, base);
  }

  /**
   * Opens a run of which no value before {@code from} will be asked for. Unless that is 0, only the
   * differences between totals are right. It costs less by as much.
   */
  public void openFrom(PageBuffer buffer, int from, int count, int base) {
    int header = (int) buffer.read(HEADER_BITS);
    start(from, count, base);
    if (header <= MAX_ORDER) {
      codes.open(buffer.bytes(), buffer.position(), buffer.limit(), header);
      codes.setMantissas(codes.skipPrefixes(count), count);
      buffer.position = codes.end;
      stage = IN_GAMMA;
    } else if (header == UNARY) {
      codes.open(buffer.bytes(), buffer.position(), buffer.limit(), 0);
      buffer.position = codes.skipPrefixes(count);
      stage = IN_UNARY;
    } else {
      readSteps(buffer, header);
    }
  }

  /** Does the work of {@link #open} and then {@link #totals}, in less time. */
  public int[] readTotals(PageBuffer buffer, int count, int base) {
    int header = (int) buffer.read(HEADER_BITS);
    start(0, count, base);
    int[] slots = room();
    if (header <= MAX_ORDER) {
      codes.open(buffer.bytes(), buffer.position(), buffer.limit(), header);
      if (count > 2 * FEW || !codes.fewTotals(slots, base, count)) {
        Kernel.ACTIVE.gammaTotals(codes, slots, base, count);
      }
      buffer.position = codes.end;
    } else if (header == UNARY) {
      codes.open(buffer.bytes(), buffer.position(), buffer.limit(), 0);
      decodeUnary(0, count);
      buffer.seek(codes.prefixes + slots[count] - base);
    } else {
      readSteps(buffer, header);
      Kernel.ACTIVE.accumulate(base, slots, count);
    }
    stage = TOTALS;
    return slots;
  }

  /** Returns one value. The others are decoded only once many are asked for. */
  public int get(int index) {
    if (stage < STEPS) {
      if (readsAlone(index)) {
        return stage == IN_UNARY ? codes.zeros(index) : codes.step(index) - 1;
      }
      decode();
    }
    int slot = slots[index];
    return (stage == STEPS ? slot : slots[index + 1] - slot) - 1;
  }

  /** Tells whether reads have so far been too far apart to repay decoding the values between. */
  private boolean readsAlone(int index) {
    return ++loneReads <= FEW || index - from > loneReads * Kernel.ACTIVE.spacing();
  }

  /**
   * Decodes the whole run. Slot 0 of the result holds the base, and slot {@code i + 1} holds slot
   * {@code i} plus value {@code i} plus one, modulo 2^32. The array is valid until the next run.
   */
  public int[] totals() {
    if (stage == IN_GAMMA) {
      Kernel.ACTIVE.gammaTotals(codes, room(), base, count);
    } else if (stage == IN_UNARY) {
      decodeUnary(0, count);
    } else if (stage == STEPS) {
      Kernel.ACTIVE.accumulate(base, slots, count);
    }
    stage = TOTALS;
    return slots;
  }

  /**
   * Decodes a stretch of values, each plus one, into their places in the result. Later calls must
   * start at its end or beyond, and no other way of reading works after this one.
   *
   * @param length it may pass the run's end
   */
  public int[] steps(int first, int length) {
    int end = Math.min(count, first + length);
    int[] slots = room();
    if (stage == IN_GAMMA && end - first > 4) {
      Kernel.ACTIVE.gammaSteps(codes, slots, first, end);
    } else if (stage == IN_GAMMA && first < end) {
      codes.fourSteps(slots, first, end);
    } else if (stage != STEPS && first < end) {
      if (stage == IN_UNARY) {
        decodeUnary(first, end);
      }
      for (int i = first; i < end; i++) {
        slots[i] = slots[i + 1] - slots[i];
      }
    }
    return slots;
  }

  /** Decodes all the values that may be asked for, to steps or totals as is quicker. */
  private void decode() {
    if (stage == IN_GAMMA) {
      Kernel.ACTIVE.gammaSteps(codes, room(), from, count);
      stage = STEPS;
    } else if (stage == IN_UNARY) {
      decodeUnary(from, count);
      stage = TOTALS;
    }
  }

  private void start(int from, int count, int base) {
    this.from = from;
    this.count = count;
    this.base = base;
    loneReads = 0;
  }

  /** Returns the slots. A reader that only ever wants a few values never allocates them. */
  private int[] room() {
    if (slots.length < count + Kernel.SLACK) {
      slots = Values.withRoom(slots, count);
    }
    return slots;
  }

  /** Decodes a run in one of the modes that allow no single value to be found. */
  private void readSteps(PageBuffer buffer, int header) {
    if (header == EQUAL) {
      fill((int) buffer.readGamma());
    } else if (header == DELTA) {
      readDelta(buffer, (int) buffer.read(HEADER_BITS));
    } else {
      readSparse(buffer);
    }
  }

  private void fill(int step) {
    if (step == 1) {
      System.arraycopy(ONES, 0, room(), 0, count);
    } else {
      Arrays.fill(room(), 0, count, step);
    }
    stage = STEPS;
  }

  /** Decodes the totals of slots {@code first} to {@code last}. */
  private void decodeUnary(int first, int last) {
    int[] slots = room();
    slots[first] = base + codes.prefixBit(first) - codes.prefixes;
    Kernel.ACTIVE.unaryTotals(codes, slots, first, last);
  }

  /** Delta codes its prefixes in gamma, where gamma codes them in unary. */
  private void readDelta(PageBuffer buffer, int order) {
    int[] slots = room();
    codes.open(buffer.bytes(), buffer.position(), buffer.limit(), 0);
    Kernel.ACTIVE.gammaTotals(codes, slots, 0, count);
    int outOfRange = 0;
    for (int i = 0; i < count; i++) {
      outOfRange |= slots[i + 1] - slots[i] - 1;
    }
    if (outOfRange >>> 5 != 0) {
      throw new CorruptPageException("a delta codeword is longer than 32 bits");
    }
    codes.mantissas = codes.end;
    codes.order = order;
    buffer.seek(codes.mantissas + slots[count] + count * (order - 1));
    Kernel.ACTIVE.deltaSteps(codes, slots, 0, count);
    stage = STEPS;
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
    return readTotals(buffer, count, -1);
  }

  /** Returns the header of the run at the buffer's position, which stays. */
  public static int headerAt(PageBuffer buffer) {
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
