package org.eliaspostings.lucene.postings;

import static org.eliaspostings.page.Layout.MAX_RUN_BYTES;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.PageFile;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.eliaspostings.page.CorruptPageException;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.jspecify.annotations.Nullable;

/**
 * Reads the positions of one doc at a time, and decodes few others.
 *
 * <p>An <em>ordinal</em> counts positions from the first one of the current page of docs.
 */
final class PositionsReader {
  /** A doc's first stretch of positions: most docs have no more. */
  private static final int FIRST_STRETCH = 4;

  private static final int LATER_STRETCH = 32;

  private final SegmentInputs files;
  private final PageFile file;
  private final PageBuffer buffer = new PageBuffer();
  private final Run gaps = new Run();
  final @Nullable ExtrasReader extras;

  private int lastPageSize;

  // The page in hand.
  private long pageStart;
  private long pageOrdinal;
  private int pageSize;
  private boolean isLastPage;

  private long nextPageStart;

  // Each gap plus one, from the current position up to the index decodedEnd.
  private int[] steps = {};
  private int decodedEnd;

  /** The next position's place, counted from the page in hand. It may lie in a later page. */
  private long index;

  private int position;

  // How many docs have been started in the page in hand, and in the one before it.
  private int visits;
  private int earlierVisits;

  PositionsReader(SegmentInputs files, FieldShape stored, FieldShape wanted) {
    this.files = files;
    file = new PageFile(files, FileKind.POSITIONS);
    extras = wanted.extras() ? new ExtrasReader(files, stored, wanted) : null;
  }

  void reset(long totalTermFreq) {
    lastPageSize = (int) ((totalTermFreq - 1) & (PAGE_SIZE - 1)) + 1;
    pageStart = -1;
  }

  /** Starts on a term whose positions are in its state. */
  void openPooled(EliasTermState term) {
    gaps.openValues(term.pool, term.pooledPositions(), lastPageSize, 0);
    if (extras != null) {
      extras.openPooled(term, lastPageSize);
    }
    startOnlyPage();
  }

  /** Starts on a term whose positions follow its freqs, in a list of the given length. */
  void openPacked(PageBuffer list, int length) {
    gaps.open(list, lastPageSize, 0);
    if (extras != null) {
      extras.open(list, length, lastPageSize);
    }
    startOnlyPage();
  }

  private void startOnlyPage() {
    pageSize = lastPageSize;
    pageOrdinal = 0;
    isLastPage = true;
    decodedEnd = 0;
  }

  /** Starts on a page of docs whose first position has the given index in the given pages. */
  void openPaged(long start, long extrasStart, int firstIndex) {
    pageOrdinal = -firstIndex;
    if (start == pageStart) {
      return;
    }
    pageSize = 0;
    decodedEnd = 0;
    isLastPage = false;
    nextPageStart = start;
    if (extras != null) {
      extras.seekPage(extrasStart);
    }
  }

  /** Moves to the first position of a doc, and reads nothing yet. */
  void startDoc(long ordinal) {
    index = ordinal - pageOrdinal;
    visits++;
    position = 0;
    if (extras != null) {
      extras.startDoc();
    }
  }

  int next() throws IOException {
    // Unsigned, since damaged freqs can make the index negative.
    if (Long.compareUnsigned(index, decodedEnd) >= 0) {
      decodeMore();
    }
    int at = (int) index++;
    if (extras != null) {
      extras.moveTo(at);
    }
    position += steps[at] - 1;
    return position;
  }

  private void decodeMore() throws IOException {
    try {
      if (index < 0) {
        throw new CorruptPageException("the freqs of a page add up to less than nothing");
      }
      if (index >= pageSize) {
        loadPage();
      }
    } catch (CorruptPageException e) {
      throw files.corrupt(e);
    }
    // A reader that comes this often will want most positions, which are cheaper all at once.
    int stretch = PAGE_SIZE;
    if (Math.max(visits, earlierVisits) < Run.stretchesForAPage()) {
      stretch = position > 0 ? LATER_STRETCH : FIRST_STRETCH;
    }
    steps = gaps.steps((int) index, stretch);
    decodedEnd = Math.min(pageSize, (int) index + stretch);
  }

  /** Loads the page that {@link #index} reaches into, and counts the index from its start. */
  private void loadPage() throws IOException {
    while (true) {
      if (isLastPage) {
        throw new CorruptPageException("a term's freqs add up to more than its positions");
      }
      pageOrdinal += pageSize;
      index -= pageSize;
      pageStart = nextPageStart;
      IndexInput in = file.at(pageStart);
      int header = Short.toUnsignedInt(in.readShort());
      int length = header >>> 1;
      if (length > MAX_RUN_BYTES) {
        throw new CorruptPageException("a page of positions claims " + length + " bytes");
      }
      isLastPage = (header & 1) != 0;
      pageSize = isLastPage ? lastPageSize : PAGE_SIZE;
      nextPageStart += Short.BYTES + length;
      if (index < pageSize) {
        earlierVisits = visits;
        visits = 0;
        in.readBytes(buffer.prepare(length), 0, length);
        gaps.openFrom(buffer, (int) index, pageSize, 0);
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
