package org.eliaspostings.lucene.postings;

import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;

/**
 * Leads from a page of docs to the first position of its first doc. Each offset is stored behind
 * its width, so that a reader of docs alone passes it without a loop.
 */
public final class PositionsPointer {
  private static final int WIDTH_BITS = 6;

  /** The position's place in its page. */
  public int index;

  // How far that page, and its page of extras, lie from the term's first.
  public long positionsOffset;
  public long extrasOffset;

  void write(BitSink out, FieldShape stored) {
    writeOffset(out, positionsOffset);
    out.write(index, Byte.SIZE);
    if (stored.extras()) {
      writeOffset(out, extrasOffset);
    }
  }

  private static void writeOffset(BitSink out, long offset) {
    int width = Long.SIZE - Long.numberOfLeadingZeros(offset);
    assert width <= Bits.PEEK_BITS : offset;
    out.write(width, WIDTH_BITS);
    out.write(offset, width);
  }

  void read(PageBuffer page, FieldShape stored) {
    positionsOffset = readOffset(page);
    index = (int) page.read(Byte.SIZE);
    extrasOffset = stored.extras() ? readOffset(page) : 0;
  }

  private static long readOffset(PageBuffer page) {
    int width = (int) page.read(WIDTH_BITS);
    if (width > Bits.PEEK_BITS) {
      throw new CorruptPageException("a pointer to positions has " + width + " bits");
    }
    return page.read(width);
  }

  static void skip(PageBuffer page, FieldShape stored) {
    int width = (int) page.read(WIDTH_BITS);
    page.seek(page.position() + width + Byte.SIZE);
    if (stored.extras()) {
      readOffset(page);
    }
  }
}
