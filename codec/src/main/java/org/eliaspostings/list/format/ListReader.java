package org.eliaspostings.list.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.eliaspostings.page.CorruptPageException;
import org.eliaspostings.page.IdPage;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.Run;

/**
 * Opens bytes that come from outside. It checks every page as well as the checksum, so that no
 * query on a list that has opened can fail or see IDs out of order.
 */
public final class ListReader {
  private ListReader() {}

  /** Opens the list at the buffer's position, without a copy. The position stays. */
  public static StoredList open(ByteBuffer source) {
    ByteBuffer bytes = source.slice();
    Frame frame = Frame.verified(bytes);
    try {
      StoredList list = new StoredList(bytes, frame);
      checkPages(list);
      return list;
    } catch (CorruptPageException e) {
      throw new CorruptPageException("the list is malformed: " + e.getMessage());
    }
  }

  /** Reads one list, and no byte after it. */
  public static StoredList read(InputStream in) throws IOException {
    return open(ByteBuffer.wrap(Frame.take(in)));
  }

  /** Reads each page as a cursor would. */
  private static void checkPages(StoredList list) {
    PageCursor pages = new PageCursor(list);
    IdPage ids = new IdPage(pages.buffer());
    Run freqs = new Run();
    int[] decoded = new int[Math.min(list.size(), Layout.PAGE_SIZE)];
    while (pages.next()) {
      ids.open(pages.size(), pages.previousId(), pages.lastId());
      ids.decodeRest();
      ids.nextDecoded();
      ids.copy(Layout.END, decoded, 0);
      checkIds(decoded, pages);
      if (list.hasFreqs()) {
        freqs.open(pages.buffer(), pages.size(), 0);
        checkFreqs(freqs, pages.size());
      }
      if (pages.buffer().bytesRead() != pages.byteLength()) {
        throw new CorruptPageException("a page is longer than its runs");
      }
    }
  }

  private static void checkIds(int[] ids, PageCursor page) {
    int last = page.size() - 1;
    // The sign bit gathers any ID that is negative or not above the one before it.
    int signs = ids[0] | (ids[0] - page.previousId() - 1);
    for (int i = 0; i < last; i++) {
      signs |= ids[i + 1] | (ids[i + 1] - ids[i] - 1);
    }
    if (signs < 0 || ids[last] == Layout.END) {
      throw new CorruptPageException("a gap leads past the largest ID");
    }
    if (ids[last] != page.lastId()) {
      throw new CorruptPageException("a page does not end where its skip pointer says");
    }
  }

  private static void checkFreqs(Run freqs, int count) {
    for (int i = 0; i < count; i++) {
      int lessOne = freqs.get(i);
      if (lessOne < 0 || lessOne == Integer.MAX_VALUE) {
        throw new CorruptPageException("a freq is out of range");
      }
    }
  }
}
