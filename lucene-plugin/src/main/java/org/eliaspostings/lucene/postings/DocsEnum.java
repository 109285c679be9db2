package org.eliaspostings.lucene.postings;

import java.io.IOException;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.util.FixedBitSet;
import org.eliaspostings.lucene.compat.Compat;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.PageFile;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.eliaspostings.page.CorruptPageException;
import org.eliaspostings.page.IdPage;
import org.eliaspostings.page.PageBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The half of {@link EliasPostingsEnum} that moves through docs and impacts. It reads a page on the
 * first move into it. It is a superclass, and not a field, to spare each doc a pointer to follow.
 */
abstract sealed class DocsEnum extends ImpactsEnum permits EliasPostingsEnum {
  private static final int MIN_MEAN_WEIGHT = 8;

  final SegmentInputs files;
  final FieldShape stored;
  final FieldShape wanted;
  final EliasTermState term = new EliasTermState();

  /**
   * Holds the page in hand. Its position is past the gaps, and the subclass reads on from there.
   */
  final PageBuffer buffer = new PageBuffer();

  final IdPage page = new IdPage(buffer);
  private final PageFile file;

  /** Null until a term has skip data. It may run ahead of the page in hand. */
  private @Nullable SkipCursor skips;

  private @Nullable Impacts impacts;

  private int doc;
  int pageSize;

  /** The last doc of the page in hand; {@code NO_MORE_DOCS} if no page follows it for sure. */
  private int pageLastDoc;

  DocsEnum(SegmentInputs files, FieldShape stored, FieldShape wanted) {
    this.files = files;
    this.stored = stored;
    this.wanted = wanted;
    file = new PageFile(files, FileKind.DOCS);
  }

  /** Is called before the buffer takes another page. */
  abstract void leavePage();

  void reset(EliasTermState state) throws IOException {
    term.copyFrom(state);
    doc = -1;
    pageLastDoc = -1;
    impacts = null;
    page.clear();
    if (term.hasSkipData()) {
      skips().reset(term.listStart, term.listLength, term.docFreq);
    }
    if (!term.hasAllDocs() && !term.isInline()) {
      try {
        file.prefetch(term.listStart, 1);
      } catch (CorruptPageException e) {
        throw files.corrupt(e);
      }
    }
  }

  private SkipCursor skips() {
    if (skips == null) {
      skips = new SkipCursor(file, !files.isFirstVersion());
    }
    return skips;
  }

  @Override
  public final int docID() {
    return doc;
  }

  @Override
  public final long cost() {
    return term.docFreq;
  }

  @Override
  public final int nextDoc() throws IOException {
    doc = page.hasDecoded() ? page.nextDecoded() : decodeNextDoc();
    return doc;
  }

  private int decodeNextDoc() throws IOException {
    try {
      while (!page.decodeRest()) {
        if (pageLastDoc == NO_MORE_DOCS) {
          return NO_MORE_DOCS;
        }
        openNextPage();
      }
      return page.nextDecoded();
    } catch (CorruptPageException e) {
      throw files.corrupt(e);
    }
  }

  @Override
  public final int advance(int target) throws IOException {
    try {
      doc = target > pageLastDoc ? advanceToPage(target) : page.advance(target);
    } catch (CorruptPageException e) {
      throw files.corrupt(e);
    }
    return doc;
  }

  private int advanceToPage(int target) throws IOException {
    if (!loadPage(target)) {
      return page.advance(target);
    }
    return page.openAt(target, pageSize, skips().previousPageLastDoc(), pageLastDoc);
  }

  private void openNextPage() throws IOException {
    if (loadPage(pageLastDoc + 1)) {
      page.open(pageSize, skips().previousPageLastDoc(), pageLastDoc);
    }
  }

  /**
   * Loads the first page that reaches the target, or else an empty one.
   *
   * @return whether it has a skip pointer, and so is left for the caller to open
   */
  private boolean loadPage(int target) throws IOException {
    leavePage();
    if (!term.hasSkipData()) {
      loadOnlyPage();
      return false;
    }
    SkipCursor skips = skips();
    skips.moveTo(target);
    pageLastDoc = skips.pageLastDoc();
    if (target > pageLastDoc) {
      pageLastDoc = NO_MORE_DOCS;
      page.clear();
      return false;
    }
    pageSize = skips.pageSize();
    skips.loadPage(buffer);
    return true;
  }

