package org.eliaspostings.lucene.postings;

import static org.eliaspostings.page.Layout.PAGE_SIZE;
import static org.eliaspostings.terms.TermBlock.MAX_TERMS;

import org.apache.lucene.util.IntsRefBuilder;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.store.SizeTally.PartBits;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.ValuesWriter;
import org.eliaspostings.page.ValuesWriter.Use;

/** Collects the statistics, pointers and tiny lists of a block's terms, and writes them. */
final class EntriesWriter {
  private final PartBits spent;
  private final ValuesWriter poolValues;
  private final ValuesWriter statistics;
  private final ListedTermsWriter listed = new ListedTermsWriter();
  private final FirstDocsWriter firstDocsWriter = new FirstDocsWriter();

  private int count;
  private boolean allOccurOnce = true;

  // The pooled terms.
  private final int[] extraDocs = new int[MAX_TERMS];
  private final int[] extraFreqs = new int[MAX_TERMS];
  private final int[] firstDocs = new int[MAX_TERMS];
  private int pooled;

  // The pool's columns.
  private final IntsRefBuilder gaps = new IntsRefBuilder();
  private final IntsRefBuilder freqs = new IntsRefBuilder();
  private final IntsRefBuilder positions = new IntsRefBuilder();
  private final IntsRefBuilder startGaps = new IntsRefBuilder();
  private final IntsRefBuilder offsetLengths = new IntsRefBuilder();

  private FieldShape shape = FieldShape.DOCS;

  EntriesWriter(ValuesWriter values, Coding coding, PartBits spent) {
    this.spent = spent;
    poolValues = values;
    statistics = coding == Coding.ADAPTIVE ? values : new ValuesWriter(Coding.ADAPTIVE);
  }

  void setField(FieldShape shape) {
    this.shape = shape;
  }

  /** Adds a term whose list takes the given stretch of the docs file. */
  void addListed(int docFreq, long totalTermFreq, int firstDoc, long start, long end) {
    listed.add(count++, docFreq, totalTermFreq, firstDoc, start, end);
    allOccurOnce = false;
  }

  /** Pools all gaps but the first doc, and all freqs but the last, which the total gives. */
  void addPooled(int[] termGaps, int[] termFreqs, int docFreq, long totalTermFreq) {
    assert Placement.isPooled(shape, docFreq, totalTermFreq);
    count++;
    allOccurOnce &= totalTermFreq == 1;
    extraDocs[pooled] = docFreq - 1;
    extraFreqs[pooled] = (int) (totalTermFreq - docFreq);
    firstDocs[pooled++] = termGaps[0];
    append(gaps, termGaps, 1, docFreq - 1);
    append(freqs, termFreqs, 0, totalTermFreq > docFreq ? docFreq - 1 : 0);
  }

  void poolPositions(int[] termPositions, int[] termStarts, int[] termLengths, int size) {
    append(positions, termPositions, 0, size);
    if (shape.offsets()) {
      append(startGaps, termStarts, 0, size);
      append(offsetLengths, termLengths, 0, size);
    }
  }

  private static void append(IntsRefBuilder column, int[] values, int from, int size) {
    for (int i = 0; i < size; i++) {
      column.append(values[from + i]);
    }
  }

  /** Writes the block's entries, up to a whole byte, and starts the next block. */
  void write(BitSink out) {
    out.write(allOccurOnce ? 1 : 0, 1);
    if (!allOccurOnce) {
      spent.total += listed.write(out, count, shape);
    }
    if (!allOccurOnce && pooled > 0) {
      statistics.write(out, extraDocs, 0, pooled, Use.SUMMING_IN_PLACE);
      if (shape.freqs()) {
        // Only positions are found by these sums, and weights would be far longer as sums.
        Use use = shape.positions() ? Use.SUMMING_IN_PLACE : Use.LOOKUP;
        statistics.write(out, extraFreqs, 0, pooled, use);
      }
    }
    int postingsStart = out.bitLength();
    if (pooled > 0) {
      firstDocsWriter.write(out, firstDocs, pooled);
    }
    write(out, gaps);
    spent.freqs += write(out, freqs);
    spent.positions += write(out, positions);
    spent.extras += write(out, startGaps) + write(out, offsetLengths);
    spent.total += out.bitLength() - postingsStart;
    out.pad();
    count = 0;
    pooled = 0;
    allOccurOnce = true;
  }

  /** Returns the bits that a column of the pool took. */
  private long write(BitSink out, IntsRefBuilder column) {
    int start = out.bitLength();
    for (int done = 0; done < column.length(); done += PAGE_SIZE) {
      int size = Math.min(PAGE_SIZE, column.length() - done);
      poolValues.write(out, column.ints(), done, size, Use.WHOLE);
    }
    column.clear();
    return (long) out.bitLength() - start;
  }
}
