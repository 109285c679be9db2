package org.eliaspostings.bench.list;

import java.util.Arrays;
import me.lemire.integercompression.FastPFOR;
import me.lemire.integercompression.IntCompressor;
import me.lemire.integercompression.SkippableComposition;
import me.lemire.integercompression.VariableByte;
import me.lemire.integercompression.differential.Delta;

/** A set of lists as JavaFastPFOR holds them: gaps in FastPFOR, and what is left in varints. */
final class FastPforLists {
  private final IntCompressor fastPfor =
      new IntCompressor(new SkippableComposition(new FastPFOR(), new VariableByte()));
  private final int[][] packed;

  FastPforLists(ListSet set) {
    packed = set.lists().stream().map(this::pack).toArray(int[][]::new);
  }

  int[] pack(int[] ids) {
    int[] gaps = ids.clone();
    Delta.delta(gaps);
    return fastPfor.compress(gaps);
  }

  long bytes() {
    return Arrays.stream(packed).mapToLong(words -> (long) Integer.BYTES * words.length).sum();
  }

  int[] decode(int list) {
    int[] ids = fastPfor.uncompress(packed[list]);
    if (ids.length > 0) {
      Delta.fastinverseDelta(ids);
    }
    return ids;
  }
}
