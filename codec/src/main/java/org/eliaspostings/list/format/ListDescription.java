package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.GROUP_PAGES;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.jspecify.annotations.Nullable;

/** Tells how a list is laid out, a page or a group at a time. Offsets count from its first byte. */
public final class ListDescription {
  /** One page. Its last ID and its offset are its skip pointer, if it lies in a group. */
  public record Page(
      int size,
      int firstId,
      int lastId,
      int offset,
      int bytes,
      String gapsCode,
      @Nullable String freqsCode) {}

  /**
   * One group, the upper level of skip pointers.
   *
   * @param skipBytes how many of its bytes are its header and its skip table
   */
  public record Group(
      int firstPage, int pageCount, int lastId, int offset, int bytes, int skipBytes) {}

  private final EncodedList list;
  private final PageBuffer buffer = new PageBuffer();
  private final Run run = new Run();

  /** Opens the list at the buffer's position, with every check. The position stays. */
  public ListDescription(ByteBuffer bytes) {
    list = ListReader.open(bytes).encoded();
  }

  public int formatVersion() {
    return Frame.VERSION;
  }

  /** Returns the groups. A list of one page has none. */
  public List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    if (pageCount() <= 1) {
      return groups;
    }
    int start = firstGroupStart();
    for (int first = 0; first < pageCount(); first += GROUP_PAGES) {
      int pages = Math.min(GROUP_PAGES, pageCount() - first);
      int last = first + pages - 1;
      int end = list.pageEnd(last);
      int skipBytes = list.pageStart(first) - start;
      groups.add(new Group(first, pages, list.lastId(last), start, end - start, skipBytes));
      start = end;
    }
    return groups;
  }

  /** The first group follows the size, a varint. */
  private int firstGroupStart() {
    ByteBuffer bytes = list.bytes();
    int at = Frame.whole(bytes).headBytes();
    while (bytes.get(at) < 0) {
      at++;
    }
    return at + 1;
  }

  public int pageCount() {
    return list.pageCount();
  }

  /** Describes a page, from 0 to {@link #pageCount} less one. */
  public Page page(int number) {
    list.load(number, buffer);
    int size = list.pageSize(number);
    String gapsCode = openRun(size);
    int firstId = list.lastId(number - 1) + run.get(0) + 1;
    String freqsCode = list.hasFreqs() ? openRun(size) : null;
    int start = list.pageStart(number);
    int bytes = list.pageEnd(number) - start;
    return new Page(size, firstId, list.lastId(number), start, bytes, gapsCode, freqsCode);
  }

  /** Returns the name of its code, such as "gamma:3". */
  private String openRun(int size) {
    String code = Run.describe(buffer);
    run.open(buffer, size, 0);
    return code;
  }
}
