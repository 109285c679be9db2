package org.eliaspostings.lucene.postings;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.search.DocAndFloatFeatureBuffer;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.eliaspostings.page.CorruptPageException;
import org.eliaspostings.page.Run;
import org.jspecify.annotations.Nullable;

/**
 * Iterates over a term's postings. One class serves every index option and flag, so that Lucene's
 * call sites see one type and inline it; the methods that they call for each doc are kept small.
 *
 * <p>Nothing is read before it is needed: a page's freqs on the first {@link #freq}, and a page of
 * positions on the first {@link #nextPosition} in it.
 */
final class EliasPostingsEnum extends DocsEnum {
  private static final int NO_DOC = -2;
  private static final int[] NO_TOTALS = {};

  private final int flags;
  private final boolean wantsFreqs;
  private final Run freqs = new Run();
  private final @Nullable PositionsReader positions;

  /** What every freq of the page has above its value in the run. */
  private int freqFloor;

  private boolean freqsAreOpen;
  private boolean positionsAreOpen;

  /** For each doc of the page, the sum of the freqs before it, if the open freqs have them. */
  private int[] freqTotals = NO_TOTALS;

  private boolean hasFreqTotals;

  // How many freqs have been read in the page in hand, and in the last page that had any read.
  private int freqReads;
  private int earlierFreqReads;

  // The doc that the positions are in, and its freq.
  private int positionsDoc;
  private int positionsFreq;

  EliasPostingsEnum(SegmentInputs files, FieldShape stored, int flags) {
    super(files, stored, stored.requested(flags));
    this.flags = flags;
    wantsFreqs = wanted.freqs();
    positions = wanted.positions() ? new PositionsReader(files, stored, wanted) : null;
  }

  boolean canRead(SegmentInputs files, FieldShape stored, int flags) {
    return this.files == files && this.flags == flags && this.stored.equals(stored);
  }

  @Override
  void reset(EliasTermState state) throws IOException {
    super.reset(state);
    positionsDoc = NO_DOC;
    if (positions != null) {
      positions.reset(term.totalTermFreq);
    }
  }

  @Override
  void leavePage() {
    freqsAreOpen = false;
    positionsAreOpen = false;
    earlierFreqReads = freqReads > 0 ? freqReads : earlierFreqReads;
    freqReads = 0;
  }

  @Override
  public void nextPostings(int upTo, DocAndFloatFeatureBuffer postings) throws IOException {
    postings.size = 0;
    if (docID() >= upTo) {
      return;
    }
    postings.growNoCopy(pageSize);
    int first = page.index();
    int size = copyDocs(upTo, postings.docs, 0);
    if (wantsFreqs) {
      openFreqs(first).copySteps(first, size, postings.features, freqFloor);
    } else {
      Arrays.fill(postings.features, 0, size, 1);
    }
    postings.size = size;
    // Not nextDoc(), which would decode all of a page that top-k search may be about to skip.
    advance(postings.docs[size - 1] + 1);
  }

  @Override
  public int freq() throws IOException {
    if (positions != null) {
      if (positionsDoc != docID()) {
        startPositions(positions);
      }
      return positionsFreq;
    }
    if (!wantsFreqs) {
      return 1;
    }
    freqReads++;
    int index = page.index();
    Run run = openFreqs(index);
    return (hasFreqTotals ? freqTotals[index + 1] - freqTotals[index] : run.get(index) + 1)
        + freqFloor;
  }

  @Override
  int highestFreqFrom(int index) throws IOException {
    Run run = openFreqs(index);
    int highest = 0;
    for (int i = index; i < pageSize; i++) {
      highest = Math.max(highest, run.get(i));
    }
    return highest + 1 + freqFloor;
  }

  private Run openFreqs(int from) throws IOException {
    if (!freqsAreOpen) {
      readFreqs(from);
    }
    return freqs;
  }

  private void readFreqs(int from) throws IOException {
    // Positions are found by the sum of all the freqs before them. Other queries tend to read as
    // much of each page as of the last, and many freqs are cheaper all at once.
    hasFreqTotals = positions != null || earlierFreqReads > Run.stretchesForAPage();
    freqFloor = 0;
    if (term.docFreq == 1) {
      freqs.openEqual((int) term.totalTermFreq - 1, 1, 0);
    } else if (term.totalTermFreq == term.docFreq && !term.hasSkipData()) {
      freqs.openEqual(0, pageSize, 0);
    } else if (term.isPooled) {
      freqs.openValues(term.pool, term.pooledFreqs(), pageSize, 0);
    } else {
      try {
        if (!stored.positions() && !files.isFirstVersion()) {
          freqFloor = (int) buffer.readGamma() - 1;
        }
        if (hasFreqTotals) {
          freqs.readTotals(buffer, pageSize, 0);
        } else {
          freqs.openFrom(buffer, from, pageSize, 0);
        }
      } catch (CorruptPageException e) {
        throw files.corrupt(e);
      }
    }
    if (hasFreqTotals) {
      freqTotals = freqs.totals();
    }
    freqsAreOpen = true;
  }

  @Override
  public int nextPosition() throws IOException {
    if (positions == null) {
      return -1;
    }
    if (positionsDoc != docID()) {
      startPositions(positions);
    }
    return positions.next();
  }

  private void startPositions(PositionsReader positions) throws IOException {
    if (!positionsAreOpen) {
      openPositions(positions);
    }
    int index = page.index();
    int before = freqTotals[index];
    positionsFreq = freqTotals[index + 1] - before;
    positionsDoc = docID();
    positions.startDoc(term.totalTermFreq <= Integer.MAX_VALUE ? before : sumFreqs(index));
  }

  /** For a term with so many positions that the totals of a page may have wrapped around. */
  private long sumFreqs(int count) {
    long sum = count;
    for (int i = 0; i < count; i++) {
      sum += freqs.get(i);
    }
    return sum;
  }

  private void openPositions(PositionsReader positions) throws IOException {
    openFreqs(0);
    try {
      locatePositions(positions);
    } catch (CorruptPageException e) {
      throw files.corrupt(e);
    }
    positionsAreOpen = true;
  }

  /** Reads what follows the freqs: a pointer to the positions, or the positions themselves. */
  private void locatePositions(PositionsReader positions) throws IOException {
    if (term.hasSkipData()) {
      int firstIndex = (int) buffer.read(Byte.SIZE);
      long start = term.positionsStart + buffer.readVarint();
      long extrasStart = wanted.extras() ? term.extrasStart + buffer.readVarint() : 0;
      positions.openPaged(start, extrasStart, firstIndex);
    } else if (term.hasPositionPages()) {
      positions.openPaged(term.positionsStart, term.extrasStart, 0);
    } else if (term.isPooled) {
      positions.openPooled(term);
    } else {
      if (term.hasAllDocs()) {
        loadShortList();
      }
      positions.openPacked(buffer, (int) term.listLength);
    }
  }

  /** Returns the reader of offsets and payloads, if they are wanted and there is a position. */
  private @Nullable ExtrasReader extras() {
    ExtrasReader extras = positions == null ? null : positions.extras;
    return extras != null && positionsDoc == docID() && extras.isAtPosition() ? extras : null;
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
}
