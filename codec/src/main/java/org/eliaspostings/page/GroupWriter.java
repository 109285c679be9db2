package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.GROUP_PAGES;

import org.eliaspostings.Coding;

/**
 * Collects the pages of one group, and writes them behind their skip table.
 *
 * <p>A caller may attach a <em>note</em> of at least one bit to each page and to the group, or to
 * none. Notes can be read without touching the pages; Lucene's impacts are notes.
 */
public final class GroupWriter {
  private final RunWriter runs = new RunWriter(Coding.ADAPTIVE);
  private final BitSink pages = new BitSink();
  private final BitSink notes = new BitSink();
  private final BitSink table = new BitSink();

  // The columns of the table. Each entry is a difference less one.
  private final int[] idSpans = new int[GROUP_PAGES];
  private final int[] pageLengths = new int[GROUP_PAGES];
  private final int[] noteLengths = new int[GROUP_PAGES];

  private int pageCount;
  private int pagesEnd;
  private int notesEnd;
  private int previousGroupId = -1;
  private int previousPageId = -1;

  /** Starts another list. */
  public void reset() {
    previousGroupId = -1;
    previousPageId = -1;
  }

  /** Where the next page goes. */
  public BitSink page() {
    return pages;
  }

  /** Where the next page's note goes; and after the last page, the group's. */
  public BitSink note() {
    return notes;
  }

  public void finishPage(int lastId) {
    pages.pad();
    idSpans[pageCount] = lastId - previousPageId - 1;
    pageLengths[pageCount] = pages.byteLength() - pagesEnd - 1;
    noteLengths[pageCount] = notes.bitLength() - notesEnd - 1;
    pageCount++;
    previousPageId = lastId;
    pagesEnd = pages.byteLength();
    notesEnd = notes.bitLength();
  }

  public int pageCount() {
    return pageCount;
  }

  /** Appends the group, which has at least one page, to {@code out}, and starts the next. */
  public void finishGroup(BitSink out) {
    runs.write(table, idSpans, 0, pageCount);
    runs.write(table, pageLengths, 0, pageCount);
    if (notesEnd > 0) {
      runs.write(table, noteLengths, 0, pageCount);
      table.append(notes);
    }
    table.pad();
    out.writeVarint(previousPageId - previousGroupId);
    out.writeVarint(table.byteLength());
    out.writeVarint(pages.byteLength());
    out.append(table);
    out.append(pages);

    previousGroupId = previousPageId;
    pageCount = 0;
    pagesEnd = 0;
    notesEnd = 0;
    pages.clear();
    notes.clear();
    table.clear();
  }
}
