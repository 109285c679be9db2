package org.eliaspostings.lucene.postings;

import java.io.IOException;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.search.DocAndFloatFeatureBuffer;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.eliaspostings.lucene.compat.Compat;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.eliaspostings.page.IdPage;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/**
 * Lucene's view of the cursors over a term's docs, freqs and positions. One class serves every
 * version, index option and flag, so that Lucene's call sites see one type and inline it.
 *
 * <p>Nothing is read before it is needed: a page of docs on the first move into it, its freqs on
 * the first {@link #freq}, and a page of positions on the first {@link #nextPosition} in it.
 */
final class EliasPostingsEnum extends ImpactsEnum {
  private static final int NO_DOC = -2;

  /** Freqs whose mean lies above this, in a field without positions, are taken for weights. */
  private static final int MIN_MEAN_WEIGHT = 8;

  private final int flags;
  private final ListCursor list;
  private final IdPage docs;
  private final FreqCursor freqs;
  private final @Nullable PositionCursor positions;
  private @Nullable Impacts impacts;

  private int doc;

  /** The last doc of the page in hand; {@code NO_MORE_DOCS} if no page follows it for sure. */
  private int pageLastDoc;

  /** The doc that the positions are in. */
  private int positionsDoc;

  EliasPostingsEnum(SegmentInputs files, FormatVersion version, FieldShape stored, int flags) {
    this.flags = flags;
    list = new ListCursor(files, version, stored, stored.requested(flags));
    docs = list.docs;
    freqs = new FreqCursor(list);
    positions = list.wanted.positions() ? new PositionCursor(list, freqs) : null;
  }

  boolean canRead(SegmentInputs files, FieldShape stored, int flags) {
    return list.files == files && this.flags == flags && list.stored.equals(stored);
  }

  /** Where a caller describes the next term, before {@link #reset}. */
  TermEntry term() {
    return list.term;
  }

  void reset() throws IOException {
    doc = -1;
    pageLastDoc = -1;
    positionsDoc = NO_DOC;
    impacts = null;
    list.reset();
    if (positions != null) {
      positions.reset();
    }
  }

