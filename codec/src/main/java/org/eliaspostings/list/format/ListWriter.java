package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.GROUP_PAGES;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eliaspostings.Coding;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.GroupWriter;
import org.eliaspostings.page.RunWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes one list from IDs that the caller has checked. It keeps one page uncompressed. A full page
 * waits for the next ID, which tells whether the list needs skip tables.
 */
public final class ListWriter {
  private static final int MAX_GROUPS_BYTES = Frame.MAX_BODY_BYTES - Long.BYTES;

  private final RunWriter runs;
  private final boolean hasFreqs;
  private final BitSink out = new BitSink();
  private final List<byte[]> groups = new ArrayList<>();
  private long groupsBytes;
  private @Nullable GroupWriter group;

  // The page that is filling. Gaps and freqs are less one.
  private final int[] gaps = new int[PAGE_SIZE];
  private final int[] freqs;
  private int count;

  private int size;
  private int lastId = -1;

  public ListWriter(Coding coding, boolean hasFreqs) {
    runs = new RunWriter(coding);
    this.hasFreqs = hasFreqs;
    freqs = new int[hasFreqs ? PAGE_SIZE : 0];
  }

  /** Adds an ID above the last. In a list with freqs, its freq must follow. */
  public void add(int id) {
    if (count == PAGE_SIZE) {
      writePage(false);
    }
    gaps[count++] = id - lastId - 1;
    lastId = id;
    size++;
  }

  public void setFreq(int freq) {
    freqs[count - 1] = freq - 1;
  }

  /** Returns the list. The writer is of no use afterwards. */
  public StoredList finish() {
    if (size > PAGE_SIZE) {
      writePage(true);
    }
    out.clear();
    out.writeVarint(2L * size + (hasFreqs ? 1 : 0));
    if (count > 0) {
      runs.write(out, gaps, 0, count);
      writeFreqs(out);
    }
    Frame frame = Frame.around(out.byteLength() + (int) groupsBytes);
    ByteBuffer bytes = ByteBuffer.allocate(frame.listBytes());
    bytes.position(frame.headBytes()).put(out.bytes(), 0, out.byteLength());
    groups.forEach(bytes::put);
    frame.seal(bytes.array());
    return new StoredList(bytes, frame);
  }

  private void writePage(boolean isLast) {
    checkLength();
    if (group == null) {
      group = new GroupWriter();
    }
    runs.writeForSearch(group.page(), gaps, count);
    writeFreqs(group.page());
    group.finishPage(lastId);
    count = 0;
    if (isLast || group.pageCount() == GROUP_PAGES) {
      out.clear();
      group.finishGroup(out);
      groups.add(Arrays.copyOf(out.bytes(), out.byteLength()));
      groupsBytes += out.byteLength();
    }
    if (isLast) {
      checkLength();
    }
  }

  private void writeFreqs(BitSink page) {
    if (hasFreqs) {
      runs.write(page, freqs, 0, count);
    }
  }

  private void checkLength() {
    if (groupsBytes > MAX_GROUPS_BYTES) {
      throw new IllegalStateException(
          "a list's serial form must be under 2 GiB, which " + size + " IDs and freqs exceed");
    }
  }
}
