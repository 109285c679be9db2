package org.eliaspostings.lucene.v1;

import org.eliaspostings.lucene.postings.FieldShape;
import org.eliaspostings.lucene.postings.TermEntry;
import org.eliaspostings.lucene.v2.SecondVersion;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Values;

/** The lists of version 1: those of version 2, without directories and floors. */
final class FirstVersion extends SecondVersion {
  @Override
  public TermEntry newEntry() {
    return new BlockTreeEntry();
  }

  @Override
  public boolean hasDirectories() {
    return false;
  }

  @Override
  public void openFreqs(Values freqs, PageBuffer page, FieldShape stored, int count) {
    openValues(freqs, page, count);
  }
}
