package org.eliaspostings.lucene;

import org.apache.lucene.util.Version;

/** Turns what would be a linkage error on an unsupported Lucene into a message. */
final class LuceneVersion {
  private LuceneVersion() {}

  static void check() {
    check(Version.LATEST);
  }

  static void check(Version lucene) {
    if (lucene.major != 10 || lucene.minor < 4) {
      throw new IllegalStateException(
          "Elias104 supports Lucene 10.4.0 and later 10.x releases (tested on 10.4.0, 10.5.1 and"
              + " 10.6.0), but this is Lucene "
              + lucene);
    }
  }
}
