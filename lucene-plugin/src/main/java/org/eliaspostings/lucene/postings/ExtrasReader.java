package org.eliaspostings.lucene.postings;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.PageFile;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.eliaspostings.page.CorruptPageException;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.jspecify.annotations.Nullable;

/** Reads offsets and payloads, in step with the pages of positions. */
final class ExtrasReader {
  /** All the runs that can come before payloads: docs, freqs, positions and the three here. */
  private static final int MAX_BYTES_BEFORE_PAYLOADS = 6 * Layout.MAX_RUN_BYTES;

  private final SegmentInputs files;
  private final FieldShape stored;
  private final FieldShape wanted;
  private final PageFile file;
  private final PageBuffer buffer = new PageBuffer();
  private final Run startGaps = new Run();
  private final Run offsetLengths = new Run();
  private final Run payloadLengths = new Run();
  private final BytesRef payload = new BytesRef();

  private long nextPageStart;
  private int payloadsStart;
  private int startOffset;

  /** The current position's place in the page, or -1 before a doc's first position. */
  private int index;

  ExtrasReader(SegmentInputs files, FieldShape stored, FieldShape wanted) {
    this.files = files;
    this.stored = stored;
    this.wanted = wanted;
    file = new PageFile(files, FileKind.EXTRAS);
  }

  /** Returns how much of a page that may end in payloads a reader has to copy. */
  static int bytesToLoad(int length, FieldShape wanted) {
    return wanted.payloads() ? length : Math.min(length, MAX_BYTES_BEFORE_PAYLOADS);
  }

  void openPooled(EliasTermState term, int count) {
    if (wanted.offsets()) {
      startGaps.openValues(term.pool, term.pooledPositions() + count, count, 0);
      offsetLengths.openValues(term.pool, term.pooledPositions() + 2 * count, count, 0);
    }
  }

  /** Opens the runs at the position of a page that is {@code length} bytes long. */
  void open(PageBuffer page, int length, int count) {
    if (stored.offsets()) {
      startGaps.open(page, count, 0);
      offsetLengths.open(page, count, 0);
    }
    if (wanted.payloads()) {
      payloadLengths.open(page, count, 0);
      payloadsStart = page.bytesRead();
      payload.bytes = page.bytes();
      long end = payloadsStart;
      payloadLengths.totals();
      for (int i = 0; i < count; i++) {
        end += Integer.toUnsignedLong(payloadLengths.get(i));
      }
      if (end != length) {
        throw new CorruptPageException("the payloads of a page do not fill it");
      }
    }
  }

  void seekPage(long start) {
    nextPageStart = start;
  }

  /** Passes over the next page, and returns its length. */
  int skipPage() throws IOException {
    IndexInput in = file.at(nextPageStart);
    int length = files.checkPageLength(in.readVInt());
    nextPageStart = in.getFilePointer() + length;
    return length;
  }

  void loadPage(int count) throws IOException {
    int length = skipPage();
    file.load(nextPageStart - length, bytesToLoad(length, wanted), buffer);
    open(buffer, length, count);
  }

  void startDoc() {
    startOffset = 0;
    index = -1;
  }

  boolean isAtPosition() {
    return index >= 0;
  }

  /** Moves to the next position, which has this index in the page. */
  void moveTo(int index) {
    this.index = index;
    if (wanted.offsets()) {
      startOffset += startGaps.get(index);
    }
  }

  int startOffset() {
    return wanted.offsets() ? startOffset : -1;
  }

  int endOffset() {
    return wanted.offsets() ? startOffset + offsetLengths.get(index) : -1;
  }

  @Nullable BytesRef payload() {
    if (!wanted.payloads()) {
      return null;
    }
    payload.offset = payloadsStart + payloadLengths.totals()[index] - index;
    payload.length = payloadLengths.get(index);
    return payload.length == 0 ? null : payload;
  }
}
