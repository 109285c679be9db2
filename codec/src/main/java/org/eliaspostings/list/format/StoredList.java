package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.GROUP_SIZE;
import static org.eliaspostings.page.Layout.MAX_PAGE_BYTES;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.eliaspostings.page.CorruptPageException;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.eliaspostings.page.SkipTable;

/**
 * The bytes of one list, and an index of its groups. The only page of a short list counts as a
 * group here. Threads share it, so the buffer is read by absolute index alone.
 */
public final class StoredList {
  /** The size and the freqs flag take 32 bits, as a varint. */
  private static final int MAX_SIZE_BYTES = 5;

  /** A header of three bytes, a table and a page. */
  private static final int MIN_GROUP_BYTES = 5;

  private final ByteBuffer bytes;
  private final int size;
  private final boolean hasFreqs;

  // Slot g has the start of group g and the ID before it. One more slot follows the last group.
  private final int[] groupStarts;
  private final int[] idsBefore;

  /** Indexes the list at index 0. It looks at the groups' headers, and not inside them. */
  StoredList(ByteBuffer source, Frame frame) {
    bytes = source.slice(0, frame.listBytes());
    PageBuffer head = new PageBuffer();
    load(frame.headBytes(), Math.min(MAX_SIZE_BYTES, frame.bodyBytes()), head);
    long sizeAndFlag = head.readVarint();
    long groups = ((sizeAndFlag >>> 1) + GROUP_SIZE - 1) / GROUP_SIZE;
    if (sizeAndFlag == 1
        || sizeAndFlag >>> 1 > Integer.MAX_VALUE
        || (groups - 1) * MIN_GROUP_BYTES > frame.bodyBytes()) {
      throw new CorruptPageException("its size is not valid");
    }
    size = (int) (sizeAndFlag >>> 1);
    hasFreqs = (sizeAndFlag & 1) == 1;
    groupStarts = new int[(int) groups + 1];
    idsBefore = new int[(int) groups + 1];
    groupStarts[0] = frame.headBytes() + head.bytesRead();
    idsBefore[0] = -1;
    if (hasSkipTables()) {
      indexGroups(frame.bodyEnd());
    } else if (size > 0) {
      indexOnlyPage(frame.bodyEnd(), head);
    }
    if (groupStarts[groupCount()] != frame.bodyEnd()) {
      throw new CorruptPageException("bytes follow its last page");
    }
  }

  private void indexGroups(int end) {
    SkipTable table = new SkipTable();
    for (int group = 0; group < groupCount(); group++) {
      readHeader(group, table);
      if (table.groupBytes() > end - groupStarts[group]) {
        throw new CorruptPageException("a group goes past the end of the list");
      }
      groupStarts[group + 1] = groupStarts[group] + table.groupBytes();
      idsBefore[group + 1] = table.lastId();
    }
  }

  private void indexOnlyPage(int end, PageBuffer page) {
    if (end - groupStarts[0] > MAX_PAGE_BYTES) {
      throw new CorruptPageException("its page is too long");
    }
    load(groupStarts[0], end - groupStarts[0], page);
    Run ids = new Run();
    ids.open(page, size, -1);
    groupStarts[1] = end;
    idsBefore[1] = ids.totals()[size];
  }

  public int size() {
    return size;
  }

  public boolean hasFreqs() {
    return hasFreqs;
  }

  /** Returns the last ID, or -1 if there is none. */
  public int lastId() {
    return idsBefore[groupCount()];
  }

  /** Returns the whole serial form, with a position of its own. */
  public ByteBuffer bytes() {
    return bytes.duplicate();
  }

  public int byteLength() {
    return bytes.limit();
  }

  int pageCount() {
    return -Math.floorDiv(-size, PAGE_SIZE);
  }

  boolean hasSkipTables() {
    return size > PAGE_SIZE;
  }

  int groupCount() {
    return groupStarts.length - 1;
  }

  int groupStart(int group) {
    return groupStarts[group];
  }

  /** Returns the first group from {@code from} that reaches a target within the list. */
  int findGroup(int from, int target) {
    int slot = Arrays.binarySearch(idsBefore, from + 1, idsBefore.length, target);
    return (slot < 0 ? ~slot : slot) - 1;
  }

  void readHeader(int group, SkipTable table) {
    int start = groupStarts[group];
    int left = byteLength() - Frame.CHECKSUM_BYTES - start;
    load(start, Math.min(SkipTable.MAX_HEADER_BYTES, left), table.buffer());
    table.readHeader(idsBefore[group]);
  }

  void readTable(int group, SkipTable table) {
    readHeader(group, table);
    load(groupStarts[group] + table.headerBytes(), table.tableBytes(), table.buffer());
    table.readTable(size - group * GROUP_SIZE);
  }

  void load(int start, int length, PageBuffer into) {
    bytes.get(start, into.prepare(length), 0, length);
  }
}
