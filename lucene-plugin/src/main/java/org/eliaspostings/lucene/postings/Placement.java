package org.eliaspostings.lucene.postings;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

/** Where a term's postings lie, given its statistics. */
final class Placement {
  static final int MAX_POOLED_DOCS = 16;
  static final int MAX_POOLED_POSITIONS = 64;

  private Placement() {}

  /** Tells whether all of them are in the pool of the term's block. */
  static boolean isPooled(FieldShape shape, int docFreq, long totalTermFreq) {
    long mostOccurrences = shape.positions() ? MAX_POOLED_POSITIONS : Integer.MAX_VALUE;
    return docFreq <= MAX_POOLED_DOCS && totalTermFreq <= mostOccurrences && !shape.payloads();
  }

  /** A list without skip data has its first doc in the term's block. */
  static boolean hasSkipData(int docFreq) {
    return docFreq > PAGE_SIZE;
  }

  /** Tells whether a term's positions have pages of their own, and do not follow its freqs. */
  static boolean hasPositionPages(long totalTermFreq) {
    return totalTermFreq > PAGE_SIZE;
  }
}