  private void openPage(int target) throws IOException {
    freqs.leavePage();
    if (positions != null) {
      positions.leavePage();
    }
    pageLastDoc = list.openPage(target);
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public long cost() {
    return list.term.docFreq;
  }

  @Override
  public int nextDoc() throws IOException {
    doc = docs.hasDecoded() ? docs.nextDecoded() : decodeNextDoc();
    return doc;
  }

  private int decodeNextDoc() throws IOException {
    try {
      while (!docs.decodeRest()) {
        if (pageLastDoc == NO_MORE_DOCS) {
          return NO_MORE_DOCS;
        }
        openPage(pageLastDoc + 1);
      }
      return docs.nextDecoded();
    } catch (CorruptPageException e) {
      throw list.files.corrupt(e);
    }
  }

  @Override
  public int advance(int target) throws IOException {
    try {
      if (target > pageLastDoc) {
        openPage(target);
      }
      doc = docs.advance(target);
      return doc;
    } catch (CorruptPageException e) {
      throw list.files.corrupt(e);
    }
  }

  @Override
  public void intoBitSet(int upTo, FixedBitSet bitSet, int offset) throws IOException {
    if (doc >= upTo) {
      return;
    }
    try {
      docs.setBits(doc, upTo, bitSet.getBits(), offset);
      while (upTo - 1 > pageLastDoc) {
        openPage(pageLastDoc + 1);
        docs.setBits(doc, upTo, bitSet.getBits(), offset);
      }
    } catch (CorruptPageException e) {
      throw list.files.corrupt(e);
    } catch (IndexOutOfBoundsException e) {
      if (doc < offset || (long) upTo - offset > bitSet.length()) {
        throw e;
      }
      throw list.files.corrupt(new CorruptPageException("the docs of a page do not rise"));
    }
    advance(upTo);
  }

  /** Lucene calls this from 10.6 on. */
  @Override
  public int intoArray(int upTo, int[] into) throws IOException {
    int size = 0;
    try {
      while (doc < upTo && size < into.length) {
        size += docs.copy(upTo, into, size);
        nextDoc();
      }
    } catch (CorruptPageException e) {
      throw list.files.corrupt(e);
    }
    return size;
  }

  @Override
  public void nextPostings(int upTo, DocAndFloatFeatureBuffer postings) throws IOException {
    postings.size = 0;
    if (doc >= upTo) {
      return;
    }
    postings.growNoCopy(list.pageSize);
    try {
      int first = docs.index();
      postings.size = docs.copy(upTo, postings.docs, 0);
      freqs.copy(first, postings.size, postings.features);
    } catch (CorruptPageException e) {
      throw list.files.corrupt(e);
    }
    if (docs.hasDecoded()) {
      doc = docs.nextDecoded();
    } else if (pageLastDoc == NO_MORE_DOCS) {
      doc = NO_MORE_DOCS;
    } else {
      // Not nextDoc(), which would decode all of a page that top-k search may be about to skip.
      advance(pageLastDoc + 1);
    }
  }

  @Override
  public int docIDRunEnd() {
    if (!list.term.hasSkipData() || list.skips().pageLastDoc() != pageLastDoc) {
      return doc + 1;
    }
    return Math.max(doc, list.skips().lastConsecutiveDoc()) + 1;
  }

  @Override
  public int freq() throws IOException {
    return freqs.get(docs.index());
  }

  @Override
  public int nextPosition() throws IOException {
    if (positions == null) {
      return -1;
    }
    if (positionsDoc != doc) {
      positions.startDoc(docs.index());
      positionsDoc = doc;
    }
    return positions.next();
  }

  /** Returns the reader of offsets and payloads, if they are wanted and there is a position. */
  private @Nullable ExtrasReader extras() {
    ExtrasReader extras = positions == null ? null : positions.extras;
    return extras != null && positionsDoc == doc && extras.isAtPosition() ? extras : null;
  }

  @Override
  public int startOffset() {
    ExtrasReader extras = extras();
    return extras == null ? -1 : extras.startOffset();
  }

  @Override
  public int endOffset() {
    ExtrasReader extras = extras();
    return extras == null ? -1 : extras.endOffset();
  }

  @Override
  public @Nullable BytesRef getPayload() {
    ExtrasReader extras = extras();
    return extras == null ? null : extras.payload();
  }

  @Override
  public void advanceShallow(int target) throws IOException {
    if (list.term.hasSkipData()) {
      try {
        list.skips().moveTo(target);
      } catch (CorruptPageException e) {
        throw list.files.corrupt(e);
      }
    }
  }

  @Override
  public Impacts getImpacts() throws IOException {
    if (impacts == null) {
      advanceShallow(0);
      boolean isStored = list.stored.freqs() && list.term.hasSkipData();
      impacts =
          Compat.impacts(
              new ListImpacts(list, isStored ? list.skips() : null, isStored ? 0 : maxFreq()));
    }
    return impacts;
  }

  /** Returns a bound on the freqs from the current doc on, for a list that stores no impacts. */
  private int maxFreq() throws IOException {
    TermEntry term = list.term;
    if (!list.stored.freqs()) {
      return 1;
    }
    // Every other doc has a freq of at least one, which leaves this much for the highest.
    long bound = term.totalTermFreq - term.docFreq + 1;
    // That says nothing of weights, whose true bound lets a disjunction skip far more.
    boolean areWeights = bound > (long) MIN_MEAN_WEIGHT * term.docFreq && !list.stored.positions();
    if (areWeights && list.wanted.freqs() && doc != NO_MORE_DOCS) {
      try {
        if (pageLastDoc < 0) {
          openPage(0);
        }
        bound = freqs.highestFrom(doc < 0 ? 0 : docs.index());
      } catch (CorruptPageException e) {
        throw list.files.corrupt(e);
      }
    }
    return (int) Math.max(1, Math.min(bound, Integer.MAX_VALUE));
  }
}
