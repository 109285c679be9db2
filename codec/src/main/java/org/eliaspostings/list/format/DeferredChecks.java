package org.eliaspostings.list.format;

import java.util.function.Function;
import org.eliaspostings.page.bits.CorruptPageException;

/** Checks each page of a lazily opened list before its first use. */
final class DeferredChecks {
  /** A thread that misses another's update only checks the page again. */
  private final boolean[] isValid;

  private final Function<CorruptPageException, RuntimeException> report;

  DeferredChecks(int pageCount, Function<CorruptPageException, RuntimeException> report) {
    isValid = new boolean[pageCount];
    this.report = report;
  }

  boolean isDue(int page) {
    return !isValid[page];
  }

  /** Checks a page, and returns its IDs. */
  int[] check(EncodedList list, int page, PageDecoder decoder) {
    try {
      int[] ids = decoder.check(list, page);
      if (page == 0 && ids[1] != list.firstId()) {
        throw new CorruptPageException("it does not start where its array says");
      }
      isValid[page] = true;
      return ids;
    } catch (CorruptPageException e) {
      throw report.apply(ListReader.malformed(e));
    }
  }
}
