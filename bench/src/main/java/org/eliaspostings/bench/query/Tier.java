package org.eliaspostings.bench.query;

import java.util.Optional;

/** A band of document frequency. */
enum Tier {
  HIGH,
  MID,
  LOW,
  RARE,
  /** A list of up to a page, whatever the size of the index. It overlaps the other bands. */
  SHORT;

  static boolean isShort(int docFreq) {
    return docFreq >= 32 && docFreq <= 256;
  }

  /** Returns a term's band, or nothing for one that lies between the low and the rare. */
  static Optional<Tier> of(int docFreq, int documents) {
    double share = (double) docFreq / documents;
    if (docFreq <= 2) {
      return Optional.of(RARE);
    } else if (share >= 0.02) {
      return Optional.of(HIGH);
    } else if (share >= 0.002) {
      return Optional.of(MID);
    }
    return share >= 0.0002 ? Optional.of(LOW) : Optional.empty();
  }
}
