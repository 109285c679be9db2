package org.eliaspostings.lucene.postings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.PageBuffer;
import org.junit.jupiter.api.Test;

class FrontierTest {
  private record Pair(int freq, long norm) {
    boolean beats(Pair other) {
      return !equals(other) && freq >= other.freq && Long.compareUnsigned(norm, other.norm) <= 0;
    }
  }

  @Test
  void keepsExactlyThePairsThatNoneBeats() {
    var random = new Random(1);
    var page = new Frontier();
    var group = new Frontier();
    for (int round = 0; round < 200; round++) {
      List<Pair> all = new ArrayList<>();
      for (int pages = 0; pages < 3; pages++) {
        int start = all.size();
        for (int left = 1 + random.nextInt(40); left > 0; left--) {
          var pair = new Pair(1 + random.nextInt(1 << random.nextInt(7)), random.nextInt(24) - 4);
          all.add(pair);
          page.add(pair.freq(), pair.norm());
        }
        group.addAll(page);
        assertEquals(unbeaten(all.subList(start, all.size())), written(page));
      }
      assertEquals(unbeaten(all), written(group));
    }
  }

  private static List<Pair> unbeaten(List<Pair> pairs) {
    return pairs.stream()
        .filter(pair -> pairs.stream().noneMatch(other -> other.beats(pair)))
        .distinct()
        .sorted(Comparator.comparingInt(Pair::freq))
        .toList();
  }

  private static List<Pair> written(Frontier frontier) {
    var out = new BitSink();
    frontier.writeAndClear(out);
    var in = new PageBuffer();
    System.arraycopy(out.bytes(), 0, in.prepare(out.byteLength()), 0, out.byteLength());
    List<Pair> pairs = new ArrayList<>();
    var last = new Pair(0, 0);
    for (long left = in.readGamma(); left > 0; left--) {
      int freq = last.freq() + (int) in.readGamma();
      last = new Pair(freq, last.norm() + (in.readGamma() - 1 << 2) + in.read(2) + 1);
      pairs.add(last);
    }
    return pairs;
  }
}
