package org.eliaspostings.list.array;

import static org.eliaspostings.list.array.BlockBits.malformed;

import java.nio.ByteBuffer;
import java.util.function.Function;
import org.eliaspostings.list.format.DecodedList;
import org.eliaspostings.list.format.ListReader;
import org.eliaspostings.list.format.PageIds;
import org.eliaspostings.list.format.StoredList;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.eliaspostings.page.bits.CorruptPageException;

/**
 * Opens the lists that lie apart from their block. A <em>short</em> one is a bare page, and is
 * decoded. A <em>long</em> one is a list's whole serial form, and is read in place.
 */
final class ApartLists {
  private final PageBuffer page = new PageBuffer();
  private final Run run = new Run();

  /** Opens a list. The report makes what a later query throws when it meets a bad page. */
  StoredList open(Block block, int list, Function<CorruptPageException, RuntimeException> report) {
    ByteBuffer bytes = block.apartBytes(list);
    int size = block.size(list);
    int firstId = block.firstId(list);
    try {
      if (size <= Layout.PAGE_SIZE) {
        return decodeShort(bytes, size, firstId, block.hasFreqs(list));
      }
      StoredList opened = ListReader.openInArray(bytes, firstId, report);
      if (opened.size() != size || opened.hasFreqs() != block.hasFreqs(list)) {
        throw new CorruptPageException("a long list does not match its block");
      }
      return opened;
    } catch (CorruptPageException e) {
      throw malformed(String.valueOf(e.getMessage()));
    }
  }

  private DecodedList decodeShort(ByteBuffer bytes, int size, int firstId, boolean hasFreqs) {
    int length = bytes.limit();
    if (size < 2 || length > Layout.MAX_PAGE_BYTES) {
      throw new CorruptPageException("a short list's size or length is not valid");
    }
    bytes.get(0, page.prepare(length), 0, length);
    int[] slots = new int[size + 1];
    slots[0] = -1;
    System.arraycopy(run.readTotals(page, size - 1, firstId), 0, slots, 1, size);
    PageIds.checkRise(slots, size);
    int[] freqs = hasFreqs ? checkedFreqs(run.readTotals(page, size, 0), size) : null;
    if (page.bytesRead() != length) {
      throw new CorruptPageException("a page is longer than its runs");
    }
    return new DecodedList(slots, freqs);
  }

  /** Returns the freqs whose running totals are in slots 0 to {@code count}. */
  static int[] checkedFreqs(int[] totals, int count) {
    PageIds.checkFreqs(totals, count);
    int[] freqs = new int[count];
    for (int i = 0; i < count; i++) {
      freqs[i] = totals[i + 1] - totals[i];
    }
    return freqs;
  }
}
