package org.eliaspostings.bench.docvalues;

import java.util.Locale;
import org.eliaspostings.bench.data.Keys;

/** A kind of work on keyword doc values. */
enum DocValuesClass {
  LOOKUP_ORD,
  LOOKUP_TERM,
  SCAN,
  ORDINAL_MAP,
  DOC_ORDINALS,
  INDEXING,
  MERGING;

  /** Returns the class's name on a kind of keys. */
  String on(Keys keys) {
    return keys.label() + "-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Tells whether it is work on the dictionary alone. */
  boolean readsTerms() {
    return compareTo(ORDINAL_MAP) <= 0;
  }

  static DocValuesClass of(String label) {
    return valueOf(
        label.substring(label.indexOf('-') + 1).toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
