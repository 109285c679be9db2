package org.eliaspostings.lucene.postings;

import static org.eliaspostings.page.Layout.GROUP_PAGES;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.io.IOException;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.store.IndexOutput;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.SegmentOutputs;
import org.eliaspostings.lucene.store.SizeTally.PartBits;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.GroupWriter;
import org.eliaspostings.page.RunWriter;

/**
 * Writes a term's list: into its block's pool if it is tiny, as one page if it has few docs, and as
 * groups of pages if not. It holds one group at most. A full page waits for the next doc, which
 * tells the two cases apart.
 */
final class DocsWriter {
  private static final int MAX_BIT_SET_BITS = 10;

  private final SegmentOutputs files;
  private final RunWriter runs;
  private final PositionsWriter positions;
  private final PartBits spent;
  private final GroupDirectory directory = new GroupDirectory();
  private final GroupWriter group = new GroupWriter();
  private final ImpactsWriter impacts = new ImpactsWriter();
  private final BitSink out = new BitSink();

  // The page that is filling. Gaps and freqs are less one.
  private final int[] gaps = new int[PAGE_SIZE];
  private final int[] freqs = new int[PAGE_SIZE];
  private int count;
  private int previousPageDoc;
  private int lastDoc;

  private FieldShape shape = FieldShape.DOCS;
  private long listLength;

  DocsWriter(SegmentOutputs files, RunWriter runs, PositionsWriter positions, PartBits spent) {
    this.files = files;
    this.runs = runs;
    this.positions = positions;
    this.spent = spent;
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
    directory.clear();
    impacts.startTerm(norms);
  }

  /** Adds a doc, before its positions. */
  void add(int doc, int freq) throws IOException {
    if (count == PAGE_SIZE) {
      writePage();
      if (group.pageCount() == GROUP_PAGES) {
        writeGroup();
        directory.add(lastDoc, listLength);
      }
      if (shape.positions()) {
        positions.mark();
      }
    }
    gaps[count] = doc - lastDoc - 1;
    freqs[count++] = freq - 1;
    lastDoc = doc;
  }

  void finishTerm(int docFreq, long totalTermFreq, EntriesWriter entries) throws IOException {
    entries.add(docFreq, totalTermFreq, gaps[0]);
    if (Placement.isPooled(shape, docFreq, totalTermFreq)) {
      entries.poolDocs(gaps, freqs, count, totalTermFreq > docFreq);
      if (shape.positions()) {
        positions.pool(entries);
      }
      return;
    }
    if (Placement.hasSkipData(docFreq)) {
      writePage();
      writeGroup();
      long directoryBytes = directory.write(files.get(FileKind.DOCS), docFreq);
      listLength += directoryBytes;
      spent.skip += directoryBytes * Byte.SIZE;
      spent.total += directoryBytes * Byte.SIZE;
    } else {
      writeShortList(totalTermFreq);
    }
    entries.addExtent(FileKind.DOCS, listLength);
    if (shape.positions() && Placement.hasPositionPages(totalTermFreq)) {
      positions.finishPages(entries);
    }
  }

  /** Freqs that count no positions may be weights, which are large and lie close together. */
  private void takeOutFloor(BitSink page) {
    if (shape.positions()) {
      return;
    }
    int floor = runs.isAdaptive() ? Integer.MAX_VALUE : 0;
    for (int i = 0; i < count && floor > 0; i++) {
      floor = Math.min(floor, freqs[i]);
    }
    for (int i = 0; i < count && floor > 0; i++) {
      freqs[i] -= floor;
    }
    page.writeGamma(floor + 1L);
  }

  private void writePage() throws IOException {
    BitSink page = group.page();
    int start = page.bitLength();
    runs.writeForSearch(page, gaps, count, bitSetBudget());
    if (shape.freqs()) {
      int freqsStart = page.bitLength();
      impacts.writePage(group.note(), previousPageDoc, gaps, freqs, count);
      takeOutFloor(page);
      runs.writeForSearch(page, freqs, count);
      spent.freqs += page.bitLength() - freqsStart;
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

  private void writeShortList(long totalTermFreq) throws IOException {
    out.clear();
    if (count > 1) {
      runs.write(out, gaps, 1, count - 1);
    }
    if (count > 1 && totalTermFreq > count) {
      int start = out.bitLength();
      takeOutFloor(out);
      runs.write(out, freqs, 0, count);
      spent.freqs += out.bitLength() - start;
    }
    int payloadBytes = 0;
    if (shape.positions() && !Placement.hasPositionPages(totalTermFreq)) {
      payloadBytes = positions.writePacked(out);
    }
    listLength = (long) out.byteLength() + payloadBytes;
    files.notePage(Math.toIntExact(listLength));
    IndexOutput file = files.get(FileKind.DOCS);
    file.writeBytes(out.bytes(), out.byteLength());
    file.writeBytes(positions.payloads(), payloadBytes);
    spent.total += listLength * Byte.SIZE;
  }
}
