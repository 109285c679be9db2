package org.eliaspostings.list;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.eliaspostings.Coding;
import org.eliaspostings.list.format.ListDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedListTest {
  /** A list of few bytes for its size, so that all its bits can be tried. */
  private static byte[] list(int size) {
    int[] ids = IntStream.range(0, size).map(i -> i < 300 ? 9 * i + i % 7 : 3000 + i).toArray();
    return PostingList.of(ids, IntStream.of(ids).map(id -> id < 99 ? 2 : 1).toArray())
        .toByteArray();
  }

  /** Returns the message, which is the same for each way of opening. */
  private static String refusal(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    String message =
        assertThrows(CorruptListException.class, () -> PostingList.wrap(buffer)).getMessage();
    assertEquals(0, buffer.position());
    assertThrows(CorruptListException.class, () -> PostingList.fromByteArray(bytes));
    assertEquals(
        message,
        assertThrows(
                CorruptListException.class,
                () -> PostingList.readFrom(new ByteArrayInputStream(bytes)))
            .getMessage());
    return message;
  }

  private static byte[] withChecksum(byte[] list) {
    CRC32C crc = new CRC32C();
    crc.update(list, 0, list.length - 4);
    ByteBuffer.wrap(list)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(list.length - 4, (int) crc.getValue());
    return list;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 40, 257, 8193})
  void reportsEveryFlippedBitAndEveryTruncation(int size) {
    byte[] list = list(size);
    for (int bit = 0; bit < 8 * list.length; bit++) {
      // Bytes that follow must not make up for a length that has grown.
      byte[] flipped = Arrays.copyOf(list, list.length + bit % 2 * 5000);
      flipped[bit / 8] ^= (byte) (1 << bit % 8);
      refusal(flipped);
      assertThrows(
          CorruptListException.class, () -> PostingList.wrapLazily(ByteBuffer.wrap(flipped)));
    }
    for (int length = 0; length < list.length; length++) {
      assertTrue(refusal(Arrays.copyOf(list, length)).contains("cut short"));
    }
    byte[] longer = Arrays.copyOf(list, list.length + 1);
    assertThrows(CorruptListException.class, () -> PostingList.fromByteArray(longer));
  }

  @Test
  void namesANewerVersion() {
    byte[] list = list(3);
    list[0] = (byte) 0xB2;
    String message = refusal(withChecksum(list));
    assertTrue(message.contains("version 2") && message.contains("up to version 1"), message);
    assertTrue(refusal(new byte[] {'1', ',', '2'}).startsWith("not a posting list"));
  }

  @ParameterizedTest
  @CsvSource({
    "b1 7f7f7f7f7f 80 00000000, cut short",
    "b1 7f7f7f7f7f 01 00000000, length is not valid",
    "b1 85 feffffff0f 00000000, size is not valid",
    "b1 02 0000 00000000, bytes follow"
  })
  void allocatesNothingByAFalseLengthOrSize(String hex, String cause) {
    byte[] bytes = withChecksum(HexFormat.of().parseHex(hex.replace(" ", "")));
    assertTrue(refusal(bytes).contains(cause), refusal(bytes));
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = thread.getCurrentThreadAllocatedBytes();
    refusal(bytes);
    assertTrue(thread.getCurrentThreadAllocatedBytes() - before < 500_000);
  }

  @Test
  void refusesOrReadsConsistentlyWhateverHasAValidChecksum() {
    int opened = 0;
    int refused = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int size = seed % 10 == 0 ? 8300 : 1 + random.nextInt(700);
      byte[] list = Sample.draw(random, size, seed % 3 == 0).build(Coding.ADAPTIVE).toByteArray();
      for (int i = 0; i < 100; i++) {
        byte[] forged = list.clone();
        int at = random.nextInt(Math.min(list.length - 4, i % 2 == 0 ? 40 : Integer.MAX_VALUE));
        forged[at] ^= (byte) (i % 3 == 0 ? random.nextInt(256) : 1 << random.nextInt(8));
        PostingList read;
        try {
          read = PostingList.fromByteArray(withChecksum(forged));
        } catch (CorruptListException e) {
          refused++;
          assertThrows(
              CorruptListException.class,
              () -> PostingList.wrapLazily(ByteBuffer.wrap(forged)).toArray());
          continue;
        }
        opened++;
        assertConsistent(read);
      }
    }
    assertTrue(opened > 100 && refused > 100, opened + " opened, " + refused + " refused");
  }

  @Test
  void opensLazilyAndThrowsAtEachQueryThatReachesABadPage() {
    int[] ids = IntStream.range(0, 40 * 256).map(i -> 50 * i + i % 47).toArray();
    byte[] bytes = PostingList.of(ids).toByteArray();
    ListDescription.Page bad = new ListDescription(ByteBuffer.wrap(bytes)).page(20);
    bytes[bad.offset() + bad.bytes() - 2] ^= 1;
    assertTrue(refusal(withChecksum(bytes)).contains("malformed"));

    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    PostingList list = PostingList.wrapLazily(buffer);
    assertEquals(bytes.length, buffer.position());
    assertEquals(ids[5000], list.ceiling(ids[4999] + 1));
    assertEquals(ids[6000], list.get(6000));
    int id = bad.firstId() + 1;
    PostingCursor cursor = list.cursor();
    List<Executable> queries =
        List.of(
            list::toArray,
            list::hashCode,
            () -> list.contains(id),
            () -> list.floor(id),
            () -> list.rank(id),
            () -> list.get(20 * 256),
            () -> list.range(0, Integer.MAX_VALUE),
            () -> list.stream().sum(),
            () -> list.descendingIterator().skip(ids.length),
            () -> cursor.advance(id),
            () -> cursor.advance(id),
            () -> PostingList.union(list, PostingList.of(1)),
            () -> PostingList.union(list, PostingList.of(PostingList.MAX_ID)),
            () -> PostingList.unionSize(list, list, list),
            () -> PostingList.intersects(list, PostingList.of(id)));
    queries.forEach(query -> assertThrows(CorruptListException.class, query));
    assertEquals(ids[0], cursor.next());
  }

  /** Decoders read a mantissa of 33 bits as one of 1 bit, and a search must see the same IDs. */
  @Test
  void searchesAPageWhoseValuesOverflow() {
    // Gamma of order 0, with the prefixes 1, 33 zeros and 1, and 1; then 33 zero bits.
    byte[] bytes = HexFormat.of().parseHex("b10b06" + "20000000800100000000" + "00000000");
    PostingList list = PostingList.fromByteArray(withChecksum(bytes));
    assertArrayEquals(new int[] {0, 2, 3}, list.toArray());
    assertEquals(2, list.ceiling(1));
    assertEquals(3, list.cursor().advance(3));
    assertEquals(2, list.rank(2));
    assertEquals(2, list.get(1));
  }

  private static void assertConsistent(PostingList list) {
    Sample content = new Sample(list.toArray(), list.hasFreqs() ? list.toFreqArray() : null);
    content.assertHeldBy(list);
    // The builder refuses IDs and freqs that are out of order or out of range.
    assertArrayEquals(content.ids(), content.build(Coding.GAMMA).toArray());
  }
}
