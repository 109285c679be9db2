package org.eliaspostings.lucene.postings;

import static org.eliaspostings.page.Layout.END;
import static org.eliaspostings.page.Layout.GROUP_SIZE;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.io.IOException;
import org.eliaspostings.lucene.store.PageFile;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.SkipTable;

/** Moves forward over the pages of a long list without reading them. */
final class SkipCursor {
  /** A list may start with two varints of nine bytes, before its first group's header. */
  private static final int MAX_FIRST_HEADER_BYTES = 18 + SkipTable.MAX_HEADER_BYTES;

  private final PageFile file;
  private final FormatVersion version;
  private final FieldShape stored;
  private final TermEntry term;
  private final SkipTable table = new SkipTable();

  private long listStart;
  private long listEnd;
  private int docFreq;

  private long groupStart;
  private long nextGroupStart;
  private int groupLastDoc;

  /** The docs in the current group and after it. */
  private int docsLeft;

  private int docsAfterGroup;
  private int page;
  private int pageLastDoc;

  SkipCursor(PageFile file, FormatVersion version, FieldShape stored, TermEntry term) {
    this.file = file;
    this.version = version;
    this.stored = stored;
    this.term = term;
  }

  /** Starts on the term that the entry now describes. */
  void reset() {
    listStart = term.listStart;
    docFreq = term.docFreq;
    listEnd = listStart + term.listLength;
    nextGroupStart = listStart;
    docsAfterGroup = docFreq;
    groupLastDoc = -1;
    pageLastDoc = -1;
  }

  /** Moves to the first page that reaches the target, or to the list's last. It never goes back. */
  void moveTo(int target) throws IOException {
    if (target <= pageLastDoc) {
      return;
    }
    if (target > groupLastDoc && docsAfterGroup > 0) {
      enterGroup(target);
    }
    page = target > groupLastDoc ? table.pageCount() - 1 : table.findPage(page + 1, target);
    pageLastDoc = table.lastId(page);
  }

  private void enterGroup(int target) throws IOException {
    readHeader();
    if (target > groupLastDoc && docsAfterGroup > GROUP_SIZE && version.hasDirectories()) {
      jumpTowards(target);
    }
    while (target > groupLastDoc && docsAfterGroup > 0) {
      readHeader();
    }
    file.load(groupStart + table.headerBytes(), table.tableBytes(), table.buffer());
    table.readTable(docsLeft);
    page = -1;
  }

  private void readHeader() throws IOException {
    groupStart = nextGroupStart;
    if (docsAfterGroup == docFreq) {
      int length = (int) Math.max(0, Math.min(term.listLength, MAX_FIRST_HEADER_BYTES));
      file.load(groupStart, length, table.buffer());
      // The table takes the list's head for a part of the first group's header.
      version.readHead(table.buffer(), stored, term);
    } else {
      // The file's footer is longer than a header, so this never reads past the end.
      file.load(groupStart, SkipTable.MAX_HEADER_BYTES, table.buffer());
    }
    table.readHeader(groupLastDoc);
    groupLastDoc = table.lastId();
    nextGroupStart = groupStart + table.groupBytes();
    docsLeft = docsAfterGroup;
    docsAfterGroup -= Math.min(GROUP_SIZE, docsLeft);
  }

  /** Passes the groups that the list's directory, if it has one, shows to end below the target. */
  private void jumpTowards(int target) throws IOException {
    int entries = GroupDirectory.entries(docFreq);
    int passed = (docFreq - docsAfterGroup) / GROUP_SIZE;
    long lastDocs = listEnd - (long) entries * GroupDirectory.ENTRY_BYTES;
    int low = passed;
    int lastDoc = groupLastDoc;
    for (int high = entries; low < high; ) {
      int middle = (low + high) >>> 1;
      int doc = file.at(lastDocs + (long) middle * Integer.BYTES).readInt();
      if (doc < target) {
        low = middle + 1;
        lastDoc = doc;
      } else {
        high = middle;
      }
    }
    if (low > passed) {
      long ends = lastDocs + (long) entries * Integer.BYTES;
      nextGroupStart = listStart + file.at(ends + (low - 1L) * Long.BYTES).readLong();
      // Only a damaged directory leads back.
      groupLastDoc = Math.max(groupLastDoc, lastDoc);
      docsAfterGroup = docFreq - low * GROUP_SIZE;
    }
  }

  void loadPage(PageBuffer buffer) throws IOException {
    file.load(groupStart + table.pageStart(page), table.pageBytes(page), buffer);
  }

  int pageSize() {
    return Math.min(PAGE_SIZE, docsLeft - page * PAGE_SIZE);
  }

  int previousPageLastDoc() {
    return table.lastId(page - 1);
  }

  int pageLastDoc() {
    return pageLastDoc;
  }

  /** Returns the last doc of the run of consecutive docs that fills this page, or else -1. */
  int lastConsecutiveDoc() {
    int previous = previousPageLastDoc();
    if (groupLastDoc - previous == docsLeft - docsAfterGroup - page * PAGE_SIZE) {
      return groupLastDoc;
    }
    return pageLastDoc - previous == pageSize() ? pageLastDoc : -1;
  }

  /** Returns how far the impacts of the page (level 0) or of the group (level 1) hold. */
  int impactsUpTo(int level) {
    int lastDoc = level == 0 ? pageLastDoc : groupLastDoc;
    return docsAfterGroup == 0 && lastDoc == groupLastDoc ? END : lastDoc;
  }

  PageBuffer impacts(int level) {
    return table.note(level == 0 ? page : table.pageCount());
  }
}
