package org.eliaspostings.lucene.format;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.UncheckedIOException;
import org.apache.lucene.index.FreqAndNormBuffer;
import org.apache.lucene.index.Impacts;
import org.eliaspostings.page.CorruptPageException;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.PageBuffer;
import org.jspecify.annotations.Nullable;

/** The impacts at a skip cursor; or, for a list that stores none, a bound from its statistics. */
final class ListImpacts extends Impacts {
  private final SegmentInputs files;
  private final @Nullable SkipCursor skips;
  private final FreqAndNormBuffer pairs = new FreqAndNormBuffer();

  ListImpacts(SegmentInputs files, @Nullable SkipCursor skips, int maxFreq) {
    this.files = files;
    this.skips = skips;
    if (skips == null) {
      pairs.add(maxFreq, 1);
    }
  }

  @Override
  public int numLevels() {
    return skips == null ? 1 : 2;
  }

  @Override
  public int getDocIdUpTo(int level) {
    return skips == null ? NO_MORE_DOCS : skips.impactsUpTo(level);
  }

  @Override
  public FreqAndNormBuffer getImpacts(int level) {
    if (skips != null) {
      try {
        read(skips.impacts(level));
      } catch (CorruptPageException e) {
        throw new UncheckedIOException(files.corrupt(e));
      }
    }
    return pairs;
  }

  private void read(PageBuffer note) {
    long size = note.readGamma();
    if (size < 1 || size > Layout.GROUP_SIZE) {
      throw new CorruptPageException(size + " impacts are more than a group has docs");
    }
    pairs.growNoCopy((int) size);
    pairs.size = (int) size;
    int freq = 0;
    long norm = 0;
    for (int i = 0; i < pairs.size; i++) {
      freq += (int) note.readGamma();
      norm += note.readGamma();
      pairs.freqs[i] = freq;
      pairs.norms[i] = norm;
    }
  }
}
