package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.END;
import static org.eliaspostings.page.Layout.GROUP_PAGES;
import static org.eliaspostings.page.Layout.MAX_PAGE_BYTES;

import org.eliaspostings.page.bits.CorruptPageException;
import org.eliaspostings.page.kernel.Search;

/**
 * A reusable reader of a group's two levels of skip pointers: its header, which is enough to pass
 * over the group, and its table, which finds a page.
 *
 * <p>The caller does the I/O: it fills {@link #buffer} with the header and calls {@link
 * #readHeader}; then, to enter the group, with the table, and calls {@link #readTable}.
 */
public final class SkipTable {
  /** A header is three varints. */
  public static final int MAX_HEADER_BYTES = 11;

  /** More than the largest notes: a distinct 64-bit norm and freq for each ID, on both levels. */
  private static final int MAX_TABLE_BYTES = 1 << 19;

  private final PageBuffer buffer = new PageBuffer();
  private final Run lastIds = new Run();
  private final Run pageEnds = new Run();
  private final Run noteEnds = new Run();

  private int previousId;
  private int lastId;
  private int headerBytes;
  private int tableBytes;
  private int pagesBytes;

  private int pageCount;
  private int noteLengthsStart;
  private int notesStart;

  public PageBuffer buffer() {
    return buffer;
  }

  /** Reads the header of the group that follows the given ID, which is -1 for the first. */
  public void readHeader(int previousId) {
    this.previousId = previousId;
    int span = buffer.readVarint(END - 1 - previousId, "a group's span of IDs");
    lastId = previousId + span;
    tableBytes = buffer.readVarint(MAX_TABLE_BYTES, "a skip table's length");
    pagesBytes = buffer.readVarint(GROUP_PAGES * MAX_PAGE_BYTES, "a group's length");
    headerBytes = buffer.bytesRead();
  }

  public int lastId() {
    return lastId;
  }

  /** The header's length, which is where the table starts. */
  public int headerBytes() {
    return headerBytes;
  }

  public int tableBytes() {
    return tableBytes;
  }

  /** The whole group's length, which is where the next one starts. */
  public int groupBytes() {
    return headerBytes + tableBytes + pagesBytes;
  }

  /** Reads the table of the group, given how many of the list's IDs lie in it and after it. */
  public void readTable(int idsLeft) {
    pageCount = Math.min(GROUP_PAGES, (idsLeft - 1) / Layout.PAGE_SIZE + 1);
    if (lastIds.readTotals(buffer, pageCount, previousId)[pageCount] != lastId
        || pageEnds.readTotals(buffer, pageCount, headerBytes + tableBytes)[pageCount]
            != groupBytes()) {
      throw new CorruptPageException("a skip table disagrees with its group's header");
    }
    Search.seal(lastIds.slots, pageCount);
    noteLengthsStart = buffer.position;
    notesStart = -1;
  }

  public int pageCount() {
    return pageCount;
  }

  /** Returns the first page from {@code from} that reaches a target within the group. */
  public int findPage(int from, int target) {
    // Damaged IDs may not rise, and the search may then pass the last page.
    return Math.min(Search.firstAtLeast(lastIds.slots, from + 1, target), pageCount) - 1;
  }

  /** Returns the last ID of a page; for page -1, the ID before the group. */
  public int lastId(int page) {
    return lastIds.slots[page + 1];
  }

  /** Returns where a page starts, in bytes from the start of the group. */
  public int pageStart(int page) {
    return pageEnds.slots[page];
  }

  public int pageBytes(int page) {
    int start = pageEnds.slots[page];
    int length = pageEnds.slots[page + 1] - start;
    if (length < 1 || length > MAX_PAGE_BYTES || start < 0 || start > groupBytes() - length) {
      throw new CorruptPageException("a skip pointer leads outside its group");
    }
    return length;
  }

  /** Moves the buffer to a page's note; for page {@link #pageCount}, to the group's. */
  public PageBuffer note(int page) {
    if (notesStart < 0) {
      buffer.position = noteLengthsStart;
      noteEnds.readTotals(buffer, pageCount, 0);
      notesStart = buffer.position;
    }
    buffer.seek(notesStart + noteEnds.slots[page]);
    return buffer;
  }
}
