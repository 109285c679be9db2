package org.eliaspostings.lucene.model;

import java.util.Collection;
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

  /** Draws many terms, most with tiny lists, on both sides of the limits for pooling them. */
  public static FieldModel dictionary(Random random, FieldKind kind, Collection<String> texts) {
    boolean keys = random.nextInt(3) == 0;
    int docBits = random.nextInt(4, 17);
    boolean inOrder = random.nextBoolean();
    Map<String, TermModel> terms = new TreeMap<>();
    for (String text : texts) {
      int firstDoc = inOrder ? terms.size() : random.nextInt(1 << docBits);
      // Now and then a whole stretch of terms has no tiny list.
      boolean common = !keys && terms.size() / 150 % 11 == 7;
      int size = common ? random.nextInt(17, 24) : keys ? 1 : tinySize(random);
      terms.put(text, tinyTerm(random, kind, firstDoc, size));
    }
    return new FieldModel(kind, terms, random.nextBoolean() ? null : FieldModel::byteNorm);
  }

  private static int tinySize(Random random) {
    return switch (random.nextInt(12)) {
      case 0 -> random.nextInt(15, 19);
      case 1 -> random.nextInt(40) == 0 ? random.nextInt(250, 600) : random.nextInt(1, 16);
      case 2, 3, 4 -> random.nextInt(2, 5);
      default -> 1;
    };
  }

  private static TermModel tinyTerm(Random random, FieldKind kind, int firstDoc, int size) {
    Spread gaps = spread(random);
    long salt = random.nextLong();
    int busyDoc = random.nextInt(8 * size);
    int busyFreq =
        kind.positions() || random.nextBoolean()
            ? Math.max(2, random.nextInt(64, 68) - size)
            : 1 + random.nextInt(1 << random.nextInt(14));
    int usualFreq = random.nextInt(8) == 0 ? random.nextInt(2, 6) : 1;
    return TermModel.withGaps(size, i -> i == 0 ? firstDoc : gaps.value(7, salt + i))
        .withFreqs(i -> i == busyDoc ? busyFreq : usualFreq)
        .with(Occurrences.of(spread(random), random.nextInt(4, 21)));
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
