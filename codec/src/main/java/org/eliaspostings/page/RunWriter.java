package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.DELTA;
import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.PAGE_SIZE;
import static org.eliaspostings.page.Layout.SPARSE;
import static org.eliaspostings.page.Layout.UNARY;

import org.eliaspostings.Coding;

/** Writes runs of 1 to 256 non-negative values. A gap or a freq is passed less one. */
public final class RunWriter {
  // A sparse run must save one bit in this many, since it decodes slower than these two.
  private static final int SPARSE_GAIN_OVER_UNARY = 3;
  private static final int SPARSE_GAIN_OVER_GAMMA = 8;

  /** Unary decodes in one step, or none as a bit set, so it may take this percentage more. */
  private static final int UNARY_PREMIUM = 15;

  private static final int MIN_SPARSE_VALUES = 16;

  private final Coding coding;
  private final RunPlan plan = new RunPlan();

  // The two runs inside a sparse one.
  private final RunPlan skipsPlan = new RunPlan();
  private final RunPlan nonZeroPlan = new RunPlan();
  private final int[] skips = new int[PAGE_SIZE];
  private final int[] nonZero = new int[PAGE_SIZE];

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
    writeForSearch(out, gaps, count, 0);
  }

  /** The same, but a bit set of up to {@code bitSetBudget} bits an ID is taken at any premium. */
  public void writeForSearch(BitSink out, int[] gaps, int count, int bitSetBudget) {
    choose(gaps, 0, count);
    int allowed = Math.max(plan.bits * (100 + UNARY_PREMIUM) / 100, count * bitSetBudget);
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

  private void choose(int[] values, int from, int count) {
    if (isAdaptive()) {
      chooseAdaptive(values, from, count);
    } else {
      plan.header = coding == Coding.GAMMA ? 0 : DELTA;
      plan.deltaOrder = 0;
    }
  }

  private void chooseAdaptive(int[] values, int from, int count) {
    plan.choose(values, from, count);
    if (count < MIN_SPARSE_VALUES || 2 * plan.zeros < count || plan.zeros == count) {
      return;
    }
    int stored = 0;
    for (int i = from, previous = from - 1; i < from + count; i++) {
      // Without a branch, which would be mispredicted: a zero's entry is overwritten.
      skips[stored] = i - previous - 1;
      nonZero[stored] = values[i] - 1;
      int isStored = -values[i] >> 31;
      previous += (i - previous) & isStored;
      stored -= isStored;
    }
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
      case UNARY -> {
        for (int i = from; i < from + count; i++) {
          out.writeUnary(values[i]);
        }
      }
      case SPARSE -> {
        int stored = count - chosen.zeros;
        out.writeGamma(stored);
        write(out, skipsPlan, skips, 0, stored);
        write(out, nonZeroPlan, nonZero, 0, stored);
      }
      case DELTA -> writeDelta(out, values, from, count, chosen.deltaOrder);
      default -> writeGamma(out, values, from, count, chosen.header);
    }
  }

  private void writeDelta(BitSink out, int[] values, int from, int count, int order) {
    out.write(order, HEADER_BITS);
    for (int i = 0; i < count; i++) {
      deltaPrefixes[i] = Bits.length(values[from + i] + (1 << order)) - 1 - order;
    }
    writeGamma(out, deltaPrefixes, 0, count, 0);
    out.writeMantissas(values, from, count, order);
  }

  private static void writeGamma(BitSink out, int[] values, int from, int count, int order) {
    out.writePrefixes(values, from, count, order);
    out.writeMantissas(values, from, count, order);
  }
}
