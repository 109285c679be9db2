package org.eliaspostings.lucene.postings;

import org.apache.lucene.codecs.BlockTermState;
import org.apache.lucene.index.TermState;

/** Where a term's postings are; or, if they are few, the postings themselves. */
public class EliasTermState extends BlockTermState {
  private static final int[] NO_INTS = {};
  private static final byte[] NO_BYTES = {};

  /** Whether the first doc is {@link #firstDoc}, and not the list's first gap. */
  protected boolean hasFirstDoc;

  protected int firstDoc;

  protected boolean isPooled;

  /**
   * A pooled term's gaps after its first doc, then its freqs, both less one; then its positions,
   * start offsets and offset lengths, as a page has them. It ends where its reader's wants do.
   */
  protected int[] pool = NO_INTS;

  private int poolLength;

  /** Where the list starts in the docs file. */
  protected long listStart;

  protected long listLength;

  /** The list, if version 1 kept it in the dictionary. It is replaced and never changed. */
  protected byte[] inline = NO_BYTES;

  protected long positionsStart;
  protected long extrasStart;

  protected final boolean hasSkipData() {
    return Placement.hasSkipData(docFreq);
  }

  protected final boolean hasPositionPages() {
    return Placement.hasPositionPages(totalTermFreq);
  }

  /** Tells whether the dictionary gave every doc, so that a list holds positions at most. */
  final boolean hasAllDocs() {
    return isPooled || (hasFirstDoc && docFreq == 1);
  }

  final boolean isInline() {
    return listLength == inline.length;
  }

  final int pooledFreqs() {
    return docFreq - 1;
  }

  protected final int pooledPositions() {
    return 2 * docFreq - 1;
  }

  protected final void resizePool(int length) {
    if (pool.length < length) {
      pool = new int[Math.max(length, 2 * pool.length)];
    }
    poolLength = length;
  }

  @Override
  public EliasTermState clone() {
    var copy = (EliasTermState) super.clone();
    copy.pool = pool.clone();
    return copy;
  }

  @Override
  public void copyFrom(TermState state) {
    super.copyFrom(state);
    var other = (EliasTermState) state;
    hasFirstDoc = other.hasFirstDoc;
    firstDoc = other.firstDoc;
    isPooled = other.isPooled;
    if (isPooled) {
      resizePool(other.poolLength);
      System.arraycopy(other.pool, 0, pool, 0, poolLength);
    }
    listStart = other.listStart;
    listLength = other.listLength;
    inline = other.inline;
    positionsStart = other.positionsStart;
    extrasStart = other.extrasStart;
  }
}
