package org.eliaspostings.bench.list;

import java.util.Arrays;
import org.roaringbitmap.IntIterator;
import org.roaringbitmap.PeekableIntIterator;
import org.roaringbitmap.RoaringBitmap;

/** The peers' side: JavaFastPFOR builds and decodes, and RoaringBitmap does the rest. */
final class PeerLists implements CompressedLists {
  private final FastPforLists packed;
  private final RoaringBitmap[] bitmaps;

  PeerLists(ListSet set) {
    packed = new FastPforLists(set);
    bitmaps = set.lists().stream().map(PeerLists::bitmapOf).toArray(RoaringBitmap[]::new);
  }

  /** Returns a bitmap at its smallest: with run containers, and no spare room. */
  static RoaringBitmap bitmapOf(int[] ids) {
    RoaringBitmap bitmap = RoaringBitmap.bitmapOf(ids);
    bitmap.runOptimize();
    bitmap.trim();
    return bitmap;
  }

  long fastPforBytes() {
    return packed.bytes();
  }

  long roaringBytes() {
    return Arrays.stream(bitmaps).mapToLong(RoaringBitmap::serializedSizeInBytes).sum();
  }

  /** The first word of the compressed form is the size. */
  @Override
  public int build(int[] ids) {
    return packed.pack(ids)[0];
  }

  @Override
  public int[] decode(int list) {
    return packed.decode(list);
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
  public long iterate(int list) {
    long sum = 0;
    for (IntIterator ids = bitmaps[list].getIntIterator(); ids.hasNext(); ) {
      sum += ids.next();
    }
    return sum;
  }

  @Override
  public long forEach(int list) {
    long[] sum = {0};
    bitmaps[list].forEach((int id) -> sum[0] += id);
    return sum[0];
  }

  @Override
  public long iterateDown(int list) {
    long sum = 0;
    for (IntIterator ids = bitmaps[list].getReverseIntIterator(); ids.hasNext(); ) {
      sum += ids.next();
    }
    return sum;
  }

  @Override
  public long contains(int list, int[] ids) {
    long sum = 0;
    for (int id : ids) {
      sum += bitmaps[list].contains(id) ? 1 : 0;
    }
    return sum;
  }

  @Override
  public long floor(int list, int[] ids) {
    long sum = 0;
    for (int id : ids) {
      sum += bitmaps[list].previousValue(id);
    }
    return sum;
  }

  @Override
  public long rank(int list, int[] ids) {
    long sum = 0;
    for (int id : ids) {
      sum += bitmaps[list].rank(id);
    }
    return sum;
  }

  @Override
  public int intersect(int list, int other) {
    return RoaringBitmap.and(bitmaps[list], bitmaps[other]).getCardinality();
  }

  @Override
  public int intersectionSize(int list, int other) {
    return RoaringBitmap.andCardinality(bitmaps[list], bitmaps[other]);
  }

  @Override
  public int unite(int list, int other) {
    return RoaringBitmap.or(bitmaps[list], bitmaps[other]).getCardinality();
  }

  @Override
  public int uniteAll() {
    return RoaringBitmap.or(bitmaps).getCardinality();
  }

  @Override
  public int subtract(int list, int other) {
    return RoaringBitmap.andNot(bitmaps[list], bitmaps[other]).getCardinality();
  }

  @Override
  public int symmetricDifference(int list, int other) {
    return RoaringBitmap.xor(bitmaps[list], bitmaps[other]).getCardinality();
  }
}
