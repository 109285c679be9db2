package org.eliaspostings.lucene.v1;

import java.io.IOException;
import org.apache.lucene.index.TermState;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.util.BitUtil;
import org.eliaspostings.lucene.postings.EliasTermState;
import org.eliaspostings.lucene.postings.FieldShape;

/**
 * A term's entry in the block tree. Fields that a term does not use keep the values of the terms
 * before it in its block, since the next term's are stored as differences from them.
 */
final class BlockTreeEntry extends EliasTermState {
  /** A one-page list of at most this many bytes lies in the entry. */
  private static final int MAX_INLINE_BYTES = 16;

  // The flags below a list's length.
  private static final int HAS_FIRST_DOC = 1;
  private static final int HAS_JUMP = 2;
  private static final int FLAG_BITS = 2;

  private static final byte[] NO_BYTES = {};

  /** Where the last list in the docs file ends. */
  private long docsEnd;

  /** Forgets the terms before, at the start of a block. */
  void startBlock() {
    firstDoc = 0;
    docsEnd = 0;
    positionsStart = 0;
    extrasStart = 0;
  }

  /** Reads the next term, whose statistics are already set. */
  void read(DataInput in, FieldShape shape, int maxDoc) throws IOException {
    isPooled = docFreq == 1 && (!shape.positions() || (totalTermFreq == 1 && !shape.payloads()));
    if (isPooled) {
      readBare(in, shape, maxDoc);
      return;
    }
    long code = in.readVLong();
    listLength = code >>> FLAG_BITS;
    hasFirstDoc = (code & HAS_FIRST_DOC) != 0;
    if (hasFirstDoc) {
      readFirstDoc(in, maxDoc);
    }
    if ((code & HAS_JUMP) != 0) {
      docsEnd += in.readVLong();
    }
    if (listLength <= MAX_INLINE_BYTES && !hasSkipData()) {
      inline = new byte[(int) listLength];
      in.readBytes(inline, 0, inline.length);
    } else {
      inline = NO_BYTES;
      listStart = docsEnd;
      docsEnd += listLength;
    }
    if (shape.positions() && hasPositionPages()) {
      positionsStart += in.readVLong();
      if (shape.extras()) {
        extrasStart += in.readVLong();
      }
    }
  }

  /** Reads a term with one doc and no list, which is then as good as pooled. */
  private void readBare(DataInput in, FieldShape shape, int maxDoc) throws IOException {
    hasFirstDoc = true;
    readFirstDoc(in, maxDoc);
    int end = pooledPositions() + (shape.offsets() ? 3 : shape.positions() ? 1 : 0);
    resizePool(end);
    for (int i = pooledPositions(); i < end; i++) {
      pool[i] = in.readVInt();
    }
  }

  private void readFirstDoc(DataInput in, int maxDoc) throws IOException {
    // Without branches, which would be mispredicted: step down by maxDoc, then up once or twice.
    long doc = (long) firstDoc + BitUtil.zigZagDecode(in.readVInt()) - maxDoc;
    doc += (doc >> 63) & maxDoc;
    doc += (doc >> 63) & maxDoc;
    firstDoc = (int) doc;
  }

  @Override
  public void copyFrom(TermState state) {
    super.copyFrom(state);
    docsEnd = ((BlockTreeEntry) state).docsEnd;
  }
}
