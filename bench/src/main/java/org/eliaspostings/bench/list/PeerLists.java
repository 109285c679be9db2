package org.eliaspostings.bench.list;

import java.util.Arrays;
import me.lemire.integercompression.FastPFOR;
import me.lemire.integercompression.IntCompressor;
import me.lemire.integercompression.SkippableComposition;
import me.lemire.integercompression.VariableByte;
import me.lemire.integercompression.differential.Delta;
import org.roaringbitmap.PeekableIntIterator;
import org.roaringbitmap.RoaringBitmap;

/** The peers' side: JavaFastPFOR decodes, and RoaringBitmap, with run containers, searches. */
final class PeerLists implements CompressedLists {
  private final IntCompressor fastPfor =
      new IntCompressor(new SkippableComposition(new FastPFOR(), new VariableByte()));
  private final int[][] packed;
  private final RoaringBitmap[] bitmaps;

  PeerLists(ListSet set) {
    packed = new int[set.lists().size()][];
    bitmaps = new RoaringBitmap[packed.length];
    for (int list = 0; list < packed.length; list++) {
      int[] ids = set.lists().get(list);
      int[] gaps = ids.clone();
      Delta.delta(gaps);
      packed[list] = fastPfor.compress(gaps);
      bitmaps[list] = RoaringBitmap.bitmapOf(ids);
      bitmaps[list].runOptimize();
    }
  }

  long fastPforBytes() {
    return Arrays.stream(packed).mapToLong(words -> (long) Integer.BYTES * words.length).sum();
  }

  long roaringBytes() {
    return Arrays.stream(bitmaps).mapToLong(RoaringBitmap::serializedSizeInBytes).sum();
  }

  @Override
  public int[] decode(int list) {
    int[] ids = fastPfor.uncompress(packed[list]);
    if (ids.length > 0) {
      Delta.fastinverseDelta(ids);
    }
    return ids;
  }

  @Override
  public long advance(int list, int[] targets) {
    PeekableIntIterator cursor = bitmaps[list].getIntIterator();
    long sum = 0;
    for (int target : targets) {
      cursor.advanceIfNeeded(target);
      sum += cursor.peekNext();
    }
    return sum;
  }

  @Override
  public int intersect(int list, int other) {
    return RoaringBitmap.and(bitmaps[list], bitmaps[other]).getCardinality();
  }
}
