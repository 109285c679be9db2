package org.eliaspostings.lucene.postings;

import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.PostingsEnum;

/** What a field stores beside its docs, or which of that a reader wants. */
public record FieldShape(boolean freqs, boolean positions, boolean offsets, boolean payloads) {
  /** Every field and every enum has one, so they are shared. */
  private static final FieldShape[] ALL = new FieldShape[16];

  static {
    for (int i = 0; i < ALL.length; i++) {
      ALL[i] = new FieldShape((i & 1) != 0, (i & 2) != 0, (i & 4) != 0, (i & 8) != 0);
    }
  }

  static final FieldShape DOCS = ALL[0];

  private static FieldShape of(
      boolean freqs, boolean positions, boolean offsets, boolean payloads) {
    return ALL[(freqs ? 1 : 0) | (positions ? 2 : 0) | (offsets ? 4 : 0) | (payloads ? 8 : 0)];
  }

  public static FieldShape of(FieldInfo field) {
    // By identity: DOCS_AND_CUSTOM_FREQS sorts last, and older releases have no subsumes().
    IndexOptions options = field.getIndexOptions();
    boolean offsets = options == IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS;
    boolean positions = offsets || options == IndexOptions.DOCS_AND_FREQS_AND_POSITIONS;
    return of(options != IndexOptions.DOCS, positions, offsets, positions && field.hasPayloads());
  }

  /** Tells whether positions come with offsets or payloads. */
  public boolean extras() {
    return offsets || payloads;
  }

  /** Returns the part of this shape that some {@link PostingsEnum} flags ask for. */
  public FieldShape requested(int flags) {
    return of(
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
