package org.eliaspostings.bench.list;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ListWorkTest {
  private static final ListSet SET =
      new ListSet(
          List.of(
              new int[] {7},
              new Random(1).ints(20_000, 0, 100_000).sorted().distinct().toArray(),
              IntStream.range(0, 150_000).filter(id -> id % 97 < 9).toArray(),
              IntStream.range(5000, 6000).toArray()));

  @ParameterizedTest
  @EnumSource
  void bothSidesGiveTheSameAnswers(ListWork.Kind kind) {
    ListWork work = new ListWork(kind, SET);
    assertEquals(work.run(new PeerLists(SET)), work.run(new EliasLists(SET)));
  }

  @Test
  void bothSidesReadTheSameArray(@TempDir Path folder) throws IOException {
    ListSet graph = ListSet.graph(1000, 3000);
    assertEquals(3000, graph.idCount());
    ArrayWork work = new ArrayWork(graph);
    assertEquals(
        work.peers(folder.resolve("peer")).stream().map(LongSupplier::getAsLong).toList(),
        work.ours(folder.resolve("ours")).stream().map(LongSupplier::getAsLong).toList());
  }

  @Test
  void countsAVarintForEachSizeAndGap() {
    assertEquals(1 + 5, new ListSet(List.of(new int[0], new int[] {0, 127, 255})).varintBytes());
  }
}
