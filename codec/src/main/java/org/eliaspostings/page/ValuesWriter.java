package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.MAX_ORDER;
import static org.eliaspostings.page.Layout.PAGE_SIZE;
import static org.eliaspostings.page.Layout.UNARY;

import org.eliaspostings.Coding;
import org.eliaspostings.page.bits.Bits;

/**
 * Writes 1 to 256 non-negative values for {@link Values} to read: in a textbook code, or in the
 * layout that has the lowest price. A price is a length, weighted by how slow the layout is for the
 * way that the values will be read.
 */
public final class ValuesWriter {
  static final int KIND_BITS = 2;

  // The kinds of layout.
  static final int RUN = 0;
  static final int RICE = 1;
  static final int SUMS = 2;
  static final int PACKED = 3;

  /** How the values will be read, as the percentage of its length that each layout is priced at. */
  public enum Use {
    /** All together. */
    WHOLE(100, 100, 100, 100, 100),
    /** A few here and there. */
    LOOKUP(100, 100, 108, 130, 100),
    /** Like freqs that are only scored: by the page, or a few at a time. */
    SCORING(100, 115, 120, 120, 103),
    /** With the sum of those before each. */
    SUMMING(100, 140, 140, 250, 103),
    /** The same, whatever another layout would save, as long as their sum fits an int. */
    SUMMING_IN_PLACE(100, NEVER, NEVER, NEVER, NEVER);

    private final int sums;
    private final int rice;
    private final int gamma;
    private final int decoded;
    private final int packed;

    Use(int sums, int rice, int gamma, int decoded, int packed) {
      this.sums = sums;
      this.rice = rice;
      this.gamma = gamma;
      this.decoded = decoded;
      this.packed = packed;
    }
  }

  private static final int NEVER = 10_000;
  private static final int MAX_PATCHES = 7;

  /** The scalar decoder keeps the places of a Rice code's ones in seven bits. */
  private static final int MAX_RICE_HIGH = 126;

  /** A patch is priced this much over its length, since it has all the values decoded. */
  private static final int PATCH_PENALTY_BITS = 8;

  private final RunWriter runs;
  private final Codewords codewords = new Codewords();

  /** The values less their floor. */
  private final int[] excess = new int[PAGE_SIZE];

  private final int[] highs = new int[PAGE_SIZE];
  private int count;

  // The cheapest layout so far.
  private long price;
  private int kind;
  private int width;
  private int floor;
  private int patches;

  private int least;
  private int most;
  private long sum;

  public ValuesWriter(Coding coding) {
    runs = new RunWriter(coding);
  }

  public void write(BitSink out, int[] values, int from, int count, Use use) {
    choose(values, from, count, use);
    writeChosen(out, values, from);
  }

  /** Returns the lowest price, in hundredths of a bit. */
  long choose(int[] values, int from, int count, Use use) {
    assert count >= 1 && count <= PAGE_SIZE : count;
    this.count = count;
    price = Long.MAX_VALUE;
    if (!runs.isAdaptive()) {
      System.arraycopy(values, from, excess, 0, count);
      take(0, RUN, 0, 0, 0);
      runs.choose(excess, 0, count);
      return 0;
    }
    measure(values, from);
    if (least == most) {
      take(0, PACKED, 0, least, 0);
      return 0;
    }
    // A floor takes twice its length, which it must win back from the values.
    int floor = (long) least * count * count >= 2L * Bits.length(least) * sum ? least : 0;
    System.arraycopy(values, from, excess, 0, count);
    for (int i = 0; floor != 0 && i < count; i++) {
      excess[i] -= floor;
    }
    int floorBits = floor == 0 ? 0 : RunPlan.gammaBits(floor + 1);
    considerSplit(sum - (long) floor * count, floor, floorBits, use);
    if (use != Use.SUMMING_IN_PLACE) {
      considerRun(floor, floorBits, use);
      considerPacked(values, from, use);
    }
    return price;
  }

  boolean isPacked() {
    return kind == PACKED;
  }

  private void measure(int[] values, int from) {
    int least = Integer.MAX_VALUE;
    int most = 0;
    long sum = 0;
    for (int i = from; i < from + count; i++) {
      least = Math.min(least, values[i]);
      most = Math.max(most, values[i]);
      sum += values[i];
    }
    assert least >= 0 : least;
    this.least = least;
    this.most = most;
    this.sum = sum;
  }

  /** Prices the layouts that have low bits in a fixed width, and the rest in unary. */
  private void considerSplit(long total, int floor, int floorBits, Use use) {
    int widest = Math.max(0, Bits.length((int) (total / count)) - 1);
    long fixed = (long) HEADER_BITS + floorBits + count;
    // Unary is quicker than either split, so it is priced whatever the mean.
    int unaryKind = most - floor <= MAX_RICE_HIGH ? RICE : SUMS;
    take((fixed + total) * (use == Use.WHOLE ? 100 : 92), unaryKind, 0, floor, 0);
    if (widest > 0 && total <= Integer.MAX_VALUE) {
      take((fixed + (long) count * widest + (total >>> widest)) * use.sums, SUMS, widest, floor, 0);
    }
    if (use == Use.SUMMING_IN_PLACE && total <= Integer.MAX_VALUE) {
      return;
    }
    int low = Math.max(Math.max(1, widest), Bits.length((most - floor) / (MAX_RICE_HIGH + 1)));
    int lowHighs = 0;
    int highHighs = 0;
    for (int i = 0; i < count; i++) {
      lowHighs += excess[i] >>> low;
      highHighs += excess[i] >>> low >>> 1;
    }
    int riceWidth = lowHighs - highHighs > count ? low + 1 : low;
    long bits = fixed + (long) count * riceWidth + (riceWidth == low ? lowHighs : highHighs);
    take(bits * use.rice, RICE, riceWidth, floor, 0);
  }

