package org.eliaspostings.lucene.format;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import org.apache.lucene.codecs.BlockTermState;
import org.apache.lucene.index.TermState;

/**
 * Where a term's postings are. Fields that a term does not use keep the values of the terms before
 * it in its dictionary block, since the next term's are stored as differences from them.
 */
final class EliasTermState extends BlockTermState {
  /** A one-page list of at most this many bytes lies in the dictionary, which saves a seek. */
  static final int MAX_INLINE_BYTES = 16;

  /** Whether the first doc is {@link #firstDoc}, and not the list's first gap. */
  boolean hasFirstDoc;

  int firstDoc;

  /** The list's length in bytes. */
  long length;

  /** Where the list ends in the docs file, unless it is inline. */
  long docsEnd;

  byte[] inline = new byte[MAX_INLINE_BYTES];

  long positionsStart;
  long extrasStart;

  // Of a term that occurs once.
  int position;
  int startOffset;
  int offsetLength;

  boolean hasSkipData() {
    return docFreq > PAGE_SIZE;
  }

  boolean isInline() {
    return length <= MAX_INLINE_BYTES && !hasSkipData();
  }

  /** Tells whether the term has one doc and no list: the fields of this state say it all. */
  boolean isBare(FieldShape shape) {
    return docFreq == 1 && (!shape.positions() || (totalTermFreq == 1 && !shape.payloads()));
  }

  /** Tells whether a term's positions have pages of their own, and do not follow its freqs. */
  boolean hasPositionPages() {
    return totalTermFreq > PAGE_SIZE;
  }

  @Override
  public EliasTermState clone() {
    var copy = (EliasTermState) super.clone();
    copy.inline = inline.clone();
    return copy;
  }

  @Override
  public void copyFrom(TermState state) {
    super.copyFrom(state);
    var other = (EliasTermState) state;
    hasFirstDoc = other.hasFirstDoc;
    firstDoc = other.firstDoc;
    length = other.length;
    docsEnd = other.docsEnd;
    System.arraycopy(other.inline, 0, inline, 0, MAX_INLINE_BYTES);
    positionsStart = other.positionsStart;
    extrasStart = other.extrasStart;
    position = other.position;
    startOffset = other.startOffset;
    offsetLength = other.offsetLength;
  }

  /** Forgets the terms before, at the start of a dictionary block. */
  void startBlock() {
    firstDoc = 0;
    docsEnd = 0;
    positionsStart = 0;
    extrasStart = 0;
  }
}
