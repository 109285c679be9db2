package org.eliaspostings.lucene.postings;

import static org.eliaspostings.page.Layout.GROUP_PAGES;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.io.IOException;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.store.IndexOutput;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.SegmentOutputs;
import org.eliaspostings.lucene.store.SizeTally.PartBits;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.GroupWriter;
import org.eliaspostings.page.IdPageWriter;
import org.eliaspostings.page.ValuesWriter;
import org.eliaspostings.page.ValuesWriter.Use;
import org.eliaspostings.page.bits.Bits;

/**
 * Writes a term's list: into its block's pool if it is tiny, as one page if it has few docs, and as
 * groups of pages if not. It holds one group at most. A full page waits for the next doc, which
 * tells the two cases apart.
 */
final class DocsWriter {
  /** Positions are smaller than Lucene's by enough to pay for quicker docs, so they count more. */
  private static final int POSITIONS_WEIGHT = 3;

  private final SegmentOutputs files;
  private final ValuesWriter values;
  private final IdPageWriter ids;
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

  DocsWriter(
      SegmentOutputs files,
      Coding coding,
      ValuesWriter values,
      PositionsWriter positions,
      PartBits spent) {
    this.files = files;
    this.values = values;
    ids = new IdPageWriter(coding);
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
    if (Placement.isPooled(shape, docFreq, totalTermFreq)) {
      entries.addPooled(gaps, freqs, docFreq, totalTermFreq);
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
    long end = files.get(FileKind.DOCS).getFilePointer();
    entries.addListed(docFreq, totalTermFreq, gaps[0], end - listLength, end);
    if (shape.positions() && Placement.hasPositionPages(totalTermFreq)) {
      positions.finishPages();
    }
  }

  private void writePage() throws IOException {
    BitSink page = group.page();
    if (shape.positions()) {
      positions.writeMark(page);
    }
    int start = page.bitLength();
    ids.write(page, gaps, count, otherBits());
    if (shape.freqs()) {
      impacts.writePage(group.note(), previousPageDoc, gaps, freqs, count);
      writeFreqs(page, shape.positions() ? Use.SUMMING : Use.SCORING);
    }
    group.finishPage(lastDoc);
    // The whole group will count as skip data, so take off what is not.
    spent.skip -= page.bitLength() - start;
    previousPageDoc = lastDoc;
    count = 0;
  }

  /** Weighs what the freqs and positions of the page's docs take, in bits. */
  private long otherBits() {
    long bits = shape.positions() ? POSITIONS_WEIGHT * positions.bitsSinceMark() : 0;
    if (shape.freqs()) {
      for (int i = 0; i < count; i++) {
        bits += Bits.length(freqs[i]) + 1;
      }
    }
    return bits;
  }

  private void writeFreqs(BitSink page, Use use) {
    int start = page.bitLength();
    values.write(page, freqs, 0, count, use);
    spent.freqs += page.bitLength() - start;
  }

  private void writeGroup() throws IOException {
    if (shape.freqs()) {
      impacts.writeGroup(group.note());
    }
    out.clear();
    if (shape.positions() && listLength == 0) {
      positions.writeStarts(out);
    }
    group.finishGroup(out);
    files.get(FileKind.DOCS).writeBytes(out.bytes(), out.byteLength());
    listLength += out.byteLength();
    spent.skip += out.bitLength();
    spent.total += out.bitLength();
  }

  private void writeShortList(long totalTermFreq) throws IOException {
    out.clear();
    boolean hasPositionPages = shape.positions() && Placement.hasPositionPages(totalTermFreq);
    if (hasPositionPages) {
      positions.writeStarts(out);
      spent.skip += out.bitLength();
    }
    if (count > 1) {
      values.write(out, gaps, 1, count - 1, Use.WHOLE);
    }
    if (count > 1 && totalTermFreq > count) {
      writeFreqs(out, Use.WHOLE);
    }
    int payloadBytes = 0;
    if (shape.positions() && !hasPositionPages) {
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
