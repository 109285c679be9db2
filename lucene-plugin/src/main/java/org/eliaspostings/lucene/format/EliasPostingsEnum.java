package org.eliaspostings.lucene.format;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.search.DocAndFloatFeatureBuffer;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.eliaspostings.page.CorruptPageException;
import org.eliaspostings.page.IdPage;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.jspecify.annotations.Nullable;

/**
 * Iterates over a term's postings. One class serves every index option and flag, so that Lucene's
 * call sites see one type and inline it; the methods that they call for each doc are kept small.
 *
 * <p>Nothing is read before it is needed: a page on the first move into it, its freqs on the first
 * {@link #freq}, its positions on the first {@link #nextPosition}.
 */
final class EliasPostingsEnum extends ImpactsEnum {
  private static final int NO_DOC = -2;

  private final SegmentInputs files;
  private final FieldShape stored;
  private final FieldShape wanted;
  private final int flags;

  private final EliasTermState term = new EliasTermState();
  private final PageFile file;
  private final PageBuffer buffer = new PageBuffer();
  private final IdPage page = new IdPage(buffer);
  private final Run freqs = new Run();
  private final @Nullable PositionsReader positions;

  /** Null until a term has skip data. It may run ahead of the page in hand. */
  private @Nullable SkipCursor skips;

  private @Nullable ListImpacts impacts;

  private int doc;
  private int pageSize;

  /** The last doc of the page in hand; {@code NO_MORE_DOCS} if no page follows it for sure. */
  private int pageLastDoc;

  private boolean freqsAreOpen;
  private boolean positionsAreOpen;

  /** The doc that {@link #positions} is in. */
  private int positionsDoc;

  EliasPostingsEnum(SegmentInputs files, FieldShape stored, int flags) {
    this.files = files;
    this.stored = stored;
    this.flags = flags;
    wanted = stored.requested(flags);
    file = new PageFile(files, FileKind.DOCS);
    positions = wanted.positions() ? new PositionsReader(files, stored, wanted) : null;
  }

  boolean canRead(SegmentInputs files, FieldShape stored, int flags) {
    return this.files == files && this.flags == flags && this.stored.equals(stored);
  }

  void reset(EliasTermState state) throws IOException {
    term.copyFrom(state);
    doc = -1;
    pageLastDoc = -1;
    positionsDoc = NO_DOC;
    impacts = null;
    page.clear();
    if (positions != null) {
      positions.reset(term.totalTermFreq);
    }
    if (term.hasSkipData()) {
      skips().reset(term.docsEnd - term.length, term.docFreq);
    }
    if (!term.isInline()) {
      try {
        file.prefetch(term.docsEnd - term.length);
      } catch (CorruptPageException e) {
        throw files.corrupt(e);
      }
    }
  }

