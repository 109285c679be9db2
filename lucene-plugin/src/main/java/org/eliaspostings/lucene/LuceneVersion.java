package org.eliaspostings.lucene;

import org.eliaspostings.lucene.compat.Compat;

/** Turns what would be a linkage error on an unsupported Lucene into a message. */
final class LuceneVersion {
  private LuceneVersion() {}

  static void check() {
    Compat.check();
  }
}
