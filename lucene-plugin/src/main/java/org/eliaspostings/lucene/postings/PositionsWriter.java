package org.eliaspostings.lucene.postings;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.SegmentOutputs;
import org.eliaspostings.lucene.store.SizeTally.PartBits;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.ValuesWriter;
import org.eliaspostings.page.ValuesWriter.Use;
import org.eliaspostings.page.bits.Bits;

/**
 * Writes a term's positions, with their offsets and payloads. A full page waits for the next
 * position, since a term with one page at most keeps it in its list of docs.
 */
final class PositionsWriter {
  private final SegmentOutputs files;
  private final ValuesWriter values;
  private final PartBits spent;
  private final BitSink page = new BitSink();

  // The page that is filling.
  private final int[] gaps = new int[PAGE_SIZE];
  private final int[] startGaps = new int[PAGE_SIZE];
  private final int[] offsetLengths = new int[PAGE_SIZE];
  private final int[] payloadLengths = new int[PAGE_SIZE];
  private final BytesRefBuilder payloads = new BytesRefBuilder();
  private int count;

  // The bytes of this term's finished pages.
  private long positionBytes;
  private long extraBytes;

  // Where the first position of the current page of docs is.
  private final PositionsPointer mark = new PositionsPointer();
  private long bitsSinceMark;

  // Where this term's first pages start, once they are written.
  private long positionsStart;
  private long extrasStart;

  private FieldShape shape = FieldShape.DOCS;

  PositionsWriter(SegmentOutputs files, ValuesWriter values, PartBits spent) {
    this.files = files;
    this.values = values;
    this.spent = spent;
  }

  void setField(FieldShape shape) {
    this.shape = shape;
  }

  void startTerm() throws IOException {
    count = 0;
    payloads.clear();
    positionBytes = 0;
    extraBytes = 0;
    mark();
  }

  void addDoc(PostingsEnum postings, int freq) throws IOException {
    int lastPosition = 0;
    int lastStart = 0;
    for (int i = 0; i < freq; i++) {
      if (count == PAGE_SIZE) {
        writePage(false);
      }
      int position = postings.nextPosition();
      if (position < lastPosition || position > IndexWriter.MAX_POSITION) {
        throw badInput(postings, "position " + position + " cannot follow " + lastPosition);
      }
      gaps[count] = position - lastPosition;
      lastPosition = position;
      if (shape.offsets()) {
        lastStart = addOffsets(postings, lastStart);
      }
      if (shape.payloads()) {
        BytesRef payload = postings.getPayload();
        payloadLengths[count] = payload == null ? 0 : payload.length;
        if (payload != null) {
          payloads.append(payload);
        }
      }
      count++;
    }
    // A gap takes about as many bits as the mean one has, and one more.
    bitsSinceMark += (long) freq * (Math.max(0, Bits.length(lastPosition) - Bits.length(freq)) + 2);
  }

  private int addOffsets(PostingsEnum postings, int lastStart) throws IOException {
    int start = postings.startOffset();
    int end = postings.endOffset();
    if (start < lastStart || end < start) {
      throw badInput(postings, "offsets " + start + "-" + end + " cannot follow " + lastStart);
    }
    startGaps[count] = start - lastStart;
    offsetLengths[count] = end - start;
    return start;
  }

  private static CorruptIndexException badInput(PostingsEnum postings, String problem) {
    return new CorruptIndexException(problem, "doc " + postings.docID());
  }

  /** Remembers where the next position goes. */
  void mark() throws IOException {
    if (count == PAGE_SIZE) {
      writePage(false);
    }
    mark.positionsOffset = positionBytes;
    mark.extrasOffset = extraBytes;
    mark.index = count;
    bitsSinceMark = 0;
  }

  /** Estimates what the positions of the current page of docs take. */
  long bitsSinceMark() {
    return bitsSinceMark;
  }

  void writeMark(BitSink out) {
    mark.write(out, shape);
  }

  /** Writes where the pages of a term with more than one start. */
  void writeStarts(BitSink out) {
    assert positionBytes > 0 : "no page is written yet";
    out.writeVarint(positionsStart);
    if (shape.extras()) {
      out.writeVarint(extrasStart);
    }
  }

  /** Hands over the positions of a term that has few. */
  void pool(EntriesWriter entries) {
    entries.poolPositions(gaps, startGaps, offsetLengths, count);
  }

  /**
   * Appends the values of a term's only page to its list of docs.
   *
   * @return how many bytes of {@link #payloads} must follow the padding
   */
  int writePacked(BitSink out) {
    int start = out.bitLength();
    values.write(out, gaps, 0, count, Use.LOOKUP);
    int extrasBit = out.bitLength();
    writeExtras(out);
    spent.positions += extrasBit - start;
    spent.extras += out.bitLength() - extrasBit + (long) payloads.length() * Byte.SIZE;
    return payloads.length();
  }

  byte[] payloads() {
    return payloads.bytes();
  }

  void finishPages() throws IOException {
    writePage(true);
    spent.positions += positionBytes * Byte.SIZE;
    spent.extras += extraBytes * Byte.SIZE;
    spent.total += (positionBytes + extraBytes) * Byte.SIZE;
  }

  private void writePage(boolean last) throws IOException {
    page.clear();
    values.write(page, gaps, 0, count, Use.LOOKUP);
    IndexOutput out = files.get(FileKind.POSITIONS);
    if (positionBytes == 0) {
      positionsStart = out.getFilePointer();
    }
    out.writeVInt((page.byteLength() << 1) | (last ? 1 : 0));
    out.writeBytes(page.bytes(), page.byteLength());
    positionBytes = out.getFilePointer() - positionsStart;
    if (shape.extras()) {
      writeExtrasPage(files.get(FileKind.EXTRAS));
    }
    count = 0;
    payloads.clear();
  }

  private void writeExtrasPage(IndexOutput out) throws IOException {
    page.clear();
    writeExtras(page);
    int length = Math.addExact(page.byteLength(), payloads.length());
    files.notePage(length);
    if (extraBytes == 0) {
      extrasStart = out.getFilePointer();
    }
    out.writeVInt(length);
    out.writeBytes(page.bytes(), page.byteLength());
    out.writeBytes(payloads.bytes(), payloads.length());
    extraBytes = out.getFilePointer() - extrasStart;
  }

  private void writeExtras(BitSink out) {
    if (shape.offsets()) {
      values.write(out, startGaps, 0, count, Use.WHOLE);
      values.write(out, offsetLengths, 0, count, Use.WHOLE);
    }
    if (shape.payloads()) {
      values.write(out, payloadLengths, 0, count, Use.WHOLE);
    }
  }
}
