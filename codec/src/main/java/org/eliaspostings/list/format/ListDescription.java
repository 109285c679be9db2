package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.GROUP_PAGES;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.eliaspostings.page.SkipTable;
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

  private final StoredList list;
  private final PageCursor pages;
  private final Run run = new Run();

  /** Opens the list at the buffer's position, with every check. The position stays. */
  public ListDescription(ByteBuffer bytes) {
    list = ListReader.open(bytes);
    pages = new PageCursor(list);
  }

  public int formatVersion() {
    return Frame.VERSION;
  }

  /** Returns the groups. A list of one page has none. */
  public List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    SkipTable table = new SkipTable();
    for (int group = 0; list.hasSkipTables() && group < list.groupCount(); group++) {
      list.readHeader(group, table);
      int firstPage = group * GROUP_PAGES;
      groups.add(
          new Group(
              firstPage,
              Math.min(GROUP_PAGES, pageCount() - firstPage),
              table.lastId(),
              list.groupStart(group),
              table.groupBytes(),
              table.headerBytes() + table.tableBytes()));
    }
    return groups;
  }

  public int pageCount() {
    return list.pageCount();
  }

  /** Describes a page, from 0 to {@link #pageCount} less one. */
  public Page page(int number) {
    pages.moveToPage(number);
    String gapsCode = openRun();
    int firstId = pages.previousId() + run.get(0) + 1;
    String freqsCode = list.hasFreqs() ? openRun() : null;
    return new Page(
        pages.size(),
        firstId,
        pages.lastId(),
        pages.start(),
        pages.byteLength(),
        gapsCode,
        freqsCode);
  }

  /** Returns the name of its code, such as "gamma:3". */
  private String openRun() {
    PageBuffer buffer = pages.buffer();
    String code = Run.describe(buffer);
    run.open(buffer, pages.size(), 0);
    return code;
  }
}
