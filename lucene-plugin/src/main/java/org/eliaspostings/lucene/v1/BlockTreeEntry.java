package org.eliaspostings.lucene.v1;

import java.io.IOException;
import org.apache.lucene.index.TermState;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.util.BitUtil;
import org.eliaspostings.lucene.postings.FieldShape;
import org.eliaspostings.lucene.postings.TermEntry;
import org.eliaspostings.lucene.store.PageFile;
import org.eliaspostings.page.PageBuffer;

/**
 * A term's entry in the block tree. Fields that a term does not use keep the values of the terms
 * before it in its block, since the next term's are stored as differences from them.
 */
final class BlockTreeEntry extends TermEntry {
  /** A one-page list of at most this many bytes lies in the entry. */
  private static final int MAX_INLINE_BYTES = 16;

  // The flags below a list's length.
  private static final int HAS_FIRST_DOC = 1;
  private static final int HAS_JUMP = 2;
  private static final int FLAG_BITS = 2;

  private static final byte[] NO_BYTES = {};

  /** Where the last list in the docs file ends. */
  private long docsEnd;

  /** The last first doc that an entry held. */
  private int lastFirstDoc;

  /** The list, if the entry holds it. It is replaced and never changed. */
  private byte[] inline = NO_BYTES;

  /** Forgets the terms before, at the start of a block. */
  void startBlock() {
    lastFirstDoc = 0;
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
    firstDoc = IN_LIST;
    if ((code & HAS_FIRST_DOC) != 0) {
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
    readFirstDoc(in, maxDoc);
    int end = pooledPositions() + (shape.offsets() ? 3 : shape.positions() ? 1 : 0);
    resizePool(end);
    for (int i = pooledPositions(); i < end; i++) {
      pool[i] = in.readVInt();
    }
  }

  private void readFirstDoc(DataInput in, int maxDoc) throws IOException {
    // Without branches, which would be mispredicted: step down by maxDoc, then up once or twice.
    long doc = (long) lastFirstDoc + BitUtil.zigZagDecode(in.readVInt()) - maxDoc;
    doc += (doc >> 63) & maxDoc;
    doc += (doc >> 63) & maxDoc;
    lastFirstDoc = (int) doc;
    firstDoc = lastFirstDoc;
  }

  private boolean isInline() {
    return listLength == inline.length;
  }

  @Override
  protected void prefetchList(PageFile docs) throws IOException {
    if (!isInline()) {
      super.prefetchList(docs);
    }
  }

  @Override
  protected void loadList(PageFile docs, int length, PageBuffer into) throws IOException {
    if (isInline()) {
      System.arraycopy(inline, 0, into.prepare(length), 0, length);
    } else {
      super.loadList(docs, length, into);
    }
  }

  @Override
  public void copyFrom(TermState state) {
    super.copyFrom(state);
    var other = (BlockTreeEntry) state;
    docsEnd = other.docsEnd;
    lastFirstDoc = other.lastFirstDoc;
    inline = other.inline;
  }
}
