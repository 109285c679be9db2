package org.eliaspostings.lucene.postings;

import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.PostingsEnum;

/** What a field stores beside its docs, or which of that a reader wants. */
public record FieldShape(boolean freqs, boolean positions, boolean offsets, boolean payloads) {
  static final FieldShape DOCS = new FieldShape(false, false, false, false);

  public static FieldShape of(FieldInfo field) {
    // By identity: DOCS_AND_CUSTOM_FREQS sorts last, and older releases have no subsumes().
    IndexOptions options = field.getIndexOptions();
    boolean offsets = options == IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS;
    boolean positions = offsets || options == IndexOptions.DOCS_AND_FREQS_AND_POSITIONS;
    return new FieldShape(
        options != IndexOptions.DOCS, positions, offsets, positions && field.hasPayloads());
  }

  /** Tells whether positions come with offsets or payloads. */
  public boolean extras() {
    return offsets || payloads;
  }

  /** Returns the part of this shape that some {@link PostingsEnum} flags ask for. */
  public FieldShape requested(int flags) {
    return new FieldShape(
        freqs && PostingsEnum.featureRequested(flags, PostingsEnum.FREQS),
        positions && PostingsEnum.featureRequested(flags, PostingsEnum.POSITIONS),
        offsets && PostingsEnum.featureRequested(flags, PostingsEnum.OFFSETS),
        payloads && PostingsEnum.featureRequested(flags, PostingsEnum.PAYLOADS));
  }

  /** Returns the flags that ask for all of this shape. */
  int flags() {
    return (freqs ? PostingsEnum.FREQS : 0)
        | (positions ? PostingsEnum.POSITIONS : 0)
        | (offsets ? PostingsEnum.OFFSETS : 0)
        | (payloads ? PostingsEnum.PAYLOADS : 0);
  }
}
