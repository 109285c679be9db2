package org.eliaspostings.lucene.v2;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import org.eliaspostings.lucene.postings.FieldShape;

/**
 * How many values a term has in each of its block's columns, as six counters in one long. No
 * counter of a whole block overflows, so one running sum finds a term's place in all the columns.
 */
final class Share {
  private static final int MAX_POOLED_DOCS = 16;
  private static final int MAX_POOLED_POSITIONS = 64;

  // Where each counter starts. The first three count terms, and the others pooled values.
  private static final int FIRST_DOCS = 0;
  private static final int LISTS = 8;
  private static final int PAGED_TERMS = 16;
  private static final int GAPS = 24;
  private static final int FREQS = 36;
  private static final int POSITIONS = 48;

  private Share() {}

  /** Tells where a term lies with masks, since branches on a term's size would be mispredicted. */
  static long of(FieldShape shape, int docFreq, long totalTermFreq) {
    long gaps = docFreq - 1L;
    long positions = shape.positions() ? totalTermFreq : 0;
    long hasList =
        (MAX_POOLED_DOCS - docFreq | MAX_POOLED_POSITIONS - positions) >> 63
            | (shape.positions() && shape.payloads() ? -1 : 0);
    long hasFreqs = (docFreq - totalTermFreq) >> 63;
    long pooled = gaps << GAPS | (gaps & hasFreqs) << FREQS | positions << POSITIONS;
    return (gaps - PAGE_SIZE) >>> 63 << FIRST_DOCS
        | (PAGE_SIZE - positions) >>> 63 << PAGED_TERMS
        | (hasList & 1L << LISTS)
        | (~hasList & pooled);
  }

  static int firstDocs(long share) {
    return (int) (share >>> FIRST_DOCS) & 0xFF;
  }

  static int lists(long share) {
    return (int) (share >>> LISTS) & 0xFF;
  }

  static int pagedTerms(long share) {
    return (int) (share >>> PAGED_TERMS) & 0xFF;
  }

  static int gaps(long share) {
    return (int) (share >>> GAPS) & 0xFFF;
  }

  static int freqs(long share) {
    return (int) (share >>> FREQS) & 0xFFF;
  }

  static int positions(long share) {
    return (int) (share >>> POSITIONS);
  }
}
