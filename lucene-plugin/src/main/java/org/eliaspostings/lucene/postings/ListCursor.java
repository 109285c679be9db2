package org.eliaspostings.lucene.postings;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.PageFile;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.eliaspostings.page.IdPage;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/** Moves forward over the pages of docs of one term after another, and holds one page at a time. */
final class ListCursor {
  final SegmentInputs files;
  final FormatVersion version;
  final FieldShape stored;
  final FieldShape wanted;
  final TermEntry term;

  final PageBuffer buffer = new PageBuffer();
  final IdPage docs = new IdPage(buffer);

  /** The number of docs in the page in hand. */
  int pageSize;

  private final PageFile file;

  /** Null until a term has skip data. It may run ahead of the page in hand. */
  private @Nullable SkipCursor skips;

  ListCursor(SegmentInputs files, FormatVersion version, FieldShape stored, FieldShape wanted) {
    this.files = files;
    this.version = version;
    this.stored = stored;
    this.wanted = wanted;
    term = version.newEntry();
    file = new PageFile(files, FileKind.DOCS);
  }

  /** Starts on {@link #term}, and reads nothing yet. */
  void reset() throws IOException {
    docs.clear();
    if (term.hasSkipData()) {
      skips().reset();
    }
    if (!term.hasAllDocs()) {
      term.prefetchList(file);
    }
  }

  /** Returns the skip cursor, which means something only for a term with skip data. */
  SkipCursor skips() {
    if (skips == null) {
      skips = new SkipCursor(file, version, stored, term);
    }
    return skips;
  }

  /**
   * Opens the first page that reaches the target, or else an empty one.
   *
   * @return its last doc; or {@code NO_MORE_DOCS} if no page follows it for sure
   */
  int openPage(int target) throws IOException {
    if (!term.hasSkipData()) {
      openOnlyPage();
      return NO_MORE_DOCS;
    }
    SkipCursor skips = skips();
    skips.moveTo(target);
    int lastDoc = skips.pageLastDoc();
    if (target > lastDoc) {
      docs.clear();
      return NO_MORE_DOCS;
    }
    pageSize = skips.pageSize();
    skips.loadPage(buffer);
    version.openDocs(docs, buffer, stored, pageSize, skips.previousPageLastDoc(), lastDoc);
    return lastDoc;
  }

  private void openOnlyPage() throws IOException {
    pageSize = term.docFreq;
    if (pageSize < 1) {
      throw new CorruptPageException("a term has " + pageSize + " docs");
    }
    if (term.hasAllDocs()) {
      docs.gaps().openListed(term.pool, 0, pageSize - 1);
      docs.openAfter(term.firstDoc, pageSize);
      return;
    }
    loadShortList();
    if (term.firstDoc == TermEntry.IN_LIST) {
      docs.openRun(pageSize, -1, NO_MORE_DOCS);
    } else {
      version.openValues(docs.gaps(), buffer, pageSize - 1);
      docs.openAfter(term.firstDoc, pageSize);
    }
  }

  /** Loads a list without skip data, and leaves the buffer past its head. */
  void loadShortList() throws IOException {
    int length = files.checkPageLength(term.listLength);
    term.loadList(file, ExtrasReader.bytesToLoad(length, wanted), buffer);
    version.readHead(buffer, stored, term);
  }
}
