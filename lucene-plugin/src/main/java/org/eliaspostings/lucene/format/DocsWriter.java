package org.eliaspostings.lucene.format;

import static org.eliaspostings.page.Layout.GROUP_PAGES;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.io.IOException;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.store.IndexOutput;
import org.eliaspostings.lucene.format.SizeTally.PartBits;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.GroupWriter;
import org.eliaspostings.page.RunWriter;

/**
 * Writes a term's list: one page if it has few docs, and groups of pages if not. It holds one group
 * at most. A full page waits for the next doc, which tells the two cases apart.
 */
final class DocsWriter {
  private static final int MAX_BIT_SET_BITS = 10;

  private final SegmentOutputs files;
  private final RunWriter runs;
  private final PositionsWriter positions;
  private final PartBits spent;
  private final int maxDoc;
  private final GroupWriter group = new GroupWriter();
  private final ImpactsWriter impacts = new ImpactsWriter();
  private final BitSink out = new BitSink();
  private final PartBits shortList = new PartBits();

  // The page that is filling. Gaps and freqs are less one.
  private final int[] gaps = new int[PAGE_SIZE];
  private final int[] freqs = new int[PAGE_SIZE];
  private int count;
  private int previousPageDoc;
  private int lastDoc;

  private FieldShape shape = FieldShape.DOCS;
  private long listLength;
  private int lastFirstDoc;

  DocsWriter(
      SegmentOutputs files, RunWriter runs, PositionsWriter positions, PartBits spent, int maxDoc) {
    this.files = files;
    this.runs = runs;
    this.positions = positions;
    this.spent = spent;
    this.maxDoc = maxDoc;
  }

  void setField(FieldInfo field, FieldShape shape) {
    this.shape = shape;
    impacts.setField(field);
  }

  void startTerm(NormsProducer norms) {
    count = 0;
    previousPageDoc = -1;
    lastDoc = -1;
    listLength = 0;
    group.reset();
    impacts.startTerm(norms);
  }

  /** Adds a doc, before its positions. */
  void add(int doc, int freq) throws IOException {
    if (count == PAGE_SIZE) {
      writePage();
      if (group.pageCount() == GROUP_PAGES) {
        writeGroup();
      }
      if (shape.positions()) {
        positions.mark();
      }
    }
    gaps[count] = doc - lastDoc - 1;
    freqs[count++] = freq - 1;
    lastDoc = doc;
  }

  void finishTerm(EliasTermState term) throws IOException {
    if (term.isBare(shape)) {
      setFirstDoc(term);
      positions.describeOnly(term);
      return;
    }
    if (term.hasSkipData()) {
      writePage();
      writeGroup();
      term.length = listLength;
    } else {
      writeShortList(term);
    }
    if (!term.isInline()) {
      term.docsEnd = files.get(FileKind.DOCS).getFilePointer();
    }
    if (shape.positions() && term.hasPositionPages()) {
      positions.finishPages(term);
    }
  }

  private void writePage() throws IOException {
    BitSink page = group.page();
    int start = page.bitLength();
    runs.writeForSearch(page, gaps, count, bitSetBudget());
    if (shape.freqs()) {
      int freqsStart = page.bitLength();
      runs.writeForSearch(page, freqs, count);
      spent.freqs += page.bitLength() - freqsStart;
      impacts.writePage(group.note(), previousPageDoc, gaps, freqs, count);
    }
    int pointerStart = page.bitLength();
    if (shape.positions()) {
      positions.writeMark(page);
    }
    int pointerBits = page.bitLength() - pointerStart;
    group.finishPage(lastDoc);
    // The whole group will count as skip data, so take off what is not.
    spent.skip -= page.bitLength() - start - pointerBits;
    previousPageDoc = lastDoc;
    count = 0;
  }

  /**
   * Returns how many bits a doc the page may take as a bit set: one more than its largest gap has.
   * Lucene104 keeps such pages as bit sets too, and would count them far faster if we did not. This
   * costs about 1% of the index.
   */
  private int bitSetBudget() {
    int union = 0;
    for (int i = 0; i < count; i++) {
      union |= gaps[i] + 1;
    }
    return Math.min(MAX_BIT_SET_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(union) + 1);
  }

  private void writeGroup() throws IOException {
    if (shape.freqs()) {
      impacts.writeGroup(group.note());
    }
    out.clear();
    group.finishGroup(out);
    files.get(FileKind.DOCS).writeBytes(out.bytes(), out.byteLength());
    listLength += out.byteLength();
    spent.skip += out.bitLength();
    spent.total += out.bitLength();
  }

  private void writeShortList(EliasTermState term) throws IOException {
    out.clear();
    shortList.clear();
    if (count == 1 || isFirstDocCheaperApart()) {
      setFirstDoc(term);
      if (count > 1) {
        runs.write(out, gaps, 1, count - 1);
      }
    } else {
      runs.write(out, gaps, 0, count);
    }
    if (count > 1 && term.totalTermFreq > count) {
      int start = out.bitLength();
      runs.write(out, freqs, 0, count);
      shortList.freqs = (long) out.bitLength() - start;
    }
    int payloadBytes = 0;
    if (shape.positions() && !term.hasPositionPages()) {
      payloadBytes = positions.writePacked(out, shortList);
    }
    term.length = (long) out.byteLength() + payloadBytes;
    files.notePage(Math.toIntExact(term.length));
    if (term.isInline()) {
      System.arraycopy(out.bytes(), 0, term.inline, 0, out.byteLength());
      System.arraycopy(positions.payloads(), 0, term.inline, out.byteLength(), payloadBytes);
    } else {
      IndexOutput file = files.get(FileKind.DOCS);
      file.writeBytes(out.bytes(), out.byteLength());
      file.writeBytes(positions.payloads(), payloadBytes);
      shortList.total = term.length * Byte.SIZE;
      spent.add(shortList);
    }
  }

  /**
   * A first doc is unlike the gaps after it if they are clustered, and is then often near the first
   * doc of the term before.
   */
  private boolean isFirstDocCheaperApart() {
    return runs.isAdaptive()
        && TermMetadata.firstDocBits(gaps[0], lastFirstDoc, maxDoc)
                + runs.adaptiveBits(gaps, 1, count - 1)
            < runs.adaptiveBits(gaps, 0, count);
  }

  private void setFirstDoc(EliasTermState term) {
    term.hasFirstDoc = true;
    term.firstDoc = gaps[0];
    lastFirstDoc = gaps[0];
  }
}
