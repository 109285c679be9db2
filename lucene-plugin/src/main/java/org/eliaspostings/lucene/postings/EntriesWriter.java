package org.eliaspostings.lucene.postings;

import static org.eliaspostings.terms.TermBlock.MAX_TERMS;

import java.io.IOException;
import org.apache.lucene.util.IntsRefBuilder;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.SegmentOutputs;
import org.eliaspostings.lucene.store.SizeTally.PartBits;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.ColumnWriter;

/**
 * Collects the statistics, pointers and tiny lists of a block's terms, and writes their columns.
 */
final class EntriesWriter {
  /** The stretches of a file that the block's terms took, which lie back to back. */
  private static final class Extents {
    final long[] lengths = new long[MAX_TERMS];
    long start;
    int count;
  }

  private final SegmentOutputs files;
  private final PartBits spent;
  private final ColumnWriter columns = new ColumnWriter(Coding.ADAPTIVE);
  private final ColumnWriter poolColumns;
  private final FirstDocsWriter firstDocsWriter = new FirstDocsWriter(columns);

  private final int[] extraDocs = new int[MAX_TERMS];
  private final long[] extraFreqs = new long[MAX_TERMS];
  private final int[] firstDocs = new int[MAX_TERMS];
  private int count;
  private int firstDocCount;
  private boolean allOccurOnce = true;

  private final Extents lists = new Extents();
  private final Extents positionPages = new Extents();
  private final Extents extraPages = new Extents();

  // The pool.
  private final IntsRefBuilder gaps = new IntsRefBuilder();
  private final IntsRefBuilder freqs = new IntsRefBuilder();
  private final IntsRefBuilder positions = new IntsRefBuilder();
  private final IntsRefBuilder startGaps = new IntsRefBuilder();
  private final IntsRefBuilder offsetLengths = new IntsRefBuilder();

  private FieldShape shape = FieldShape.DOCS;

  EntriesWriter(SegmentOutputs files, Coding coding, PartBits spent) {
    this.files = files;
    this.spent = spent;
    poolColumns = coding == Coding.ADAPTIVE ? columns : new ColumnWriter(coding);
  }

  void setField(FieldShape shape) {
    this.shape = shape;
  }

  /** Adds a term. Its first doc is taken only if it has no skip data. */
  void add(int docFreq, long totalTermFreq, int firstDoc) {
    extraDocs[count] = docFreq - 1;
    extraFreqs[count++] = totalTermFreq - docFreq;
    allOccurOnce &= totalTermFreq == 1;
    if (!Placement.hasSkipData(docFreq)) {
      firstDocs[firstDocCount++] = firstDoc;
    }
  }

  /** Pools all gaps but the first doc, and all freqs but the last, which the total gives. */
  void poolDocs(int[] termGaps, int[] termFreqs, int docFreq, boolean withFreqs) {
    append(gaps, termGaps, 1, docFreq - 1);
    append(freqs, termFreqs, 0, withFreqs ? docFreq - 1 : 0);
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

  /** Notes that the term took the last {@code length} bytes of a file. */
  void addExtent(FileKind kind, long length) throws IOException {
    Extents extents =
        kind == FileKind.DOCS ? lists : kind == FileKind.POSITIONS ? positionPages : extraPages;
    if (extents.count == 0) {
      extents.start = files.get(kind).getFilePointer() - length;
    }
    extents.lengths[extents.count++] = length;
  }

  /** Writes the block's entries, up to a whole byte, and starts the next block. */
  void write(BitSink out) {
    out.write(allOccurOnce ? 1 : 0, 1);
    if (!allOccurOnce) {
      columns.write(out, extraDocs, 0, count);
      if (shape.freqs()) {
        columns.writeLongs(out, extraFreqs, count);
      }
    }
    write(out, lists);
    write(out, positionPages);
    write(out, extraPages);
    int postingsStart = out.bitLength();
    if (firstDocCount > 0) {
      firstDocsWriter.write(out, firstDocs, firstDocCount);
    }
    write(out, gaps);
    spent.freqs += write(out, freqs);
    spent.positions += write(out, positions);
    spent.extras += write(out, startGaps) + write(out, offsetLengths);
    spent.total += out.bitLength() - postingsStart;
    out.pad();
    count = 0;
    firstDocCount = 0;
    allOccurOnce = true;
  }

  private void write(BitSink out, Extents extents) {
    if (extents.count > 0) {
      out.writeVarint(extents.start);
      columns.writeLongs(out, extents.lengths, extents.count);
      extents.count = 0;
    }
  }

  /** Returns the bits that a column of the pool took. */
  private long write(BitSink out, IntsRefBuilder column) {
    int start = out.bitLength();
    poolColumns.write(out, column.ints(), 0, column.length());
    column.clear();
    return (long) out.bitLength() - start;
  }
}
