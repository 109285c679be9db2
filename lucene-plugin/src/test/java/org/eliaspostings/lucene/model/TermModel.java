package org.eliaspostings.lucene.model;

import java.util.function.IntUnaryOperator;

/** One term's postings. The functions take a place in the list, from zero. */
public record TermModel(
    int size, IntUnaryOperator docAt, IntUnaryOperator freqAt, Occurrences occurrences) {

  /** A term that occurs once in each of the given docs. */
  public static TermModel inDocs(int... docs) {
    return new TermModel(docs.length, i -> docs[i], i -> 1, Occurrences.of(Spread.UNIFORM, 6));
  }

  /** A term that occurs once, at position zero, in each of the first docs. */
  public static TermModel inFirstDocs(int size) {
    return new TermModel(size, i -> i, i -> 1, Occurrences.of(Spread.ZERO, 4));
  }

  /** A term with the given gaps, less one, between its docs. */
  public static TermModel withGaps(int size, IntUnaryOperator gapAt) {
    int[] docs = new int[size];
    for (int i = 0, doc = -1; i < size; i++) {
      doc = Math.addExact(doc, gapAt.applyAsInt(i) + 1);
      docs[i] = doc;
    }
    return inDocs(docs);
  }

  /** A term whose gaps, freqs and occurrences all have one spread. */
  public static TermModel of(int size, Spread spread, int bits) {
    return withGaps(size, i -> spread.value(bits, i))
        .withFreqs(i -> 1 + spread.value(4, ~i) % 3)
        .with(Occurrences.of(spread, bits));
  }

  public TermModel withFreqs(IntUnaryOperator freqs) {
    return new TermModel(size, docAt, freqs, occurrences);
  }

  public TermModel with(Occurrences others) {
    return new TermModel(size, docAt, freqAt, others);
  }

  public int lastDoc() {
    return docAt.applyAsInt(size - 1);
  }
}
