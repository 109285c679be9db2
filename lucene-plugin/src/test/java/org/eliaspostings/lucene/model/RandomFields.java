package org.eliaspostings.lucene.model;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Draws fields whose lists end at the edges of pages and groups, and change mode within. */
public final class RandomFields {
  private static final int[] SHORT_EDGES = {1, 1, 2, 3, 8, 15, 16, 17, 64, 128, 255, 256, 257, 512};
  private static final int[] LONG_EDGES = {768, 8192, 8448, 16384};

  private RandomFields() {}

  public static FieldModel draw(Random random, FieldKind kind) {
    Map<String, TermModel> terms = new TreeMap<>();
    // Enough terms with a shared prefix that the dictionary nests its blocks.
    for (int i = 0; i < 80; i++) {
      int size =
          i < 3
              ? LONG_EDGES[random.nextInt(LONG_EDGES.length)] + random.nextInt(-1, 2)
              : random.nextInt(4) == 0
                  ? 1 + random.nextInt(700)
                  : SHORT_EDGES[random.nextInt(SHORT_EDGES.length)];
      terms.put(
          (random.nextBoolean() ? "m" : "") + Long.toString(random.nextLong(1L << 30), 36),
          term(random, kind, size));
    }
    return switch (random.nextInt(4)) {
      case 0 -> new FieldModel(kind, terms);
      case 1 -> new FieldModel(kind, terms, doc -> Spread.noise(doc) | 1);
      default -> new FieldModel(kind, terms, FieldModel::byteNorm);
    };
  }

  private static TermModel term(Random random, FieldKind kind, int size) {
    // Doc IDs stay below 2^25, since a writer keeps a bit for each doc.
    int sizeBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    IntUnaryOperator gaps = stretches(random, 24 - sizeBits);
    int firstGap = random.nextBoolean() ? 0 : random.nextInt(1 << random.nextInt(24));
    IntUnaryOperator freqs = stretches(random, kind.positions() ? 4 : 30);
    int busyDoc = random.nextInt(4 * size);
    int busyFreq = 256 * random.nextInt(1, 4) + random.nextInt(-1, 2);
    return TermModel.withGaps(size, i -> gaps.applyAsInt(i) + (i == 0 ? firstGap : 0))
        .withFreqs(i -> i == busyDoc ? busyFreq : 1 + freqs.applyAsInt(i))
        .with(Occurrences.of(spread(random), random.nextInt(4, 21)));
  }

  /** Returns values whose spread changes now and then, on a page's edge or off it. */
  private static IntUnaryOperator stretches(Random random, int maxBits) {
    int length = new int[] {100, 256, 700, 8192, 1 << 20}[random.nextInt(5)];
    Spread[] spreads = Stream.generate(() -> spread(random)).limit(7).toArray(Spread[]::new);
    int bits = random.nextInt(4, maxBits + 1);
    long salt = random.nextLong();
    return i -> spreads[i / length % spreads.length].value(bits, salt + i);
  }

  private static Spread spread(Random random) {
    return Spread.values()[random.nextInt(Spread.values().length)];
  }
}
