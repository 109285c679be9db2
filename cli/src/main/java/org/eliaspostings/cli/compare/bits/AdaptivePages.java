package org.eliaspostings.cli.compare.bits;

import org.eliaspostings.Coding;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.RunWriter;

/** Prices a list as the format's encoder does: in pages, each with a header and its own code. */
final class AdaptivePages {
  private final RunWriter encoder = new RunWriter(Coding.ADAPTIVE);
  private final int[] page = new int[Layout.PAGE_SIZE];
  private int count;
  private long bitsOfFullPages;

  void clear() {
    count = 0;
    bitsOfFullPages = 0;
  }

  void add(int positiveValue) {
    page[count++] = positiveValue - 1;
    if (count == page.length) {
      bitsOfFullPages = bits();
      count = 0;
    }
  }

  long bits() {
    return bitsOfFullPages + (count == 0 ? 0 : encoder.adaptiveBits(page, 0, count));
  }
}
