package org.eliaspostings.list;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;
import org.eliaspostings.Coding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamagedArrayTest {
  private static final int HEADER_BYTES = 17;
  private static final int CHUNK_BYTES = 4096;

  /** Returns the message, which is the same for each way of opening that checks everything. */
  private static String refusal(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    String message =
        assertThrows(CorruptListException.class, () -> PostingListArray.wrap(buffer)).getMessage();
    assertEquals(0, buffer.position());
    assertThrows(CorruptListException.class, () -> PostingListArray.fromByteArray(bytes));
    assertEquals(
        message,
        assertThrows(
                CorruptListException.class,
                () -> PostingListArray.readFrom(new ByteArrayInputStream(bytes)))
            .getMessage());
    return message;
  }

  private static int crc(byte[] bytes, int from, int to) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, from, to - from);
    return (int) crc.getValue();
  }

  private static ByteBuffer numbers(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] withHeaderChecksum(byte[] array) {
    numbers(array).putInt(HEADER_BYTES - 4, crc(array, 0, HEADER_BYTES - 4));
    return array;
  }

  private static int bodyEnd(byte[] array) {
    return HEADER_BYTES + (int) numbers(array).getLong(5);
  }

  private static byte[] withChecksums(byte[] array) {
    int end = bodyEnd(array);
    for (int chunk = 0, at = HEADER_BYTES; at < end; chunk++, at += CHUNK_BYTES) {
      int crc = crc(array, at, Math.min(end, at + CHUNK_BYTES));
      numbers(array).putInt(end + 4 * chunk, crc * (2 * chunk + 1));
    }
    return array;
  }

  @Test
  void reportsEveryFlippedBitAndEveryTruncation() {
    Random random = new Random(1);
    List<Sample> lists = new ArrayList<>();
    for (int size : new int[] {0, 1, 3, 40, 0, 260, 2}) {
      lists.add(Sample.draw(random, size, size == 3));
    }
    byte[] array = new Samples(lists).build().toByteArray();
    for (int bit = 0; bit < 8 * array.length; bit++) {
      byte[] flipped = array.clone();
      flipped[bit / 8] ^= (byte) (1 << bit % 8);
      refusal(flipped);
    }
    for (int length = 0; length < array.length; length++) {
      assertTrue(refusal(Arrays.copyOf(array, length)).contains("cut short"));
    }
  }

  @Test
  void mapsNoFileOfAnotherLength(@TempDir Path folder) throws IOException {
    byte[] array = Samples.draw(new Random(1), 70, 0).build().toByteArray();
    for (int length : new int[] {0, 5, array.length - 1, array.length + 1}) {
      byte[] bytes = Arrays.copyOf(array, length);
      Path file = Files.write(folder.resolve("array" + length), bytes);
      assertThrows(CorruptListException.class, () -> PostingListArray.map(file));
      assertThrows(CorruptListException.class, () -> PostingListArray.fromByteArray(bytes));
    }
  }

  @Test
  void namesANewerVersionAndTheOtherKind() {
    byte[] array = PostingListArray.builder().build().toByteArray();
    assertTrue(
        assertThrows(CorruptListException.class, () -> PostingList.fromByteArray(array))
            .getMessage()
            .endsWith("it starts like an array of posting lists"));
    assertTrue(refusal(PostingList.of(1).toByteArray()).endsWith("it starts like a posting list"));
    array[0] = (byte) 0xA2;
    String message = refusal(withHeaderChecksum(array));
    assertTrue(message.contains("version 2") && message.contains("up to version 1"), message);
  }

  @Test
  void believesNoFalseSizeOrLength() {
    byte[] array = PostingListArray.builder().add(PostingList.of(1)).build().toByteArray();
    for (int size : new int[] {-1, 0, 65, 70_000, Integer.MAX_VALUE}) {
      byte[] forged = array.clone();
      numbers(forged).putInt(1, size);
      assertTrue(refusal(withHeaderChecksum(forged)).contains("malformed"));
    }
    for (long length : new long[] {-1, 0, 8, 1 << 30, Long.MAX_VALUE}) {
      byte[] forged = array.clone();
      numbers(forged).putLong(5, length);
      refusal(withHeaderChecksum(forged));
    }
  }

  @Test
  void readsLazilyWhatIsIntactAndRefusesTheRest() {
    Samples samples = Samples.draw(new Random(2), 1500, 30);
    byte[] array = samples.build().toByteArray();
    assertTrue(array.length > 4 * CHUNK_BYTES);
    Random random = new Random(3);
    int read = 0;
    for (int at = HEADER_BYTES; at < array.length; at += 1 + random.nextInt(CHUNK_BYTES / 4)) {
      byte[] damaged = array.clone();
      damaged[at] ^= (byte) (1 + random.nextInt(255));
      PostingListArray lazy = PostingListArray.wrapLazily(ByteBuffer.wrap(damaged));
      int refused = 0;
      for (int i = 0; i < lazy.size(); i++) {
        try {
          assertEquals(samples.lists().get(i).ids().length, lazy.listSize(i));
          samples.assertHeld(i, lazy.get(i));
          read++;
        } catch (CorruptListException e) {
          assertTrue(e.getMessage().contains("checksum of bytes"), e.getMessage());
          refused++;
        }
      }
      assertTrue(refused > 0);
      assertThrows(CorruptListException.class, lazy::checkIntegrity);
    }
    assertTrue(read > 1000);
  }

  @Test
  void findsLaterDamageWhenAskedToCheck() {
    byte[] array = Samples.draw(new Random(2), 20, 0).build().toByteArray();
    PostingListArray opened = PostingListArray.wrap(ByteBuffer.wrap(array));
    array[HEADER_BYTES]++;
    assertThrows(CorruptListException.class, opened::checkIntegrity);
    assertThrows(CorruptListException.class, () -> opened.get(0));
  }

  @Test
  void refusesOrReadsConsistentlyWhateverHasValidChecksums() {
    int opened = 0;
    int refused = 0;
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      int count = seed % 5 == 0 ? 70 : 1 + random.nextInt(12);
      byte[] array = Samples.draw(random, count, 50 * (seed % 3)).build().toByteArray();
      int body = bodyEnd(array) - HEADER_BYTES;
      for (int i = 0; i < 100; i++) {
        byte[] forged = array.clone();
        // Blocks and tables lie at the end, where one byte means most.
        int back = random.nextInt(Math.min(body, i % 2 == 0 ? 60 : body));
        forged[bodyEnd(array) - 1 - back] ^=
            (byte) (i % 3 == 0 ? random.nextInt(256) : 1 << random.nextInt(8));
        if (readsConsistently(withChecksums(forged))) {
          opened++;
        } else {
          refusal(forged);
          refused++;
        }
      }
    }
    assertTrue(opened > 100 && refused > 100, opened + " opened, " + refused + " refused");
  }

  /** Tries every list, and tells whether none was refused. Nothing else may be thrown. */
  private static boolean readsConsistently(byte[] bytes) {
    PostingListArray lazy = PostingListArray.wrapLazily(ByteBuffer.wrap(bytes));
    Iterator<PostingList> inOrder = lazy.iterator();
    boolean isWhole = true;
    for (int i = 0; i < lazy.size(); i++) {
      try {
        PostingList list = lazy.get(i);
        assertEquals(list.size(), lazy.listSize(i));
        // The builder refuses IDs and freqs that are out of order or out of range.
        Sample content = new Sample(list.toArray(), list.hasFreqs() ? list.toFreqArray() : null);
        assertEquals(content.build(Coding.ADAPTIVE), isWhole ? inOrder.next() : list);
      } catch (CorruptListException e) {
        isWhole = false;
      }
    }
    return isWhole;
  }
}
