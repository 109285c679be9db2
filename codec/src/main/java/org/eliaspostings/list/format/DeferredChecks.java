package org.eliaspostings.list.format;

import java.util.function.Function;
import org.eliaspostings.page.CorruptPageException;

/** Checks each page of a lazily opened list before its first use. */
final class DeferredChecks {
  /** A thread that misses another's update only checks the page again. */
  private final boolean[] isValid;

  private final Function<CorruptPageException, RuntimeException> report;

  DeferredChecks(int pageCount, Function<CorruptPageException, RuntimeException> report) {
    isValid = new boolean[pageCount];
    this.report = report;
  }

  void check(StoredList list, int page) {
    if (!isValid[page]) {
      PageReader reader = PageReader.borrow();
      try {
        reader.check(list, page);
      } catch (CorruptPageException e) {
        throw report.apply(ListReader.malformed(e));
      }
      reader.giveBack();
      isValid[page] = true;
    }
  }
}
