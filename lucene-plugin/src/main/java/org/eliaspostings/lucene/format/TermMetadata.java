package org.eliaspostings.lucene.format;

import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BitUtil;

/** Writes and reads a term's entry in the dictionary. */
final class TermMetadata {
  // The flags below a list's length.
  private static final int HAS_FIRST_DOC = 1;
  private static final int HAS_JUMP = 2;
  private static final int FLAG_BITS = 2;

  private TermMetadata() {}

  /** Writes a term as differences from {@code last}, and brings that up to date. */
  static void write(
      DataOutput out, FieldShape shape, int maxDoc, EliasTermState term, EliasTermState last)
      throws IOException {
    if (term.isBare(shape)) {
      writeFirstDoc(out, maxDoc, term, last);
      if (shape.positions()) {
        out.writeVInt(term.position);
      }
      if (shape.offsets()) {
        out.writeVInt(term.startOffset);
        out.writeVInt(term.offsetLength);
      }
      return;
    }
    // Lists lie back to back, except where a sub-block's terms came between.
    long jump = term.isInline() ? 0 : term.docsEnd - term.length - last.docsEnd;
    int flags = (term.hasFirstDoc ? HAS_FIRST_DOC : 0) | (jump != 0 ? HAS_JUMP : 0);
    out.writeVLong((term.length << FLAG_BITS) | flags);
    if (term.hasFirstDoc) {
      writeFirstDoc(out, maxDoc, term, last);
    }
    if (jump != 0) {
      out.writeVLong(jump);
    }
    if (term.isInline()) {
      out.writeBytes(term.inline, (int) term.length);
    } else {
      last.docsEnd = term.docsEnd;
    }
    if (shape.positions() && term.hasPositionPages()) {
      out.writeVLong(term.positionsStart - last.positionsStart);
      last.positionsStart = term.positionsStart;
      if (shape.extras()) {
        out.writeVLong(term.extrasStart - last.extrasStart);
        last.extrasStart = term.extrasStart;
      }
    }
  }

  /** Reads a term into the state that holds the one before it. */
  static void read(DataInput in, FieldShape shape, int maxDoc, EliasTermState term)
      throws IOException {
    if (term.isBare(shape)) {
      term.length = 0;
      term.hasFirstDoc = true;
      readFirstDoc(in, maxDoc, term);
      if (shape.positions()) {
        term.position = in.readVInt();
      }
      if (shape.offsets()) {
        term.startOffset = in.readVInt();
        term.offsetLength = in.readVInt();
      }
      return;
    }
    long code = in.readVLong();
    term.length = code >>> FLAG_BITS;
    term.hasFirstDoc = (code & HAS_FIRST_DOC) != 0;
    if (term.hasFirstDoc) {
      readFirstDoc(in, maxDoc, term);
    }
    if ((code & HAS_JUMP) != 0) {
      term.docsEnd += in.readVLong();
    }
    if (term.isInline()) {
      in.readBytes(term.inline, 0, (int) term.length);
    } else {
      term.docsEnd += term.length;
    }
    if (shape.positions() && term.hasPositionPages()) {
      term.positionsStart += in.readVLong();
      if (shape.extras()) {
        term.extrasStart += in.readVLong();
      }
    }
  }

  /** Returns the bits that a first doc takes in the dictionary, after the given one. */
  static int firstDocBits(int doc, int lastDoc, int maxDoc) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(distance(doc, lastDoc, maxDoc) | 1);
    return Math.ceilDiv(bits, 7) * Byte.SIZE;
  }

  private static void writeFirstDoc(
      DataOutput out, int maxDoc, EliasTermState term, EliasTermState last) throws IOException {
    out.writeVInt(distance(term.firstDoc, last.firstDoc, maxDoc));
    last.firstDoc = term.firstDoc;
  }

  /** Goes the short way round the segment, so that no distance is longer than a doc ID. */
  private static int distance(int doc, int lastDoc, int maxDoc) {
    int forward = Math.floorMod(doc - lastDoc, maxDoc);
    return BitUtil.zigZagEncode(forward <= (maxDoc - 1) / 2 ? forward : forward - maxDoc);
  }

  private static void readFirstDoc(DataInput in, int maxDoc, EliasTermState term)
      throws IOException {
    // Without branches, which would be mispredicted: step down by maxDoc, then up once or twice.
    long doc = (long) term.firstDoc + BitUtil.zigZagDecode(in.readVInt()) - maxDoc;
    doc += (doc >> 63) & maxDoc;
    doc += (doc >> 63) & maxDoc;
    term.firstDoc = (int) doc;
  }
}
