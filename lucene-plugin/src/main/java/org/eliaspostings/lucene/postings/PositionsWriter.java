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
import org.eliaspostings.page.RunWriter;

/**
 * Writes a term's positions, with their offsets and payloads. A full page waits for the next
 * position, since a term with one page at most keeps it in its list of docs.
 */
final class PositionsWriter {
  private final SegmentOutputs files;
  private final RunWriter runs;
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
  private long markedPositionBytes;
  private long markedExtraBytes;
  private int markedIndex;

  private FieldShape shape = FieldShape.DOCS;

  PositionsWriter(SegmentOutputs files, RunWriter runs, PartBits spent) {
    this.files = files;
    this.runs = runs;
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
    markedPositionBytes = positionBytes;
    markedExtraBytes = extraBytes;
    markedIndex = count;
  }

  void writeMark(BitSink out) {
    out.write(markedIndex, Byte.SIZE);
    out.writeVarint(markedPositionBytes);
    if (shape.extras()) {
      out.writeVarint(markedExtraBytes);
    }
  }

  /** Hands over the positions of a term that has few. */
  void pool(EntriesWriter entries) {
    entries.poolPositions(gaps, startGaps, offsetLengths, count);
  }

  /**
   * Appends the runs of a term's only page to its list of docs.
   *
   * @return how many bytes of {@link #payloads} must follow the padding
   */
  int writePacked(BitSink out) {
    int start = out.bitLength();
    runs.write(out, gaps, 0, count);
    int extrasStart = out.bitLength();
    writeExtraRuns(out);
    spent.positions += extrasStart - start;
    spent.extras += out.bitLength() - extrasStart + (long) payloads.length() * Byte.SIZE;
    return payloads.length();
  }

  byte[] payloads() {
    return payloads.bytes();
  }

  void finishPages(EntriesWriter entries) throws IOException {
    writePage(true);
    entries.addExtent(FileKind.POSITIONS, positionBytes);
    if (shape.extras()) {
      entries.addExtent(FileKind.EXTRAS, extraBytes);
    }
    spent.positions += positionBytes * Byte.SIZE;
    spent.extras += extraBytes * Byte.SIZE;
    spent.total += (positionBytes + extraBytes) * Byte.SIZE;
  }

  private void writePage(boolean last) throws IOException {
    page.clear();
    runs.write(page, gaps, 0, count);
    IndexOutput out = files.get(FileKind.POSITIONS);
    out.writeShort((short) ((page.byteLength() << 1) | (last ? 1 : 0)));
    out.writeBytes(page.bytes(), page.byteLength());
    positionBytes += Short.BYTES + page.byteLength();
    if (shape.extras()) {
      writeExtrasPage(files.get(FileKind.EXTRAS));
    }
    count = 0;
    payloads.clear();
  }

  private void writeExtrasPage(IndexOutput out) throws IOException {
    page.clear();
    writeExtraRuns(page);
    int length = Math.addExact(page.byteLength(), payloads.length());
    files.notePage(length);
    long start = out.getFilePointer();
    out.writeVInt(length);
    out.writeBytes(page.bytes(), page.byteLength());
    out.writeBytes(payloads.bytes(), payloads.length());
    extraBytes += out.getFilePointer() - start;
  }

  private void writeExtraRuns(BitSink out) {
    if (shape.offsets()) {
      runs.write(out, startGaps, 0, count);
      runs.write(out, offsetLengths, 0, count);
    }
    if (shape.payloads()) {
      runs.write(out, payloadLengths, 0, count);
    }
  }
}
