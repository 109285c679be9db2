package org.eliaspostings.lucene.postings;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.UncheckedIOException;
import org.eliaspostings.lucene.compat.ImpactSink;
import org.eliaspostings.lucene.compat.ImpactSource;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.eliaspostings.page.CorruptPageException;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.PageBuffer;
import org.jspecify.annotations.Nullable;

/** The impacts at a skip cursor; or, for a list that stores none, a bound from its statistics. */
final class ListImpacts implements ImpactSource {
  private final SegmentInputs files;
  private final @Nullable SkipCursor skips;
  private final int maxFreq;

  ListImpacts(SegmentInputs files, @Nullable SkipCursor skips, int maxFreq) {
    this.files = files;
    this.skips = skips;
    this.maxFreq = maxFreq;
  }

  @Override
  public int numLevels() {
    return skips == null ? 1 : 2;
  }

  @Override
  public int docIdUpTo(int level) {
    return skips == null ? NO_MORE_DOCS : skips.impactsUpTo(level);
  }

  @Override
  public void read(int level, ImpactSink into) {
    if (skips == null) {
      into.start(1);
      into.set(0, maxFreq, 1);
      return;
    }
    try {
      read(skips.impacts(level), into);
    } catch (CorruptPageException e) {
      throw new UncheckedIOException(files.corrupt(e));
    }
  }

  private static void read(PageBuffer note, ImpactSink into) {
    long size = note.readGamma();
    if (size < 1 || size > Layout.GROUP_SIZE) {
      throw new CorruptPageException(size + " impacts are more than a group has docs");
    }
    into.start((int) size);
    int freq = 0;
    long norm = 0;
    for (int i = 0; i < (int) size; i++) {
      freq += (int) note.readGamma();
      norm += note.readGamma();
      into.set(i, freq, norm);
    }
  }
}
