package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.DELTA;
import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.PAGE_SIZE;
import static org.eliaspostings.page.Layout.SPARSE;
import static org.eliaspostings.page.Layout.UNARY;

import org.eliaspostings.Coding;
import org.eliaspostings.page.bits.Bits;

/** Writes runs of 1 to 256 non-negative values. A gap or a freq is passed less one. */
public final class RunWriter {
  // A sparse run must save one bit in this many, since it decodes slower than these two.
  private static final int SPARSE_GAIN_OVER_UNARY = 3;
  private static final int SPARSE_GAIN_OVER_GAMMA = 8;

  /** Unary decodes in one step, or none as a bit set, so it may take this percentage more. */
  private static final int UNARY_PREMIUM = 15;

  private static final int MIN_SPARSE_VALUES = 16;

  // Sparse is priced only if no more than one value in this many is other than zero.
  private static final int SPARSE_SHARE = 2;
  private static final int SPARSE_SHARE_OVER_UNARY = 5;

  private final Coding coding;
  private final RunPlan plan = new RunPlan();
  private final Codewords codewords = new Codewords();

  // The two runs inside a sparse one.
  private final RunPlan skipsPlan = new RunPlan();
  private final RunPlan nonZeroPlan = new RunPlan();
  private final int[] skips = new int[PAGE_SIZE];
  private final int[] nonZero = new int[PAGE_SIZE];
  private int nonZeroCount;

  private final int[] deltaPrefixes = new int[PAGE_SIZE];

  public RunWriter(Coding coding) {
    this.coding = coding;
  }

  public boolean isAdaptive() {
    return coding == Coding.ADAPTIVE;
  }

  /** Writes values in the code that makes them smallest. */
  public void write(BitSink out, int[] values, int from, int count) {
    choose(values, from, count);
    write(out, plan, values, from, count);
  }

  /** Writes a run of a page with a skip pointer, which leans to unary for the sake of speed. */
  public void writeForSearch(BitSink out, int[] gaps, int count) {
    choose(gaps, 0, count);
    int allowed = plan.bits * (100 + UNARY_PREMIUM) / 100;
    if (isAdaptive() && plan.header != EQUAL && plan.unaryBits <= allowed) {
      plan.take(UNARY, (int) plan.unaryBits);
    }
    write(out, plan, gaps, 0, count);
  }

  /** Returns how many bits {@link #write} would take under the adaptive coding. */
  public int adaptiveBits(int[] values, int from, int count) {
    chooseAdaptive(values, from, count);
    return plan.bits;
  }

  /** Writes the values that {@link #choose} was last given. */
  void writeChosen(BitSink out, int[] values, int from, int count) {
    write(out, plan, values, from, count);
  }

  /** Returns the code for some values, and under the adaptive coding its length. */
  RunPlan choose(int[] values, int from, int count) {
    if (isAdaptive()) {
      chooseAdaptive(values, from, count);
    } else {
      plan.header = coding == Coding.GAMMA ? 0 : DELTA;
      plan.deltaOrder = 0;
    }
    return plan;
  }

  private void chooseAdaptive(int[] values, int from, int count) {
    plan.choose(values, from, count);
    if (count >= MIN_SPARSE_VALUES && plan.header != EQUAL) {
      int share = plan.header == UNARY ? SPARSE_SHARE_OVER_UNARY : SPARSE_SHARE;
      if (plan.fewestNonZero() * share <= count) {
        considerSparse(values, from, count);
      }
    }
  }

  private void considerSparse(int[] values, int from, int count) {
    int stored = 0;
    for (int i = from; i < from + count; i++) {
      // Without a branch, which would be mispredicted: a zero's entry is overwritten.
      skips[stored & PAGE_SIZE - 1] = i;
      stored += -values[i] >>> 31;
    }
    if (stored * SPARSE_SHARE > count) {
      return;
    }
    for (int i = 0, previous = from - 1; i < stored; i++) {
      int index = skips[i];
      nonZero[i] = values[index] - 1;
      skips[i] = index - previous - 1;
      previous = index;
    }
    nonZeroCount = stored;
    skipsPlan.choose(skips, 0, stored);
    nonZeroPlan.choose(nonZero, 0, stored);
    int bits = HEADER_BITS + RunPlan.gammaBits(stored) + skipsPlan.bits + nonZeroPlan.bits;
    int gain =
        switch (plan.header) {
          case DELTA -> 0;
          case UNARY -> plan.bits / SPARSE_GAIN_OVER_UNARY;
          default -> plan.bits / SPARSE_GAIN_OVER_GAMMA;
        };
    if (bits < plan.bits - gain) {
      plan.take(SPARSE, bits);
    }
  }

  private void write(BitSink out, RunPlan chosen, int[] values, int from, int count) {
    out.write(chosen.header, HEADER_BITS);
    switch (chosen.header) {
      case EQUAL -> out.writeGamma(values[from] + 1L);
      case UNARY -> codewords.writeUnary(out, values, from, count);
      case SPARSE -> {
        out.writeGamma(nonZeroCount);
        write(out, skipsPlan, skips, 0, nonZeroCount);
        write(out, nonZeroPlan, nonZero, 0, nonZeroCount);
      }
      case DELTA -> writeDelta(out, values, from, count, chosen.deltaOrder);
      default -> codewords.writeGamma(out, values, from, count, chosen.header);
    }
  }

  private void writeDelta(BitSink out, int[] values, int from, int count, int order) {
    out.write(order, HEADER_BITS);
    for (int i = 0; i < count; i++) {
      deltaPrefixes[i] = Bits.length(values[from + i] + (1 << order)) - 1 - order;
    }
    codewords.writeGamma(out, deltaPrefixes, 0, count, 0);
    codewords.writeMantissas(out, values, from, count, order);
  }
}
