package org.eliaspostings.cli.compare.bits;

import java.util.ArrayList;
import java.util.List;
import org.eliaspostings.codes.Code;

/** Adds up what each code spends on the values of one {@link Symbol}. */
final class SymbolTally {
  private static final int VARIABLE_BYTE_PAYLOAD = 7;

  private final List<Code> codes;
  private final Histogram histogram = new Histogram();

  // Small values are priced once, from the histogram. NaN marks a value out of a code's range.
  private final double[] bitsOfLargeValues;
  private long adaptiveBits;
  private long eliasFanoBits;
  private long interpolativeBits;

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

  void addList(long adaptive, long eliasFano, long interpolative) {
    adaptiveBits += adaptive;
    eliasFanoBits += eliasFano;
    interpolativeBits += interpolative;
  }

  void addAll(SymbolTally other) {
    histogram.addAll(other.histogram);
    addList(other.adaptiveBits, other.eliasFanoBits, other.interpolativeBits);
    for (int i = 0; i < bitsOfLargeValues.length; i++) {
      bitsOfLargeValues[i] += other.bitsOfLargeValues[i];
    }
  }

  Histogram histogram() {
    return histogram;
  }

  /** Bits for each value, in the order of {@link CodeCosts#names}. */
  List<Double> bitsPerValue() {
    double count = (double) histogram.count();
    List<Double> bits = new ArrayList<>();
    for (int i = 0; i < codes.size(); i++) {
      double total = bitsOfLargeValues[i];
      for (int value = 1; value < Histogram.SMALL; value++) {
        long times = histogram.countOf(value);
        total += times == 0 ? 0 : times * length(codes.get(i), value);
      }
      bits.add(total / count);
    }
    bits.add(adaptiveBits / count);
    bits.add(variableByteBits() / count);
    bits.add(eliasFanoBits / count);
    bits.add(interpolativeBits / count);
    bits.add(histogram.entropy());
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
