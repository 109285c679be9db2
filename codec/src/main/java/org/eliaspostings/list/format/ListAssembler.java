package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.GROUP_PAGES;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.GroupWriter;

/** Puts encoded pages into groups, and those into a frame. After a list it is ready for another. */
final class ListAssembler {
  private static final int MAX_GROUPS_BYTES = Frame.MAX_BODY_BYTES - Long.BYTES;

  /** How much of a long list's tables an idle assembler may hold on to. */
  private static final int KEPT_SLOTS = 1024;

  private final GroupWriter group = new GroupWriter();
  private final BitSink out = new BitSink();
  private final List<byte[]> groups = new ArrayList<>();
  private long groupsBytes;
  private int size;

  // The page table. Bounds count from the first group; in the open group, from its first page.
  private final IntArrayList idsBefore = IntArrayList.of(-1);
  private final IntArrayList bounds = new IntArrayList();

  /** Where the next page goes. */
  BitSink page() {
    return group.page();
  }

  int pageCount() {
    return idsBefore.size() - 1;
  }

  /** Returns the last ID of the finished pages, or -1. */
  int lastId() {
    return idsBefore.getInt(pageCount());
  }

  void finishPage(int count, int lastId) {
    if (group.pageCount() == 0) {
      bounds.add(0);
    }
    group.finishPage(lastId);
    bounds.add(group.page().byteLength());
    idsBefore.add(lastId);
    size += count;
    if (group.pageCount() == GROUP_PAGES) {
      finishGroup();
    }
  }

  private void finishGroup() {
    int firstSlot = bounds.size() - 1 - group.pageCount();
    int pagesBytes = group.page().byteLength();
    out.clear();
    group.finishGroup(out);
    groups.add(Arrays.copyOf(out.bytes(), out.byteLength()));
    groupsBytes += out.byteLength();
    shiftBounds(firstSlot, (int) groupsBytes - pagesBytes);
  }

  private void shiftBounds(int firstSlot, int bytes) {
    int[] slots = bounds.elements();
    for (int slot = firstSlot; slot < bounds.size(); slot++) {
      slots[slot] += bytes;
    }
  }

  void checkLength() {
    if (groupsBytes > MAX_GROUPS_BYTES) {
      throw new IllegalStateException(
          "a list's serial form must be under 2 GiB, which " + size + " IDs and freqs exceed");
    }
  }

  /** Returns a list with no groups: it is empty, or its one page is written and not finished. */
  EncodedList finishShort(int count, boolean hasFreqs, int firstId, int lastId) {
    BitSink page = group.page();
    size = count;
    if (count > 0) {
      groups.add(Arrays.copyOf(page.bytes(), page.byteLength()));
      groupsBytes = page.byteLength();
      idsBefore.add(lastId);
      bounds.add(0);
      bounds.add(page.byteLength());
      page.clear();
    }
    return finish(hasFreqs, firstId);
  }

  /** Returns the list of the finished pages. */
  EncodedList finish(boolean hasFreqs, int firstId) {
    if (group.pageCount() > 0) {
      finishGroup();
    }
    checkLength();
    out.clear();
    out.writeVarint(2L * size + (hasFreqs ? 1 : 0));
    Frame frame = Frame.around(out.byteLength() + (int) groupsBytes);
    byte[] array = new byte[frame.listBytes() + EncodedList.SLACK];
    System.arraycopy(out.bytes(), 0, array, frame.headBytes(), out.byteLength());
    int at = frame.headBytes() + out.byteLength();
    shiftBounds(0, at);
    for (byte[] bytes : groups) {
      System.arraycopy(bytes, 0, array, at, bytes.length);
      at += bytes.length;
    }
    frame.seal(array);
    PageTable table = new PageTable(size, hasFreqs, idsBefore.toIntArray(), bounds.toIntArray());
    clear();
    return new EncodedList(array, null, table, firstId, null);
  }

  private void clear() {
    group.reset();
    groups.clear();
    groupsBytes = 0;
    size = 0;
    idsBefore.size(1);
    idsBefore.trim(KEPT_SLOTS);
    bounds.clear();
    bounds.trim(KEPT_SLOTS);
  }
}
