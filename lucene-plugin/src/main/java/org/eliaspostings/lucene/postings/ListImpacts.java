package org.eliaspostings.lucene.postings;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.UncheckedIOException;
import org.eliaspostings.lucene.compat.ImpactSink;
import org.eliaspostings.lucene.compat.ImpactSource;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/** The impacts at a skip cursor; or, for a list that stores none, a bound from its statistics. */
final class ListImpacts implements ImpactSource {
  private final SegmentInputs files;
  private final @Nullable SkipCursor skips;
  private final int maxFreq;
  private final int normLowBits;

  ListImpacts(ListCursor list, @Nullable SkipCursor skips, int maxFreq) {
    files = list.files;
    normLowBits = list.version.normLowBits();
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

  private void read(PageBuffer note, ImpactSink into) {
    long size = note.readGamma();
    if (size < 1 || size > Layout.GROUP_SIZE) {
      throw new CorruptPageException(size + " impacts are more than a group has docs");
    }
    into.start((int) size);
    int freq = 0;
    long norm = 0;
    for (int i = 0; i < (int) size; i++) {
      // Most pairs fit one word, which spares the second load its wait for the first.
      long word = Bits.peek(note.bytes(), note.position());
      int freqBits = Long.numberOfTrailingZeros(word);
      long rest = word >>> (2 * freqBits + 1);
      int normBits = Long.numberOfTrailingZeros(rest);
      int length = 2 * (freqBits + normBits + 1) + normLowBits;
      long normHigh;
      long normLow;
      if (length <= Bits.PEEK_BITS) {
        freq += (int) (1L << freqBits | Bits.low(word >>> (freqBits + 1), freqBits));
        normHigh = 1L << normBits | Bits.low(rest >>> (normBits + 1), normBits);
        normLow = Bits.low(rest >>> (2 * normBits + 1), normLowBits);
        note.seek(note.position() + length);
      } else {
        freq += (int) note.readGamma();
        normHigh = note.readGamma();
        normLow = note.read(normLowBits);
      }
      norm += ((normHigh - 1) << normLowBits) + normLow + 1;
      into.set(i, freq, norm);
    }
  }
}
