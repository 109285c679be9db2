package org.eliaspostings.lucene.postings;

import java.io.IOException;
import org.apache.lucene.codecs.BlockTermState;
import org.apache.lucene.index.TermState;
import org.eliaspostings.lucene.store.PageFile;
import org.eliaspostings.page.PageBuffer;
import org.jspecify.annotations.Nullable;

/** Where a term's postings are; or, if they are few, the postings themselves. */
public class TermEntry extends BlockTermState {
  /** The {@link #firstDoc} of a term whose list has it. */
  public static final int IN_LIST = -1;

  private static final int[] NO_INTS = {};

  public int firstDoc;
  public boolean isPooled;

  /**
   * A pooled term's gaps after its first doc, then its freqs, both less one; then its positions,
   * start offsets and offset lengths, as a page has them. It ends where its reader's wants do.
   */
  public int[] pool = NO_INTS;

  private int poolLength;

  /** If this is set, only the statistics are, and the rest has yet to be read from the pool. */
  @Nullable UnreadPool unread;

  /** Where the list starts in the docs file. */
  public long listStart;

  public long listLength;

  public long positionsStart;
  public long extrasStart;

  public final boolean hasSkipData() {
    return Placement.hasSkipData(docFreq);
  }

  public final boolean hasPositionPages() {
    return Placement.hasPositionPages(totalTermFreq);
  }

  /** Tells whether the dictionary gave every doc, so that a list holds positions at most. */
  final boolean hasAllDocs() {
    return isPooled || (docFreq == 1 && firstDoc != IN_LIST);
  }

  final int pooledFreqs() {
    return docFreq - 1;
  }

  public final int pooledPositions() {
    return 2 * docFreq - 1;
  }

  public final void resizePool(int length) {
    if (pool.length < length) {
      pool = new int[Math.max(length, 2 * pool.length)];
    }
    poolLength = length;
  }

  /** Says that the term's list will be read soon. */
  protected void prefetchList(PageFile docs) throws IOException {
    docs.prefetch(listStart, 1);
  }

  /** Loads the first bytes of the term's list. */
  protected void loadList(PageFile docs, int length, PageBuffer into) throws IOException {
    docs.load(listStart, length, into);
  }

  @Override
  public TermEntry clone() {
    var copy = (TermEntry) super.clone();
    copy.pool = pool.length == 0 ? pool : pool.clone();
    return copy;
  }

  @Override
  public void copyFrom(TermState state) {
    super.copyFrom(state);
    var other = (TermEntry) state;
    firstDoc = other.firstDoc;
    isPooled = other.isPooled;
    unread = other.unread;
    if (isPooled) {
      resizePool(other.poolLength);
      System.arraycopy(other.pool, 0, pool, 0, poolLength);
    }
    listStart = other.listStart;
    listLength = other.listLength;
    positionsStart = other.positionsStart;
    extrasStart = other.extrasStart;
  }
}
