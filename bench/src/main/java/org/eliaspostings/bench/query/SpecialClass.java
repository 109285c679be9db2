package org.eliaspostings.bench.query;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A kind of query outside the main mix. The learned sparse ones draw no terms by tier. */
enum SpecialClass {
  SPARSE_8,
  SPARSE_40,
  SPARSE_8_FILTERED,
  SPARSE_40_FILTERED,
  COUNT_HIGH_NOT_HIGH(Tier.HIGH, Tier.HIGH),
  COUNT_HIGH_NOT_MID(Tier.HIGH, Tier.MID),
  COUNT_MID_NOT_HIGH(Tier.MID, Tier.HIGH),
  OR_4_SHORT(4),
  OR_16_SHORT(16),
  OR_HIGH_3_SHORT(Tier.HIGH, Tier.SHORT, Tier.SHORT, Tier.SHORT),
  WRAPPED_NEXT_DOC_HIGH(Tier.HIGH),
  WRAPPED_NEXT_DOC_MID(Tier.MID),
  WRAPPED_COUNT_OR_HIGH_HIGH(Tier.HIGH, Tier.HIGH);

  @SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
  private final List<Tier> tiers;

  SpecialClass(Tier... tiers) {
    this.tiers = List.of(tiers);
  }

  SpecialClass(int shortLists) {
    tiers = Collections.nCopies(shortLists, Tier.SHORT);
  }

  static SpecialClass of(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  List<Tier> tiers() {
    return tiers;
  }

  /** Returns the number of weighted clauses, which is zero unless the class is learned sparse. */
  int features() {
    return switch (this) {
      case SPARSE_8, SPARSE_8_FILTERED -> 8;
      case SPARSE_40, SPARSE_40_FILTERED -> 40;
      default -> 0;
    };
  }

  boolean isFiltered() {
    return this == SPARSE_8_FILTERED || this == SPARSE_40_FILTERED;
  }
}
