package org.eliaspostings.page;

import java.util.Arrays;
import java.util.Random;

/** Makes values and pages for tests. */
final class Pages {
  /** Distributions that lead the adaptive writer to each of its modes. */
  enum Shape {
    UNIFORM,
    ALL_LARGEST,
    ANY_LENGTH,
    MOSTLY_ZERO,
    SMALL_WITH_OUTLIERS;

    int[] values(Random random, int count, int width) {
      int[] values = new int[count];
      Arrays.setAll(values, i -> next(random, width));
      return values;
    }

    private int next(Random random, int width) {
      return switch (this) {
        case UNIFORM -> below(random, width);
        case ALL_LARGEST -> (int) ((1L << width) - 1);
        case ANY_LENGTH -> below(random, random.nextInt(width + 1));
        case MOSTLY_ZERO -> random.nextInt(12) == 0 ? below(random, width) : 0;
        case SMALL_WITH_OUTLIERS -> below(random, random.nextInt(4) == 0 ? width : 2);
      };
    }

    private static int below(Random random, int width) {
      return (int) random.nextLong(1L << width);
    }
  }

  private Pages() {}

  /** Copies a sink into a buffer whose slack holds ones, as an earlier page might have left. */
  static PageBuffer buffer(BitSink sink) {
    var buffer = new PageBuffer();
    byte[] bytes = buffer.prepare(sink.byteLength() + 1);
    Arrays.fill(bytes, (byte) -1);
    System.arraycopy(sink.bytes(), 0, buffer.prepare(sink.byteLength()), 0, sink.byteLength());
    return buffer;
  }

  static int[] totals(int base, int[] values) {
    int[] totals = new int[values.length + 1];
    totals[0] = base;
    for (int i = 0; i < values.length; i++) {
      totals[i + 1] = totals[i] + values[i] + 1;
    }
    return totals;
  }
}
