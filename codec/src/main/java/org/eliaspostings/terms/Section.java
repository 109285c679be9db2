package org.eliaspostings.terms;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.eliaspostings.page.bits.Bits;

/**
 * The front-coded terms of some blocks, held until the way to spell them is chosen. Its size is
 * bounded, so a field of any size streams through it.
 */
final class Section {
  private static final int MAX_TERMS = 1 << 15;
  private static final int MAX_BYTES = 1 << 20;

  /** The step of a term whose first new byte is not a step up from the term before. */
  static final int NO_STEP = -1;

  private byte[] text = new byte[Long.BYTES];
  private int[] starts = {0};
  private int[] prefixes = {};
  private int[] steps = {};
  private int size;
  private int stepCount;
  private boolean usesSteps;

  void add(int prefix, int step, byte[] bytes, int from, int length) {
    if (size == prefixes.length) {
      prefixes = IntArrays.grow(prefixes, size + 64);
      steps = IntArrays.forceCapacity(steps, prefixes.length, size);
      starts = IntArrays.forceCapacity(starts, prefixes.length + 1, size + 1);
    }
    int start = starts[size];
    text = ByteArrays.grow(text, start + length + Long.BYTES);
    System.arraycopy(bytes, from, text, start, length);
    prefixes[size] = prefix;
    steps[size] = step;
    stepCount += step == NO_STEP ? 0 : 1;
    starts[++size] = start + length;
  }

  boolean isFull() {
    return size >= MAX_TERMS || starts[size] >= MAX_BYTES;
  }

  void clear() {
    size = 0;
    stepCount = 0;
  }

  /** Takes steps if they look shorter than the bytes that they stand for. */
  void chooseSteps() {
    int[] firstBytes = new int[256];
    int[] stepValues = new int[256];
    int highestStep = 0;
    for (int term = 0; term < size; term++) {
      if (steps[term] != NO_STEP) {
        firstBytes[text[starts[term]] & 0xFF]++;
      }
      stepValues[step(term)]++;
      highestStep = Math.max(highestStep, steps[term]);
    }
    double entropy = 0;
    for (int count : firstBytes) {
      entropy += count == 0 ? 0 : count * Math.log((double) stepCount / count) / Math.log(2);
    }
    long stepBits = Long.MAX_VALUE;
    for (int order = 0; order <= Math.min(Byte.SIZE - 1, Bits.length(highestStep)); order++) {
      long bits = 0;
      for (int step = 0; step <= highestStep; step++) {
        bits += stepValues[step] * (2L * Bits.length(step + (1 << order)) - 1 - order);
      }
      stepBits = Math.min(stepBits, bits);
    }
    usesSteps = stepBits < entropy;
  }

  boolean usesSteps() {
    return usesSteps;
  }

  int size() {
    return size;
  }

  byte[] text() {
    return text;
  }

  int[] prefixes() {
    return prefixes;
  }

  int step(int term) {
    return Math.max(0, steps[term]);
  }

  /** Where the part of a suffix starts that is spelt in codes. */
  int codedStart(int term) {
    return starts[term] + (usesSteps && steps[term] != NO_STEP ? 1 : 0);
  }

  int end(int term) {
    return starts[term + 1];
  }

  double meanPrefix() {
    long sum = 0;
    for (int term = 0; term < size; term++) {
      sum += prefixes[term];
    }
    return sum / (double) size;
  }

  int codedBytes() {
    return starts[size] - (usesSteps ? stepCount : 0);
  }
}
