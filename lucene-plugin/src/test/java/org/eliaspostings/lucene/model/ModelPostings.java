package org.eliaspostings.lucene.model;

import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Walks a {@link TermModel}, in the plainest way that meets Lucene's contract. */
final class ModelPostings extends PostingsEnum {
  private final TermModel term;
  private final Occurrences occurrences;
  private final FieldKind kind;
  private final boolean offsets;

  private int index = -1;
  private int doc = -1;
  private int nth;
  private int position;
  private int startOffset;

  ModelPostings(FieldKind kind, TermModel term) {
    this.kind = kind;
    this.term = term;
    occurrences = term.occurrences();
    offsets = kind.offsets();
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() {
    nth = -1;
    position = 0;
    startOffset = 0;
    doc = ++index < term.size() ? term.docAt().applyAsInt(index) : NO_MORE_DOCS;
    return doc;
  }

  @Override
  public int advance(int target) throws IOException {
    return slowAdvance(target);
  }

  @Override
  public long cost() {
    return term.size();
  }

  @Override
  public int freq() {
    return kind.freqs() ? term.freqAt().applyAsInt(index) : 1;
  }

  @Override
  public int nextPosition() {
    nth++;
    if (offsets) {
      startOffset += occurrences.startGap().applyAsInt(doc, nth);
    }
    position += occurrences.positionGap().applyAsInt(doc, nth);
    return position;
  }

  @Override
  public int startOffset() {
    return offsets ? startOffset : -1;
  }

  @Override
  public int endOffset() {
    return offsets ? startOffset + occurrences.offsetLength().applyAsInt(doc, nth) : -1;
  }

  @Override
  public @Nullable BytesRef getPayload() {
    if (!kind.payloads()) {
      return null;
    }
    // Away from the start of its array, which a writer must not assume.
    int length = occurrences.payloadLength().applyAsInt(doc, nth);
    byte[] bytes = new byte[1 + length];
    for (int i = 1; i <= length; i++) {
      bytes[i] = (byte) Spread.noise(31L * doc + 7L * nth + i);
    }
    return length == 0 && nth % 2 == 0 ? null : new BytesRef(bytes, 1, length);
  }
}
