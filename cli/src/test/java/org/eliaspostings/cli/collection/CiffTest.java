package org.eliaspostings.cli.collection;

import static org.eliaspostings.cli.collection.CollectionIndex.ID_FIELD;
import static org.eliaspostings.cli.collection.CollectionIndex.TEXT_FIELD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.apache.lucene.index.LeafReader;
import org.eliaspostings.cli.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CiffTest {
  @TempDir Path folder;

  private static byte[] sample() throws IOException {
    return new CiffFile(3, 3, 3)
        .list("zebra", 0, 2, 2, 1)
        .list("unused")
        .list("äpfel", 1, 5, 1, 7)
        .document(2, "WSJ-1", 8)
        .document(0, "WSJ-9", 2)
        .document(1, "WSJ-1", 5)
        .bytes();
  }

  @Test
  void readsListsNamesAndLengthsInAnyOrder() throws IOException {
    for (byte[] bytes : List.of(sample(), gzip(sample()), xz(sample()))) {
      LeafReader segment = Indexed.segment(write(bytes));
      assertEquals(
          Map.of("zebra", List.of(0, 2, 2, 1), "äpfel", List.of(1, 5, 2, 7)),
          Indexed.lists(segment, TEXT_FIELD));
      assertEquals(
          Map.of("WSJ-1", List.of(1, 1, 2, 1), "WSJ-9", List.of(0, 1)),
          Indexed.lists(segment, ID_FIELD));
      assertEquals("WSJ-9", segment.storedFields().document(0).get(ID_FIELD));
      assertEquals(List.of(2, 5, 8), Indexed.norms(segment));
    }
  }

  @Test
  void readsRandomCollectionsThatSpanManyBuffers() throws IOException {
    Random random = new Random(5);
    int terms = 400;
    CiffFile file = new CiffFile(terms, 0, 100_000);
    Map<String, List<Integer>> expected = new TreeMap<>();
    for (int term = 0; term < terms; term++) {
      int[] coded = new int[2 * (term % 100 == 0 ? 30_000 : 1 + random.nextInt(300))];
      List<Integer> list = new ArrayList<>();
      for (int i = 0, doc = 0; i < coded.length; i += 2) {
        coded[i] = 1 + random.nextInt(3);
        coded[i + 1] = 1 + random.nextInt(1 << random.nextInt(12));
        doc += coded[i];
        list.addAll(List.of(doc, coded[i + 1]));
      }
      String name = Long.toString(random.nextLong(), 36);
      file.list(name, coded);
      expected.put(name, list);
    }
    assertEquals(expected, Indexed.lists(Indexed.segment(write(file.bytes())), TEXT_FIELD));
  }

  @Test
  void aPartialExportEndsAtItsLastDocument() throws IOException {
    CiffFile file =
        new CiffFile(1, 2, 2_000_000_000)
            .list("", 1, Integer.MAX_VALUE, 2, 1)
            .document(0, "no postings", 9)
            .document(1, "", 0);
    LeafReader segment = Indexed.segment(write(file.bytes()));
    assertEquals(
        Map.of("", List.of(1, Integer.MAX_VALUE, 3, 1)), Indexed.lists(segment, TEXT_FIELD));
    assertEquals(List.of(0, 1, 0, 1), Indexed.norms(segment));
    assertNull(segment.storedFields().document(1).get(ID_FIELD));
  }

  @Test
  void isRecognisedByNameOrByContent() throws IOException {
    assertTrue(Ciff.matches(Files.write(folder.resolve("export"), sample())));
    assertTrue(Ciff.matches(Files.write(folder.resolve("export.gz"), gzip(sample()))));
    assertTrue(Ciff.matches(Files.writeString(folder.resolve("broken.CIFF"), "")));
    assertTrue(Ciff.matches(Files.writeString(folder.resolve("broken.ciff.xz"), "")));
    assertFalse(Ciff.matches(Files.writeString(folder.resolve("notes"), "éééé\n")));
    assertFalse(Ciff.matches(Files.writeString(folder.resolve("empty"), "")));
    assertFalse(Ciff.matches(Files.createDirectory(folder.resolve("folder.ciff"))));
  }

  @Test
  void everyTruncationIsRefused() throws IOException {
    Indexed.assertRefused(write(new byte[0]), "is empty");
    for (byte[] bytes : List.of(sample(), gzip(sample()))) {
      for (int length = 2; length < bytes.length; length++) {
        Indexed.assertRefused(write(Arrays.copyOf(bytes, length)), "truncated");
      }
    }
  }

  @Test
  void aFlippedBitGivesASoundIndexOrARefusal() throws IOException {
    int refused = 0;
    for (int bit = 0; bit < 8 * sample().length; bit++) {
      byte[] bytes = sample();
      bytes[bit / 8] ^= (byte) (1 << bit % 8);
      try {
        Indexed.segment(write(bytes));
      } catch (InputException e) {
        refused++;
      }
    }
    // CIFF has no checksum, so a flip inside a term or a freq is still a valid file.
    assertTrue(refused > sample().length);
  }

  @Test
  void wrongValuesAreRefusedByName() throws IOException {
    refuses(oneList().list("a", 1, 1, 2, 1), "list 1 ('a'): doc ID 3 is past the document count");
    refuses(oneList().list("a", 2, 1, Integer.MAX_VALUE, 1), "doc ID 2147483649 is past");
    refuses(oneList().list("a", 1, 1, 0, 1), "doc ID 1 is repeated");
    refuses(oneList().list("a", 2, 1, -1, 1), "a docid is -1, which is negative");
    refuses(oneList().list("a", 2, 0), "a tf of 0");
    refuses(oneList().listWithDf("a", 2, 0, 1), "df is 2, but the list has 1");
    refuses(oneList().list("a", 0, 1).raw(0), "more data follows");
    refuses(new CiffFile(2, 0, 3).list("a", 0, 1).list("a", 1, 1), "'a' has two lists");
    refuses(new CiffFile(0, 1, 1).document(1, "d", 1), "doc ID 1 is past");
    refuses(new CiffFile(0, 1, 1).document(0, "d", -4), "doclength is -4");
    refuses(new CiffFile(0, 2, 2).document(1, "d", 1).document(1, "d", 1), "1 has two records");
    refuses(new CiffFile(0, 0, 0), "no documents");
    refuses(new CiffFile(0, 0, Integer.MAX_VALUE), "total_docs is 2147483647, over the limit");
    Indexed.assertRefused(write(new byte[] {2, 8, 2}), "version 2 is not supported");
  }

  @Test
  void wrongLengthsAreRefusedWithoutAllocating() throws IOException {
    Indexed.assertRefused(write(new byte[] {-1, -1, -1, -1, 7}), "over the limit of 1048576");
    refuses(oneList().raw(0x80, 0x80, 0x80, 0x80, 0x10), "4294967296 bytes is over the limit");
    refuses(oneList().raw(0xf0, 0xff, 0xff, 0xff, 7, 0x10, 1), "truncated");
    refuses(oneList().raw(9, 0x0a, 0xff, 0xff, 0xff, 0xff, 7), "over the limit of 32000");
    refuses(oneList().raw(3, 0x22, 0x7f, 0, 0, 0), "runs past the end of its message");
    refuses(oneList().raw(2, 0x08, 1, 0), "field 1 has the wrong protobuf wire type");
    refuses(new CiffFile(Integer.MAX_VALUE, 2_000_000_000, 0), "truncated");
    refuses(new CiffFile(1, 0, 2_000_000_001).list("a", 2_000_000_000, 1), "need a heap");
  }

  @Test
  void theLongestTermIsAccepted() throws IOException {
    String term = "x".repeat(CiffMessages.MAX_STRING_BYTES);
    Path file = write(new CiffFile(1, 1, 1).list(term, 0, 1).document(0, term, 1).bytes());
    assertEquals(Map.of(term, List.of(0, 1)), Indexed.lists(Indexed.segment(file), TEXT_FIELD));
    refuses(oneList().list(term + "x", 0, 1), "a term of 32001 bytes");
  }

  private static CiffFile oneList() throws IOException {
    return new CiffFile(1, 0, 3);
  }

  private void refuses(CiffFile file, String cause) throws IOException {
    Indexed.assertRefused(write(file.bytes()), cause);
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("test.ciff"), bytes);
  }

  private static byte[] xz(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new XZCompressorOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
