package org.eliaspostings.lucene.format;

import static org.eliaspostings.page.Layout.MAX_RUN_BYTES;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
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
  /** How many positions are decoded at a time: more than most docs have, and far below a page. */
  private static final int STRETCH = 32;

  private final SegmentInputs files;
  private final PageFile file;
  private final PageBuffer buffer = new PageBuffer();
  private final Run gaps = new Run();
  final @Nullable ExtrasReader extras;

  private int lastPageSize;

  // The page in hand.
  private long pageStart;
  private int pageSize;
  private boolean isLastPage;

  private long nextPageStart;
  private long nextPageOrdinal;

  // Each gap plus one, from the current position up to the index decodedEnd.
  private int[] steps = {};
  private int decodedEnd;

  private int index;
  private int position;

  PositionsReader(SegmentInputs files, FieldShape stored, FieldShape wanted) {
    this.files = files;
    file = new PageFile(files, FileKind.POSITIONS);
    extras = wanted.extras() ? new ExtrasReader(files, stored, wanted) : null;
  }

  void reset(long totalTermFreq) {
    lastPageSize = (int) ((totalTermFreq - 1) & (PAGE_SIZE - 1)) + 1;
    pageStart = -1;
  }

  /** Starts on a term whose only position is in its state. */
  void openOnly(EliasTermState term) {
    gaps.openEqual(term.position, 1, 0);
    if (extras != null) {
      extras.openOnly(term);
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
    nextPageOrdinal = lastPageSize;
    isLastPage = true;
    decodedEnd = 0;
  }

  /** Starts on a page of docs whose first position has the given index in the given pages. */
  void openPaged(long start, long extrasStart, int firstIndex) {
    if (start == pageStart) {
      nextPageOrdinal = (long) pageSize - firstIndex;
      return;
    }
    pageSize = 0;
    isLastPage = false;
    nextPageStart = start;
    nextPageOrdinal = -firstIndex;
    if (extras != null) {
      extras.seekPage(extrasStart);
    }
  }

  /** Moves to the first position of a doc. */
  void startDoc(long ordinal) throws IOException {
    if (ordinal >= nextPageOrdinal) {
      loadPage(ordinal);
    }
    long inPage = ordinal - nextPageOrdinal + pageSize;
    if (inPage < 0) {
      throw new CorruptPageException("the freqs of a page add up to less than nothing");
    }
    index = (int) inPage;
    position = 0;
    if (extras != null) {
      extras.startDoc();
    }
  }

  int next() throws IOException {
    if (index >= decodedEnd) {
      decodeMore();
    }
    if (extras != null) {
      extras.moveTo(index);
    }
    position += steps[index++] - 1;
    return position;
  }

  private void decodeMore() throws IOException {
    if (index == pageSize) {
      try {
        loadPage(nextPageOrdinal);
      } catch (CorruptPageException e) {
        throw files.corrupt(e);
      }
      index = 0;
    }
    steps = gaps.steps(index, STRETCH);
    decodedEnd = Math.min(pageSize, index + STRETCH);
  }

  private void loadPage(long ordinal) throws IOException {
    while (true) {
      if (isLastPage) {
        throw new CorruptPageException("a term's freqs add up to more than its positions");
      }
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
      nextPageOrdinal += pageSize;
      if (ordinal < nextPageOrdinal) {
        in.readBytes(buffer.prepare(length), 0, length);
        // A damaged ordinal may lie before the page, which the caller reports.
        gaps.openFrom(
            buffer, Math.clamp(ordinal - nextPageOrdinal + pageSize, 0, pageSize), pageSize, 0);
        decodedEnd = 0;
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
