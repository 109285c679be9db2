package org.eliaspostings.lucene.postings;

import static org.eliaspostings.lucene.postings.Placement.MAX_POOLED_DOCS;
import static org.eliaspostings.lucene.postings.Placement.MAX_POOLED_POSITIONS;

import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Values;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the terms whose postings lie in their block, which are numbered among themselves. Each part
 * is opened on first need: their docFreqs, their other occurrences, and then the {@link Pool}.
 */
final class PooledTerms {
  // How many of the parts are open.
  private static final int NONE = 0;
  private static final int DOC_FREQS = 1;
  private static final int STATISTICS = 2;
  private static final int POOL = 3;

  private final FieldShape shape;
  private final int maxDoc;
  private final PageBuffer buffer;

  /** Each term's docFreq, less one. */
  private final Values extraDocs = new Values();

  /** Each term's totalTermFreq, less its docFreq. */
  private final Values extraFreqs = new Values();

  private @Nullable Pool pool;
  private int count;
  private int opened;

  /** Where the first part starts. */
  private int start;

  private boolean allOccurOnce;

  private final ScannedValues docFreqs = new ScannedValues(extraDocs);
  private final ScannedValues otherOccurrences = new ScannedValues(extraFreqs);

  PooledTerms(FieldShape shape, int maxDoc, PageBuffer buffer) {
    this.shape = shape;
    this.maxDoc = maxDoc;
    this.buffer = buffer;
  }

  /** Starts on so many terms at the buffer's position, and reads nothing yet. */
  void open(int count, boolean allOccurOnce) {
    if (count > 0 && shape.payloads()) {
      throw new CorruptPageException("a block pools terms of a field with payloads");
    }
    this.count = count;
    this.allOccurOnce = allOccurOnce;
    start = buffer.position();
    opened = NONE;
    docFreqs.reset(count);
    otherOccurrences.reset(count);
    if (allOccurOnce) {
      extraDocs.openEqual(0, count);
      extraFreqs.openEqual(0, count);
      opened = STATISTICS;
    }
  }

  int docFreq(int index) {
    if (allOccurOnce) {
      return 1;
    }
    if (opened == NONE) {
      buffer.seek(start);
      extraDocs.open(buffer, count);
      opened = DOC_FREQS;
    }
    int extra = docFreqs.get(index);
    if (extra < 0 || extra >= Math.min(MAX_POOLED_DOCS, maxDoc)) {
      throw new CorruptPageException("a pooled term has " + (extra + 1L) + " docs");
    }
    return extra + 1;
  }

  long totalTermFreq(int index) {
    if (allOccurOnce) {
      return 1;
    }
    int docFreq = docFreq(index);
    if (opened == DOC_FREQS) {
      buffer.seek(extraDocs.end());
      if (shape.freqs()) {
        extraFreqs.open(buffer, count);
      } else {
        extraFreqs.openEqual(0, count);
      }
      opened = STATISTICS;
    }
    long total = (long) docFreq + otherOccurrences.get(index);
    if (total < docFreq || (shape.positions() && total > MAX_POOLED_POSITIONS)) {
      throw new CorruptPageException("a pooled term occurs " + total + " times");
    }
    return total;
  }

  /** Gives an entry a term's statistics, and as much of its postings as some flags ask for. */
  void read(int index, int flags, TermEntry into) {
    into.docFreq = docFreq(index);
    into.totalTermFreq = totalTermFreq(index);
    if (pool == null) {
      pool = new Pool(buffer, extraDocs, extraFreqs);
    }
    if (opened == STATISTICS) {
      buffer.seek(allOccurOnce ? start : shape.freqs() ? extraFreqs.end() : extraDocs.end());
      pool.open(count);
      opened = POOL;
    }
    pool.read(index, shape.requested(flags), into);
    if (into.firstDoc >= maxDoc) {
      throw new CorruptPageException("a term starts at doc " + into.firstDoc + " of " + maxDoc);
    }
  }
}
