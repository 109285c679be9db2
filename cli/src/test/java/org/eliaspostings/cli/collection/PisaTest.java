package org.eliaspostings.cli.collection;

import static org.eliaspostings.cli.collection.CollectionIndex.TEXT_FIELD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.lucene.index.LeafReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PisaTest {
  @TempDir Path folder;

  private Path sample() throws IOException {
    write("freqs", 2, 3, 1, 0, 1, 9);
    write("sizes", 4, 3, 6, 10, 0);
    return write("docs", 1, 4, 2, 0, 2, 0, 1, 2);
  }

  @Test
  void readsListsAndLengthsAndPassesOverAnEmptyList() throws IOException {
    LeafReader segment = Indexed.segment(sample());
    assertEquals(
        Map.of("0", List.of(0, 3, 2, 1), "2", List.of(2, 9)), Indexed.lists(segment, TEXT_FIELD));
    assertEquals(List.of(3, 0, 10, 0), Indexed.norms(segment));
  }

  @Test
  void docsAloneGiveNeitherFreqsNorNorms() throws IOException {
    LeafReader segment = Indexed.segment(write("docs", 1, 9, 2, 0, 2));
    assertEquals(Map.of("0", List.of(0, 1, 2, 1)), Indexed.lists(segment, TEXT_FIELD));
    assertEquals(9, segment.maxDoc());
    assertFalse(segment.terms(TEXT_FIELD).hasFreqs());
    assertNull(segment.getNormValues(TEXT_FIELD));
  }

  @Test
  void listsKeepTheirNumbersThroughTheSort() throws IOException {
    int count = 20_000;
    IntStream lists = IntStream.range(0, count).flatMap(list -> IntStream.of(1, list));
    Path file = write("docs", IntStream.concat(IntStream.of(1, count), lists).toArray());
    Map<String, List<Integer>> expected = new TreeMap<>();
    IntStream.range(0, count).forEach(list -> expected.put("" + list, List.of(list, 1)));
    assertEquals(expected, Indexed.lists(Indexed.segment(file), TEXT_FIELD));
  }

  @Test
  void everyTruncationOfEveryFileIsRefused() throws IOException {
    for (String extension : List.of("docs", "freqs", "sizes")) {
      Path docs = sample();
      Path file = folder.resolve("test." + extension);
      byte[] bytes = Files.readAllBytes(file);
      for (int length = 1; length < bytes.length; length++) {
        Files.write(file, Arrays.copyOf(bytes, length));
        Indexed.assertRefused(docs, "truncated");
      }
    }
  }

  @Test
  void wrongDocsAreRefusedByName() throws IOException {
    Indexed.assertRefused(write("docs"), "is empty");
    Indexed.assertRefused(write("docs", 2, 0, 1), "not a PISA collection");
    Indexed.assertRefused(write("docs", 1, 0), "no documents");
    Indexed.assertRefused(write("docs", 1, -1), "4294967295 is over Lucene's limit");
    Indexed.assertRefused(write("docs", 1, 2_000_000_000), "need a heap");
    Indexed.assertRefused(write("docs", 1, 4, -1, 0), "a sequence of 4294967295 values");
    Indexed.assertRefused(write("docs", 1, 4, 0, 1, 4), "list 1: doc ID 4 is past");
    Indexed.assertRefused(write("docs", 1, 4, 2, 3, 3), "not increasing: 3 follows 3");
  }

  @Test
  void filesThatDisagreeAreRefusedByName() throws IOException {
    Path docs = sample();
    write("freqs", 1, 3, 0, 1, 9);
    Indexed.assertRefused(docs, "test.freqs: list 0 has 1 freqs for 2 docs");
    write("freqs", 2, 3, 0, 0, 1, 9);
    Indexed.assertRefused(docs, "a freq of 0");
    write("freqs", 2, 3, -1, 0, 1, 9);
    Indexed.assertRefused(docs, "a freq of 4294967295");
    write("sizes", 3, 1, 1, 1);
    Indexed.assertRefused(docs, "test.sizes: 3 lengths do not match");
    write("sizes", 4, 1, 1, 1, 1, 1);
    Indexed.assertRefused(docs, "more data follows");
  }

  private Path write(String extension, int... values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(values);
    return Files.write(folder.resolve("test." + extension), bytes.array());
  }
}
