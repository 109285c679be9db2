package org.eliaspostings.lucene.postings;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.PageFile;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Values;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/** Reads offsets and payloads, in step with the pages of positions. */
final class ExtrasReader {
  /** Before payloads come at most a head, docs, freqs, positions, and the three kinds here. */
  private static final int MAX_BYTES_BEFORE_PAYLOADS = 7 * Layout.MAX_RUN_BYTES;

  private final SegmentInputs files;
  private final FormatVersion version;
  private final FieldShape stored;
  private final FieldShape wanted;
  private final PageFile file;
  private final PageBuffer buffer = new PageBuffer();
  private final Values values = new Values();

  // The totals of the page's values: each slot adds a value, plus one, to the slot before.
  private int[] startGaps = {};
  private int[] offsetLengths = {};
  private int[] payloadLengths = {};

  private final BytesRef payload = new BytesRef();

  private long nextPageStart;
  private int payloadsStart;
  private int startOffset;

  /** The current position's place in the page, or -1 before a doc's first position. */
  private int index;

  ExtrasReader(ListCursor list) {
    files = list.files;
    version = list.version;
    stored = list.stored;
    wanted = list.wanted;
    file = new PageFile(files, FileKind.EXTRAS);
  }

  /** Returns how much of a page that may end in payloads a reader has to copy. */
  static int bytesToLoad(int length, FieldShape wanted) {
    return wanted.payloads() ? length : Math.min(length, MAX_BYTES_BEFORE_PAYLOADS);
  }

  void openPooled(TermEntry term, int count) {
    if (wanted.offsets()) {
      values.openListed(term.pool, term.pooledPositions() + count, count);
      startGaps = decode(startGaps, count);
      values.openListed(term.pool, term.pooledPositions() + 2 * count, count);
      offsetLengths = decode(offsetLengths, count);
    }
  }

  /** Reads the values at the position of a page that is {@code length} bytes long. */
  void open(PageBuffer page, int length, int count) {
    if (stored.offsets()) {
      startGaps = read(page, count, wanted.offsets(), startGaps);
      offsetLengths = read(page, count, wanted.offsets(), offsetLengths);
    }
    if (wanted.payloads()) {
      payloadLengths = read(page, count, true, payloadLengths);
      payloadsStart = page.bytesRead();
      payload.bytes = page.bytes();
      long end = payloadsStart;
      for (int i = 0; i < count; i++) {
        end += Integer.toUnsignedLong(value(payloadLengths, i));
      }
      if (end != length) {
        throw new CorruptPageException("the payloads of a page do not fill it");
      }
    }
  }

  /** Moves the page past some values, and returns their totals if they are wanted. */
  private int[] read(PageBuffer page, int count, boolean isWanted, int[] reuse) {
    version.openValues(values, page, count);
    int[] totals = isWanted ? decode(reuse, count) : reuse;
    page.seek(values.end());
    return totals;
  }

  private int[] decode(int[] reuse, int count) {
    int[] totals = Values.withRoom(reuse, count);
    values.totals(totals, 0);
    return totals;
  }

  private static int value(int[] totals, int index) {
    return totals[index + 1] - totals[index] - 1;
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
      startOffset += value(startGaps, index);
    }
  }

  int startOffset() {
    return wanted.offsets() ? startOffset : -1;
  }

  int endOffset() {
    return wanted.offsets() ? startOffset + value(offsetLengths, index) : -1;
  }

  @Nullable BytesRef payload() {
    if (!wanted.payloads()) {
      return null;
    }
    payload.offset = payloadsStart + payloadLengths[index] - index;
    payload.length = value(payloadLengths, index);
    return payload.length == 0 ? null : payload;
  }
}