  private void loadOnlyPage() throws IOException {
    pageLastDoc = NO_MORE_DOCS;
    pageSize = term.docFreq;
    if (pageSize < 1) {
      throw new CorruptPageException("a term has " + pageSize + " docs");
    }
    if (term.hasAllDocs()) {
      page.openDecoded(term.firstDoc, term.pool, pageSize);
      return;
    }
    loadShortList();
    if (term.hasFirstDoc) {
      page.openAfter(term.firstDoc, pageSize);
    } else {
      page.open(pageSize, -1, NO_MORE_DOCS);
    }
  }

  final void loadShortList() throws IOException {
    int length = files.checkPageLength(term.listLength);
    if (term.isInline()) {
      System.arraycopy(term.inline, 0, buffer.prepare(length), 0, length);
    } else {
      file.load(term.listStart, ExtrasReader.bytesToLoad(length, wanted), buffer);
    }
  }

  @Override
  public final void intoBitSet(int upTo, FixedBitSet bitSet, int offset) throws IOException {
    if (doc >= upTo) {
      return;
    }
    try {
      page.setBits(doc, upTo, bitSet.getBits(), offset);
      while (upTo - 1 > pageLastDoc) {
        openNextPage();
        page.setBits(doc, upTo, bitSet.getBits(), offset);
      }
    } catch (CorruptPageException e) {
      throw files.corrupt(e);
    } catch (IndexOutOfBoundsException e) {
      if (doc < offset || (long) upTo - offset > bitSet.length()) {
        throw e;
      }
      throw files.corrupt(new CorruptPageException("the docs of a page do not rise"));
    }
    advance(upTo);
  }

  /** Lucene calls this from 10.6 on. */
  @Override
  public final int intoArray(int upTo, int[] docs) throws IOException {
    int size = 0;
    while (doc < upTo && size < docs.length) {
      size += copyDocs(upTo, docs, size);
      nextDoc();
    }
    return size;
  }

  final int copyDocs(int upTo, int[] docs, int at) throws IOException {
    try {
      return page.copy(upTo, docs, at);
    } catch (CorruptPageException e) {
      throw files.corrupt(e);
    }
  }

  @Override
  public final int docIDRunEnd() {
    if (skips == null || !term.hasSkipData() || skips.pageLastDoc() != pageLastDoc) {
      return doc + 1;
    }
    return Math.max(doc, skips.lastConsecutiveDoc()) + 1;
  }

  @Override
  public final void advanceShallow(int target) throws IOException {
    if (term.hasSkipData()) {
      try {
        skips().moveTo(target);
      } catch (CorruptPageException e) {
        throw files.corrupt(e);
      }
    }
  }

  /** Returns a bound on the freqs from the current doc on, for a list that stores no impacts. */
  private int maxFreq() throws IOException {
    if (!stored.freqs()) {
      return 1;
    }
    // Every other doc has a freq of at least one, which leaves this much for the highest.
    long bound = term.totalTermFreq - term.docFreq + 1;
    // That says nothing of weights, whose true bound lets a disjunction skip far more.
    boolean areWeights = bound > (long) MIN_MEAN_WEIGHT * term.docFreq && !stored.positions();
    if (areWeights && wanted.freqs() && doc != NO_MORE_DOCS) {
      try {
        if (pageLastDoc < 0) {
          loadPage(0);
        }
        bound = highestFreqFrom(doc < 0 ? 0 : page.index());
      } catch (CorruptPageException e) {
        throw files.corrupt(e);
      }
    }
    return (int) Math.max(1, Math.min(bound, Integer.MAX_VALUE));
  }

  /** Returns the highest freq in the page in hand, from one of its docs on. */
  abstract int highestFreqFrom(int index) throws IOException;

  @Override
  public final Impacts getImpacts() throws IOException {
    if (impacts == null) {
      advanceShallow(0);
      boolean isStored = stored.freqs() && term.hasSkipData();
      impacts =
          Compat.impacts(new ListImpacts(files, isStored ? skips : null, isStored ? 0 : maxFreq()));
    }
    return impacts;
  }
}
