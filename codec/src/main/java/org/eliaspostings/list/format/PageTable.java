package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.END;
import static org.eliaspostings.page.Layout.GROUP_PAGES;
import static org.eliaspostings.page.Layout.GROUP_SIZE;
import static org.eliaspostings.page.Layout.MAX_PAGE_BYTES;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.nio.ByteBuffer;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.eliaspostings.page.SkipTable;
import org.eliaspostings.page.bits.CorruptPageException;

/** A list's size and all its skip pointers, unpacked, on their way to a {@link EncodedList}. */
final class PageTable {
  /** The size and the freqs flag take 32 bits, as a varint. */
  private static final int MAX_SIZE_BYTES = 5;

  final int size;
  final boolean hasFreqs;

  /** Slot p has the ID before page p, and one more slot has the list's last ID. */
  final int[] idsBefore;

  /** For each group, the byte where each page starts, and then the byte where the group ends. */
  final int[] bounds;

  PageTable(int size, boolean hasFreqs, int[] idsBefore, int[] bounds) {
    this.size = size;
    this.hasFreqs = hasFreqs;
    this.idsBefore = idsBefore;
    this.bounds = bounds;
  }

  /** Returns the slot of {@link #bounds} where a page starts. It ends in the next. */
  static int boundSlot(int page) {
    return page + page / GROUP_PAGES;
  }

  /** Reads and checks the table of the list at index 0. It decodes only a list's lone page. */
  static PageTable read(ByteBuffer bytes, Frame frame) {
    PageBuffer head = new PageBuffer();
    load(bytes, frame.headBytes(), Math.min(MAX_SIZE_BYTES, frame.bodyBytes()), head);
    long sizeAndFlag = head.readVarint();
    long size = sizeAndFlag >>> 1;
    long pages = (size + PAGE_SIZE - 1) / PAGE_SIZE;
    if (sizeAndFlag == 1 || size > Integer.MAX_VALUE || pages > frame.bodyBytes()) {
      throw new CorruptPageException("its size is not valid");
    }
    int[] idsBefore = new int[(int) pages + 1];
    idsBefore[0] = -1;
    int[] bounds = new int[boundSlot((int) pages - 1) + 2];
    PageTable table = new PageTable((int) size, (sizeAndFlag & 1) == 1, idsBefore, bounds);
    int at = frame.headBytes() + head.bytesRead();
    if (pages > 1) {
      at = table.readGroups(bytes, at, frame.bodyEnd());
    } else if (pages == 1) {
      table.readOnlyPage(bytes, at, frame.bodyEnd(), head);
      at = frame.bodyEnd();
    }
    if (at != frame.bodyEnd()) {
      throw new CorruptPageException("bytes follow its last page");
    }
    table.checkIdsRise();
    return table;
  }

  /** Returns where the groups end. */
  private int readGroups(ByteBuffer bytes, int start, int end) {
    SkipTable skips = new SkipTable();
    int at = start;
    for (int first = 0; first < idsBefore.length - 1; first += GROUP_PAGES) {
      load(bytes, at, Math.min(SkipTable.MAX_HEADER_BYTES, end - at), skips.buffer());
      skips.readHeader(idsBefore[first]);
      if (skips.groupBytes() > end - at) {
        throw new CorruptPageException("a group goes past the end of the list");
      }
      load(bytes, at + skips.headerBytes(), skips.tableBytes(), skips.buffer());
      skips.readTable(Math.min(GROUP_SIZE, size - first * PAGE_SIZE));
      for (int i = 0, slot = boundSlot(first); i < skips.pageCount(); i++, slot++) {
        idsBefore[first + i + 1] = skips.lastId(i);
        bounds[slot] = at + skips.pageStart(i);
        bounds[slot + 1] = bounds[slot] + skips.pageBytes(i);
      }
      at += skips.groupBytes();
    }
    return at;
  }

  private void readOnlyPage(ByteBuffer bytes, int start, int end, PageBuffer page) {
    if (end - start > MAX_PAGE_BYTES) {
      throw new CorruptPageException("its page is too long");
    }
    load(bytes, start, end - start, page);
    Run ids = new Run();
    ids.open(page, size, -1);
    idsBefore[1] = ids.totals()[size];
    bounds[0] = start;
    bounds[1] = end;
  }

  private void checkIdsRise() {
    for (int page = 1; page < idsBefore.length; page++) {
      if (idsBefore[page] <= idsBefore[page - 1] || idsBefore[page] == END) {
        throw new CorruptPageException("a gap leads past the largest ID");
      }
    }
  }

  private static void load(ByteBuffer bytes, int start, int length, PageBuffer into) {
    bytes.get(start, into.prepare(length), 0, length);
  }
}
