package org.eliaspostings.list.array;

import static org.eliaspostings.list.array.ArrayLayout.BLOCK_LISTS;
import static org.eliaspostings.list.array.ArrayLayout.ENTRY_WIDTH_BITS;
import static org.eliaspostings.list.array.ArrayLayout.MAX_LIST_BYTES;
import static org.eliaspostings.list.array.ArrayLayout.SECTION_BLOCKS;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.StoredList;
import org.eliaspostings.page.BitSink;

/**
 * Writes an array to a stream. It keeps one block, one section's table, the directory and the
 * checksums, which together stay under 2 MB.
 */
public final class ArrayWriter {
  private final BodyOutput body;
  private final BlockWriter block;
  private final PageReader checker = new PageReader();
  private final LongArrayList blockStarts = new LongArrayList();
  private final BitSink table = new BitSink();
  private final BitSink directory = new BitSink();
  private int size;

  /** Starts with zeros in the header's place, so that what is never finished never opens. */
  public ArrayWriter(OutputStream out) throws IOException {
    out.write(new byte[ArrayHeader.BYTES]);
    body = new BodyOutput(out);
    block = new BlockWriter(body);
  }

  /** Returns about how many bytes the array would have so far with one more list. */
  public long bytesWith(StoredList list) {
    return body.position() + (list.pageCount() > 1 ? list.byteLength() : 0);
  }

  /** Throws, with nothing changed, if a list cannot be added. */
  public void check(StoredList list) {
    if (size == Integer.MAX_VALUE) {
      throw new IllegalStateException("an array holds at most " + size + " lists");
    }
    if (list.pageCount() > 1 && list.byteLength() > MAX_LIST_BYTES) {
      throw new IllegalArgumentException(
          "list " + size + " takes " + list.byteLength() + " bytes; an array's limit is 1 GiB");
    }
    checker.checkAll(list);
  }

  /** Adds a list that has passed {@link #check}. */
  public void add(StoredList list) throws IOException {
    block.add(size % BLOCK_LISTS, list);
    if (++size % BLOCK_LISTS == 0) {
      finishBlock();
    }
  }

  private void finishBlock() throws IOException {
    blockStarts.add(body.position());
    block.finish();
    if (blockStarts.size() == SECTION_BLOCKS) {
      finishSection();
    }
  }

  private void finishSection() throws IOException {
    long start = body.position();
    int width = Long.BYTES - Long.numberOfLeadingZeros(start - blockStarts.getLong(0)) / Byte.SIZE;
    table.clear();
    for (int i = 0; i < blockStarts.size(); i++) {
      table.write(start - blockStarts.getLong(i), width * Byte.SIZE);
    }
    body.write(table);
    blockStarts.clear();
    long entry = start << ENTRY_WIDTH_BITS | (width - 1);
    directory.write(entry & 0xFFFF_FFFFL, Integer.SIZE);
    directory.write(entry >>> Integer.SIZE, Integer.SIZE);
  }

  /** Ends the array, and returns the header, which the caller must put over its first bytes. */
  public ByteBuffer finish() throws IOException {
    if (size % BLOCK_LISTS != 0) {
      finishBlock();
    }
    if (!blockStarts.isEmpty()) {
      finishSection();
    }
    body.write(directory);
    body.finish();
    return new ArrayHeader(size, body.position()).toBytes();
  }
}
