package org.eliaspostings.lucene.postings;

/**
 * How many values a term has in each of its block's columns, as six counters in one long. No
 * counter of a whole block overflows, so one running sum finds a term's place in all the columns.
 */
final class Share {
  // Where each counter starts. The first three count terms, and the others pooled values.
  private static final int FIRST_DOCS = 0;
  private static final int LISTS = 8;
  private static final int PAGED_TERMS = 16;
  private static final int GAPS = 24;
  private static final int FREQS = 36;
  private static final int POSITIONS = 48;

  private Share() {}

  static long of(FieldShape shape, int docFreq, long totalTermFreq) {
    if (Placement.isPooled(shape, docFreq, totalTermFreq)) {
      long gaps = docFreq - 1L;
      // All ones if there are freqs above 1. A branch on that would be mispredicted.
      long hasFreqs = (docFreq - totalTermFreq) >> 63;
      long positions = shape.positions() ? totalTermFreq : 0;
      return 1L << FIRST_DOCS | gaps << GAPS | (gaps & hasFreqs) << FREQS | positions << POSITIONS;
    }
    return 1L << LISTS
        | (Placement.hasSkipData(docFreq) ? 0 : 1L << FIRST_DOCS)
        | (shape.positions() && Placement.hasPositionPages(totalTermFreq) ? 1L << PAGED_TERMS : 0);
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
