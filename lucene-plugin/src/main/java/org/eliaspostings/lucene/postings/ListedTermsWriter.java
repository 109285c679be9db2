package org.eliaspostings.lucene.postings;

import static org.eliaspostings.terms.TermBlock.MAX_TERMS;

import org.eliaspostings.page.BitSink;

/** Collects a record for each of a block's terms that has a list in the docs file. */
final class ListedTermsWriter {
  static final int WIDTH_BITS = 6;
  static final int PLACE_BITS = 6;

  private final long[] extraDocs = new long[MAX_TERMS];
  private final long[] extraFreqs = new long[MAX_TERMS];
  private final long[] listEnds = new long[MAX_TERMS];

  /** A long list has its first doc itself, and -1 here. */
  private final long[] firstDocs = new long[MAX_TERMS];

  private long mask;
  private int size;
  private long firstListStart;

  /** Tells whether the listed terms are named one by one, which is shorter than a mask of few. */
  static boolean listsPlaces(int size, int count) {
    return size * PLACE_BITS < count;
  }

  /** Adds the block's term with this index. Its list must start where the last one ended. */
  void add(int index, int docFreq, long totalTermFreq, int firstDoc, long start, long end) {
    if (size == 0) {
      firstListStart = start;
    }
    assert size == 0 || start == firstListStart + listEnds[size - 1];
    mask |= 1L << index;
    extraDocs[size] = docFreq - 1L;
    extraFreqs[size] = totalTermFreq - docFreq;
    firstDocs[size] = Placement.hasSkipData(docFreq) ? -1 : firstDoc;
    listEnds[size++] = end - firstListStart;
  }

  /**
   * Writes the records of a block of so many terms, and forgets them.
   *
   * @return the bits that their first docs took
   */
  int write(BitSink out, int count, FieldShape shape) {
    out.writeGamma(size + 1L);
    if (size == 0) {
      return 0;
    }
    if (listsPlaces(size, count)) {
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        out.write(Long.numberOfTrailingZeros(rest), PLACE_BITS);
      }
    } else if (size < count) {
      out.writeWide(mask, count);
    }
    out.writeVarint(firstListStart);
    out.writeGamma(takeOutLeastFirstDoc() + 1);
    int docFreqBits = writeWidth(out, extraDocs);
    int extraFreqBits = shape.freqs() ? writeWidth(out, extraFreqs) : 0;
    int firstDocBits = writeWidth(out, firstDocs);
    int listEndBits = writeWidth(out, listEnds);
    for (int i = 0; i < size; i++) {
      out.writeWide(extraDocs[i], docFreqBits);
      out.writeWide(extraFreqs[i], extraFreqBits);
      out.writeWide(firstDocs[i], firstDocBits);
      out.writeWide(listEnds[i], listEndBits);
    }
    int spent = size * firstDocBits;
    mask = 0;
    size = 0;
    return spent;
  }

  /** Returns what was taken off each first doc: their least, if that wins back its own length. */
  private long takeOutLeastFirstDoc() {
    long least = Long.MAX_VALUE;
    long most = 0;
    for (int i = 0; i < size; i++) {
      least = firstDocs[i] < 0 ? least : Math.min(least, firstDocs[i]);
      most = Math.max(most, firstDocs[i]);
    }
    if (least > most || size * (length(most) - length(most - least)) <= 2 * length(least)) {
      least = 0;
    }
    for (int i = 0; i < size; i++) {
      firstDocs[i] = Math.max(0, firstDocs[i] - least);
    }
    return least;
  }

  private int writeWidth(BitSink out, long[] values) {
    long union = 0;
    for (int i = 0; i < size; i++) {
      union |= values[i];
    }
    out.write(length(union), WIDTH_BITS);
    return length(union);
  }

  private static int length(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