  private SkipCursor skips() {
    if (skips == null) {
      skips = new SkipCursor(file);
    }
    return skips;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public long cost() {
    return term.docFreq;
  }

  @Override
  public int nextDoc() throws IOException {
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
  public int advance(int target) throws IOException {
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
    freqsAreOpen = false;
    positionsAreOpen = false;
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
    int length = files.checkPageLength(term.length);
    if (!term.isInline()) {
      file.load(term.docsEnd - length, ExtrasReader.bytesToLoad(length, wanted), buffer);
    } else if (length > 0) {
      System.arraycopy(term.inline, 0, buffer.prepare(length), 0, length);
    }
    if (term.hasFirstDoc) {
      page.openAfter(term.firstDoc, pageSize);
    } else {
      page.open(pageSize, -1, NO_MORE_DOCS);
    }
  }

  @Override
  public void intoBitSet(int upTo, FixedBitSet bitSet, int offset) throws IOException {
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
  public int intoArray(int upTo, int[] docs) throws IOException {
    int size = 0;
    while (doc < upTo && size < docs.length) {
      size += copyDocs(upTo, docs, size);
      nextDoc();
    }
    return size;
  }

  @Override
  public void nextPostings(int upTo, DocAndFloatFeatureBuffer postings) throws IOException {
    postings.size = 0;
    if (doc >= upTo) {
      return;
    }
    postings.growNoCopy(pageSize);
    int first = page.index();
    int size = copyDocs(upTo, postings.docs, 0);
    if (wanted.freqs()) {
      openFreqs(first).copySteps(first, size, postings.features);
    } else {
      Arrays.fill(postings.features, 0, size, 1);
    }
    postings.size = size;
    // Not nextDoc(), which would decode all of a page that top-k search may be about to skip.
    advance(postings.docs[size - 1] + 1);
  }

  private int copyDocs(int upTo, int[] docs, int at) throws IOException {
    try {
      return page.copy(upTo, docs, at);
    } catch (CorruptPageException e) {
      throw files.corrupt(e);
    }
  }

  @Override
  public int docIDRunEnd() {
    if (skips == null || !term.hasSkipData() || skips.pageLastDoc() != pageLastDoc) {
      return doc + 1;
    }
    return Math.max(doc, skips.lastConsecutiveDoc()) + 1;
  }

  @Override
  public int freq() throws IOException {
    if (!wanted.freqs()) {
      return 1;
    }
    int index = page.index();
    return openFreqs(index).get(index) + 1;
  }

  private Run openFreqs(int from) throws IOException {
    if (!freqsAreOpen) {
      // Positions are found by the sum of all the freqs before them.
      readFreqs(positions == null ? from : 0);
    }
    return freqs;
  }

  private void readFreqs(int from) throws IOException {
    if (term.docFreq == 1) {
      freqs.openEqual((int) term.totalTermFreq - 1, 1, 0);
    } else if (term.totalTermFreq == term.docFreq && !term.hasSkipData()) {
      freqs.openEqual(0, pageSize, 0);
    } else {
      try {
        freqs.openFrom(buffer, from, pageSize, 0);
      } catch (CorruptPageException e) {
        throw files.corrupt(e);
      }
    }
    freqsAreOpen = true;
  }

  @Override
  public int nextPosition() throws IOException {
    if (positions == null) {
      return -1;
    }
    if (positionsDoc != doc) {
      startPositions(positions);
    }
    return positions.next();
  }

  private void startPositions(PositionsReader positions) throws IOException {
    try {
      int[] freqTotals = openFreqs(0).totals();
      if (!positionsAreOpen) {
        openPositions(positions);
      }
      int index = page.index();
      positions.startDoc(
          term.totalTermFreq <= Integer.MAX_VALUE ? freqTotals[index] : sumFreqs(index));
      positionsDoc = doc;
    } catch (CorruptPageException e) {
      throw files.corrupt(e);
    }
  }

  /** For a term with so many positions that the totals of a page may have wrapped around. */
  private long sumFreqs(int count) {
    long sum = count;
    for (int i = 0; i < count; i++) {
      sum += freqs.get(i);
    }
    return sum;
  }

  /** Reads what follows the freqs: a pointer to the positions, or the positions themselves. */
  private void openPositions(PositionsReader positions) {
    if (term.hasSkipData()) {
      int firstIndex = (int) buffer.read(Byte.SIZE);
      long start = term.positionsStart + buffer.readVarint();
      long extrasStart = wanted.extras() ? term.extrasStart + buffer.readVarint() : 0;
      positions.openPaged(start, extrasStart, firstIndex);
    } else if (term.hasPositionPages()) {
      positions.openPaged(term.positionsStart, term.extrasStart, 0);
    } else if (term.isBare(stored)) {
      positions.openOnly(term);
    } else {
      positions.openPacked(buffer, (int) term.length);
    }
    positionsAreOpen = true;
  }

  /** Returns the reader of offsets and payloads, if they are wanted and there is a position. */
  private @Nullable ExtrasReader extras() {
    return positions != null && positionsDoc == doc ? positions.extras : null;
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
    if (term.hasSkipData()) {
      try {
        skips().moveTo(target);
      } catch (CorruptPageException e) {
        throw files.corrupt(e);
      }
    }
  }

  @Override
  public Impacts getImpacts() throws IOException {
    if (impacts == null) {
      advanceShallow(0);
      // Every other doc has a freq of at least one, which leaves this much for the highest.
      long maxFreq = stored.freqs() ? term.totalTermFreq - term.docFreq + 1 : 1;
      impacts =
          new ListImpacts(
              files,
              stored.freqs() && term.hasSkipData() ? skips : null,
              Math.clamp(maxFreq, 1, Integer.MAX_VALUE));
    }
    return impacts;
  }
}