  private void considerRun(int floor, int floorBits, Use use) {
    RunPlan plan = runs.choose(excess, 0, count);
    assert plan.header != EQUAL : "equal values are packed";
    if (plan.header != UNARY) {
      long percent = plan.header <= MAX_ORDER ? use.gamma : use.decoded;
      take((plan.bits + floorBits) * percent, RUN, 0, floor, 0);
    }
  }

  /** Tries each width that could be cheaper, from the widest down, until too many do not fit. */
  private void considerPacked(int[] values, int from, Use use) {
    int fullWidth = Bits.length(most - least);
    int floor = Bits.length(most) == fullWidth ? 0 : least;
    long widest = Math.min(fullWidth, price / use.packed / count);
    for (int width = (int) widest; width >= 0; width--) {
      int misfits = 0;
      for (int i = from; i < from + count; i++) {
        misfits += -((values[i] - least) >>> width) >>> 31;
      }
      if (misfits > MAX_PATCHES) {
        return;
      }
      int base = misfits == 0 ? floor : least;
      long bits = HEADER_BITS + (long) count * width;
      if (base != 0 || misfits != 0) {
        bits += RunPlan.gammaBits(base + 1) + RunPlan.gammaBits(misfits + 1);
      }
      if (misfits != 0) {
        bits += HEADER_BITS + misfits * (Byte.SIZE + fullWidth - width + PATCH_PENALTY_BITS);
      }
      take(bits * use.packed, PACKED, width, base, misfits);
    }
  }

  private void take(long price, int kind, int width, int floor, int patches) {
    if (price < this.price) {
      this.price = price;
      this.kind = kind;
      this.width = width;
      this.floor = floor;
      this.patches = patches;
    }
  }

  /** Writes the values that {@link #choose} was last given. */
  void writeChosen(BitSink out, int[] values, int from) {
    boolean isAdjusted = floor != 0 || patches != 0;
    out.write(kind << 1 | (isAdjusted ? 1 : 0), KIND_BITS + 1);
    if (isAdjusted) {
      out.writeGamma(floor + 1L);
      if (kind == PACKED) {
        out.writeGamma(patches + 1L);
      }
    }
    switch (kind) {
      case RUN -> runs.writeChosen(out, excess, 0, count);
      case RICE -> writeRice(out);
      case SUMS -> {
        for (int i = 1; i < count; i++) {
          excess[i] += excess[i - 1];
        }
        writeRising(out, excess, count, width);
      }
      default -> writePacked(out, values, from);
    }
  }

  private void writeRice(BitSink out) {
    writeLows(out, excess, count, width);
    for (int i = 0; i < count; i++) {
      highs[i] = excess[i] >>> width;
    }
    codewords.writeUnary(out, highs, 0, count);
  }

  /** Writes values that never fall in the Elias-Fano layout. */
  public void writeRising(BitSink out, int[] values, int count, int width) {
    writeLows(out, values, count, width);
    highs[0] = values[0] >>> width;
    for (int i = 1; i < count; i++) {
      highs[i] = (values[i] >>> width) - (values[i - 1] >>> width);
    }
    codewords.writeUnary(out, highs, 0, count);
  }

  private void writePacked(BitSink out, int[] values, int from) {
    for (int i = 0; i < count; i++) {
      excess[i] = values[from + i] - floor;
    }
    writeLows(out, excess, count, width);
    if (patches == 0) {
      return;
    }
    int highBits = Bits.length((most - floor) >>> width);
    out.write(highBits, HEADER_BITS);
    for (int i = 0; i < count; i++) {
      if (excess[i] >>> width != 0) {
        out.write(i | (long) (excess[i] >>> width) << Byte.SIZE, Byte.SIZE + highBits);
      }
    }
  }

  /** Writes a width, and then so many low bits of each value. */
  private static void writeLows(BitSink out, int[] values, int count, int width) {
    out.write(width, HEADER_BITS);
    if (width == 0) {
      return;
    }
    long mask = (1L << width) - 1;
    int i = 0;
    for (; 4 * width <= Bits.PEEK_BITS && i < count - 3; i += 4) {
      long first = (values[i] & mask) | (values[i + 1] & mask) << width;
      long second = (values[i + 2] & mask) | (values[i + 3] & mask) << width;
      out.write(first | second << (2 * width), 4 * width);
    }
    for (; i < count; i++) {
      out.write(values[i] & mask, width);
    }
  }
}
