package org.eliaspostings.lucene.model;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;

/**
 * Long lists whose first pages take, between them, every layout of docs, freqs and positions. The
 * golden indexes of version 3 were written from these, so they must never change.
 */
public final class LayoutTerms {
  private static final int SIZE = 260;

  private LayoutTerms() {}

  public static Map<String, TermModel> all() {
    Map<String, TermModel> terms = new TreeMap<>();
    for (Spread spread : Spread.values()) {
      // Freqs count positions, so only the spreads that need it get wide ones.
      int freqBits = spread == Spread.GEOMETRIC ? 7 : spread == Spread.PATCHY ? 6 : 4;
      int gapBits = spread == Spread.TWO_PEAKS ? 16 : 10;
      IntBinaryOperator gaps = (doc, nth) -> spread.value(gapBits, ((long) doc << 32) + nth);
      IntBinaryOperator none = (doc, nth) -> 0;
      terms.put(
          "layout " + spread,
          TermModel.withGaps(SIZE, i -> spread.value(gapBits, i))
              .withFreqs(i -> 1 + spread.value(freqBits, ~i))
              .with(new Occurrences(gaps, none, none, none)));
    }
    IntBinaryOperator heavyTailed =
        (doc, nth) -> Spread.UNIFORM.value(4 + Math.min(8, 2 * Spread.DENSE.value(4, ~doc)), doc);
    terms.put(
        "layout heavy tail",
        TermModel.withGaps(SIZE, i -> Spread.GEOMETRIC.value(12, i))
            .with(new Occurrences(heavyTailed, heavyTailed, heavyTailed, (doc, nth) -> 0)));
    return terms;
  }
}
