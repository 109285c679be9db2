package org.eliaspostings.lucene.postings;

import static org.eliaspostings.page.Layout.MAX_RUN_BYTES;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.PageFile;
import org.eliaspostings.page.Pace;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Values;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the positions of one doc at a time, where they lie.
 *
 * <p>An <em>ordinal</em> counts positions from the first one of the current page of docs.
 */
final class PositionCursor {
  /** Finding a doc's first positions costs about as much as decoding this many more. */
  private static final int SPACING = 14;

  final @Nullable ExtrasReader extras;

  private final ListCursor list;
  private final FreqCursor freqs;
  private final PageFile file;
  private final PageBuffer buffer = new PageBuffer();
  private final PositionsPointer pointer = new PositionsPointer();
  private final Values gaps = new Values();
  private final Pace pace = new Pace(SPACING);

  /** Whether the positions of the current page of docs have been found. */
  private boolean isLocated;

  private int lastPageSize;

  // The page of positions in hand.
  private long pageStart;
  private long pageOrdinal;
  private int pageSize;
  private boolean isLastPage;
  private long nextPageStart;

  /** Each gap plus one, from the current position up to {@link #readableEnd}. */
  private int[] steps = {};

  private int readableEnd;

  /** The next position's place, counted from the page in hand. It may lie in a later page. */
  private long index;

  private int position;

  PositionCursor(ListCursor list, FreqCursor freqs) {
    this.list = list;
    this.freqs = freqs;
    file = new PageFile(list.files, FileKind.POSITIONS);
    extras = list.wanted.extras() ? new ExtrasReader(list) : null;
  }

  void reset() {
    lastPageSize = (int) ((list.term.totalTermFreq - 1) & (PAGE_SIZE - 1)) + 1;
    pageStart = -1;
    steps = Values.withRoom(steps, (int) Math.max(0, Math.min(list.term.totalTermFreq, PAGE_SIZE)));
  }

  /** Is called when the list takes another page of docs. */
  void leavePage() {
    isLocated = false;
  }

  /** Moves to the first position of the doc with this index in its page, and reads none yet. */
  void startDoc(int docIndex) throws IOException {
    if (!isLocated) {
      locate();
    }
    index = freqs.sumBefore(docIndex) - pageOrdinal;
    position = 0;
    if (extras != null) {
      extras.startDoc();
    }
  }

  private void locate() throws IOException {
    TermEntry term = list.term;
    try {
      if (term.hasAllDocs() && !term.isPooled) {
        list.loadShortList();
      }
      if (term.hasSkipData()) {
        list.version.readPointer(list.buffer, list.stored, freqs.open(), pointer);
        long start = term.positionsStart + pointer.positionsOffset;
        openPaged(start, term.extrasStart + pointer.extrasOffset, pointer.index);
      } else if (term.hasPositionPages()) {
        openPaged(term.positionsStart, term.extrasStart, 0);
      } else {
        openOnlyPage(term);
      }
    } catch (CorruptPageException e) {
      throw list.files.corrupt(e);
    }
    isLocated = true;
  }

  /** Starts on a term whose positions are in its entry, or follow its freqs. */
  private void openOnlyPage(TermEntry term) {
    pageSize = lastPageSize;
    pageOrdinal = 0;
    isLastPage = true;
    readableEnd = 0;
    if (term.isPooled) {
      gaps.openListed(term.pool, term.pooledPositions(), pageSize);
      if (extras != null) {
        extras.openPooled(term, pageSize);
      }
      return;
    }
    if (!term.hasAllDocs()) {
      list.buffer.seek(freqs.end());
    }
    list.version.openValues(gaps, list.buffer, pageSize);
    if (extras != null) {
      list.buffer.seek(gaps.end());
      extras.open(list.buffer, (int) term.listLength, pageSize);
    }
  }

  /** Starts on a page of docs whose first position has the given index in the given pages. */
  private void openPaged(long start, long extrasStart, int firstIndex) {
    pageOrdinal = -firstIndex;
    if (start == pageStart) {
      return;
    }
    pageSize = 0;
    readableEnd = 0;
    isLastPage = false;
    nextPageStart = start;
    if (extras != null) {
      extras.seekPage(extrasStart);
    }
  }

  int next() throws IOException {
    // Damaged freqs can make the index negative.
    if (index >= readableEnd || index < 0) {
      prepare();
    }
    int at = (int) index++;
    if (extras != null) {
      extras.moveTo(at);
    }
    position += steps[at] - 1;
    return position;
  }

  private void prepare() throws IOException {
    try {
      if (index < 0) {
        throw new CorruptPageException("the freqs of a page add up to less than nothing");
      }
      if (index >= pageSize) {
        loadPage();
      }
      pace.note((int) index - readableEnd);
      if (pace.isDense()) {
        gaps.steps(steps);
        readableEnd = pageSize;
      } else {
        readableEnd = gaps.fewSteps((int) index, steps);
      }
    } catch (CorruptPageException e) {
      throw list.files.corrupt(e);
    }
  }

  /** Loads the page that {@link #index} reaches into, and counts the index from its start. */
  private void loadPage() throws IOException {
    readableEnd = 0;
    while (true) {
      if (isLastPage) {
        throw new CorruptPageException("a term's freqs add up to more than its positions");
      }
      pageOrdinal += pageSize;
      index -= pageSize;
      pageStart = nextPageStart;
      IndexInput in = file.at(pageStart);
      int header = list.version.readPositionsHeader(in);
      int length = header >>> 1;
      if (length > MAX_RUN_BYTES) {
        throw new CorruptPageException("a page of positions claims " + length + " bytes");
      }
      isLastPage = (header & 1) != 0;
      pageSize = isLastPage ? lastPageSize : PAGE_SIZE;
      nextPageStart = in.getFilePointer() + length;
      if (index < pageSize) {
        in.readBytes(buffer.prepare(length), 0, length);
        list.version.openValues(gaps, buffer, pageSize);
        if (extras != null) {
          extras.loadPage(pageSize);
        }
        return;
      }
      if (extras != null) {
        extras.skipPage();
      }
    }
  }
}
