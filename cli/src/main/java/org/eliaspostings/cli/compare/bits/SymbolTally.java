package org.eliaspostings.cli.compare.bits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.eliaspostings.codes.Code;

/** Adds up what each code spends on the values of one {@link Symbol}. */
final class SymbolTally {
  private static final int VARIABLE_BYTE_PAYLOAD = 7;

  private final List<Code> codes;
  private final Histogram histogram = new Histogram();

  // Small values are priced once, from the histogram. NaN marks a value out of a code's range.
  private final double[] bitsOfLargeValues;
  private final BaselineBits baselines = new BaselineBits();

  SymbolTally(List<Code> codes) {
    this.codes = codes;
    this.bitsOfLargeValues = new double[codes.size()];
  }

  void add(int value) {
    histogram.add(value);
    if (value >= Histogram.SMALL) {
      for (int i = 0; i < bitsOfLargeValues.length; i++) {
        bitsOfLargeValues[i] += length(codes.get(i), value);
      }
    }
  }

  /** The sums of the baselines that price a list as a whole. */
  BaselineBits baselines() {
    return baselines;
  }

  void addAll(SymbolTally other) {
    histogram.addAll(other.histogram);
    baselines.addAll(other.baselines);
    for (int i = 0; i < bitsOfLargeValues.length; i++) {
      bitsOfLargeValues[i] += other.bitsOfLargeValues[i];
    }
  }

  Histogram histogram() {
    return histogram;
  }

  /** Bits for each value, under each chosen code and then each baseline. */
  SequencedMap<String, Double> bitsPerValue(Symbol symbol) {
    double count = (double) histogram.count();
    SequencedMap<String, Double> bits = new LinkedHashMap<>();
    for (int i = 0; i < codes.size(); i++) {
      double total = bitsOfLargeValues[i];
      for (int value = 1; value < Histogram.SMALL; value++) {
        long times = histogram.countOf(value);
        total += times == 0 ? 0 : times * length(codes.get(i), value);
      }
      bits.put(codes.get(i).name(), total / count);
    }
    for (Baseline baseline : Baseline.values()) {
      if (baseline.codes(symbol)) {
        bits.put(
            baseline.key(),
            switch (baseline) {
              case VARIABLE_BYTE -> variableByteBits() / count;
              case ENTROPY -> histogram.entropy();
              default -> baselines.of(baseline) / count;
            });
      }
    }
    return bits;
  }

  private long variableByteBits() {
    long[] counts = histogram.countsByPowerOfTwo();
    long bytes = 0;
    for (int power = 0; power < counts.length; power++) {
      bytes += counts[power] * (power / VARIABLE_BYTE_PAYLOAD + 1);
    }
    return bytes * Byte.SIZE;
  }

  /** A code that has a word for 0 takes one less, so that its shortest word is not wasted. */
  private static double length(Code code, int value) {
    long coded = code.minValue() > 0 ? value : value - 1L;
    return coded > code.maxValue() ? Double.NaN : code.length(coded);
  }
}
