package org.eliaspostings.page;

import java.util.Arrays;
import java.util.Random;

/** Makes values and pages for tests. */
public final class Pages {
  /** Distributions that lead the adaptive writer to each of its modes. */
  enum Shape {
    UNIFORM,
    ALL_LARGEST,
    ANY_LENGTH,
    MOSTLY_ZERO,
    SMALL_WITH_OUTLIERS,
    GEOMETRIC,
    EVEN_WITH_OUTLIERS;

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
        case GEOMETRIC -> (int) (-Math.log(1 - random.nextDouble()) * (1L << width) / 16);
        case EVEN_WITH_OUTLIERS -> below(random, random.nextInt(80) == 0 ? width : width / 2);
      };
    }

    private static int below(Random random, int width) {
      return (int) random.nextLong(1L << width);
    }
  }

  private Pages() {}

  /** Copies a sink into a buffer whose slack holds ones, as an earlier page might have left. */
  public static PageBuffer buffer(BitSink sink) {
    var buffer = new PageBuffer();
    byte[] bytes = buffer.prepare(sink.byteLength() + 1);
    Arrays.fill(bytes, (byte) -1);
    System.arraycopy(sink.bytes(), 0, buffer.prepare(sink.byteLength()), 0, sink.byteLength());
    return buffer;
  }

  /** Returns random bits, of which the later ones are mostly zeros if the sparseness is high. */
  static PageBuffer noise(Random random, int sparseness) {
    var sink = new BitSink();
    sink.write(random.nextInt(1 << 10), 10);
    for (int bits = random.nextInt(3000); bits > 0; bits--) {
      sink.write(random.nextInt(2 << sparseness) == 0 ? 1 : 0, 1);
    }
    return buffer(sink);
  }

  /** Names the layout of the values at the buffer's position, and moves the buffer into them. */
  static String layoutOfValues(PageBuffer buffer) {
    boolean isAdjusted = buffer.read(1) != 0;
    int kind = (int) buffer.read(ValuesWriter.KIND_BITS);
    if (isAdjusted) {
      buffer.readGamma();
    }
    return switch (kind) {
      case ValuesWriter.RUN -> Run.describe(buffer).replaceAll(":.*", "");
      case ValuesWriter.RICE -> buffer.read(Layout.HEADER_BITS) == 0 ? "unary" : "rice";
      case ValuesWriter.SUMS -> "sums";
      default -> isAdjusted && buffer.readGamma() > 1 ? "patched" : "packed";
    };
  }

  public static int[] totals(int base, int[] values) {
    int[] totals = new int[values.length + 1];
    totals[0] = base;
    for (int i = 0; i < values.length; i++) {
      totals[i + 1] = totals[i] + values[i] + 1;
    }
    return totals;
  }
}
