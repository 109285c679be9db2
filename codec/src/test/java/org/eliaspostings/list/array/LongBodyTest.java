package org.eliaspostings.list.array;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.eliaspostings.list.PostingList;
import org.eliaspostings.list.PostingListArray;
import org.eliaspostings.list.PostingListArrayBuilder;
import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.StoredList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only arrays of gigabytes reach, without writing one. */
class LongBodyTest {
  @Test
  void readsAcrossWindows(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    int[][] lists =
        Stream.generate(() -> random.ints(1 + random.nextInt(1 << random.nextInt(10)), 0, 1 << 20))
            .map(ids -> ids.sorted().distinct().toArray())
            .limit(1000)
            .toArray(int[][]::new);
    PostingListArrayBuilder builder = PostingListArray.builder();
    Stream.of(lists).map(PostingList::of).forEach(builder::add);
    byte[] bytes = builder.build().toByteArray();
    assertTrue(bytes.length > 20 << 12);
    ArrayHeader header = ArrayHeader.read(ByteBuffer.wrap(bytes));
    try (FileChannel file = FileChannel.open(Files.write(folder.resolve("array"), bytes))) {
      StoredArray array = new StoredArray(header, Body.map(file, header, 12));
      ArrayReader reader = new ArrayReader(array, 0, fault -> fault);
      for (int[] ids : lists) {
        StoredList list = reader.next();
        int last = list.pageCount() - 1;
        assertArrayEquals(
            Arrays.copyOfRange(ids, 256 * last, ids.length),
            Arrays.copyOfRange(new PageReader().view(list, last), 1, 1 + list.pageSize(last)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"65536, 1", "65537, 2", "131072, 2", "131075, 4"})
  void doublesTheSpansAsTheBodyGrows(int chunks, int chunksASpan) {
    SpanSums sums = new SpanSums();
    int[] expected = new int[(chunks - 1) / chunksASpan + 1];
    ByteBuffer chunk = ByteBuffer.allocate(SpanSums.CHUNK_BYTES);
    int crc = SpanSums.term(0, chunk);
    for (int i = 0; i < chunks; i++) {
      sums.add(chunk.clear());
      expected[i / chunksASpan] += crc * (2 * i + 1);
    }
    long bytes = (long) chunks * SpanSums.CHUNK_BYTES;
    assertArrayEquals(expected, sums.toArray());
    assertEquals(expected.length, SpanSums.spanCount(bytes));
    assertEquals(chunksASpan * SpanSums.CHUNK_BYTES, 1 << SpanSums.spanShift(bytes));
  }
}
