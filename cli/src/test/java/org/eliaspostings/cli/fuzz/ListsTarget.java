package org.eliaspostings.cli.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.eliaspostings.list.CorruptListException;
import org.eliaspostings.list.PostingCursor;
import org.eliaspostings.list.PostingList;

/**
 * An input is a list's body. It gets a sound length and checksum, which a fuzzer would never find,
 * and is also read as it is. A list that opens must answer every query consistently.
 */
final class ListsTarget implements FuzzTarget {
  private static final int FIRST_BYTE = 0xB1;
  private static final int MORE_DIGITS = 64;

  @Override
  public List<byte[]> seeds() {
    List<IntUnaryOperator> shapes =
        List.of(
            i -> i,
            i -> 2 * i + i / 3,
            i -> 700 * i + i * i % 600,
            i -> i + i / 40 * 900,
            i -> i + i / 2 % 3 + 3 * i + (i / 3 << 18));
    List<byte[]> seeds = new ArrayList<>();
    for (IntUnaryOperator shape : shapes) {
      for (int size : new int[] {1, 30, 300}) {
        int[] ids = IntStream.range(0, size).map(shape).toArray();
        int[] freqs = IntStream.of(ids).map(id -> id % 7 == 0 ? 1 + id % 5 : 1).toArray();
        seeds.add(bodyOf(PostingList.of(ids)));
        seeds.add(bodyOf(PostingList.of(ids, freqs)));
      }
    }
    seeds.add(bodyOf(PostingList.of(IntStream.range(5, 8500).toArray())));
    return seeds;
  }

  @Override
  public boolean accepts(byte[] input) throws IOException {
    accepts(input, PostingList::readFrom);
    return accepts(framed(input), in -> PostingList.fromByteArray(in.readAllBytes()));
  }

  private interface Opener {
    PostingList open(ByteArrayInputStream in) throws IOException;
  }

  private static boolean accepts(byte[] bytes, Opener opener) throws IOException {
    PostingList list;
    try {
      list = opener.open(new ByteArrayInputStream(bytes));
    } catch (CorruptListException refused) {
      return false;
    }
    check(list);
    return true;
  }

  private static void check(PostingList list) {
    int[] ids = list.toArray();
    int[] freqs = list.toFreqArray();
    assertArrayEquals(ids, list.stream().toArray());
    assertEquals(list, list.hasFreqs() ? PostingList.of(ids, freqs) : PostingList.of(ids));
    PostingCursor cursor = list.cursor();
    for (int i = 0; i < ids.length; i += 1 + i / 2) {
      assertEquals(ids[i], cursor.advance(i == 0 ? 0 : ids[i - 1] + 1));
      assertEquals(i, cursor.index());
      assertEquals(freqs[i], cursor.freq());
      assertEquals(ids[i], list.get(i));
      assertEquals(i + 1, list.rank(ids[i]));
      assertTrue(list.contains(ids[i]));
    }
    if (ids.length > 0) {
      assertEquals(ids[ids.length - 1], list.last());
    }
    PostingList some = PostingList.copyOf(IntStream.of(ids).filter(id -> id % 3 == 0).iterator());
    assertEquals(some, PostingList.intersection(list, some));
    assertArrayEquals(ids, PostingList.union(some, list).toArray());
    assertEquals(ids.length - some.size(), PostingList.difference(list, some).size());
  }

  private static byte[] bodyOf(PostingList list) {
    byte[] bytes = list.toByteArray();
    int lastDigit = 1;
    while ((bytes[lastDigit] & MORE_DIGITS) != 0) {
      lastDigit++;
    }
    return Arrays.copyOfRange(bytes, lastDigit + 1, bytes.length - Integer.BYTES);
  }

  private static byte[] framed(byte[] body) {
    ByteBuffer list = ByteBuffer.allocate(body.length + 16).order(ByteOrder.LITTLE_ENDIAN);
    list.put((byte) FIRST_BYTE);
    int rest = body.length;
    do {
      int digit = rest % MORE_DIGITS + (rest >= MORE_DIGITS ? MORE_DIGITS : 0);
      list.put((byte) (Integer.bitCount(digit) % 2 == 0 ? digit | 0x80 : digit));
      rest /= MORE_DIGITS;
    } while (rest > 0);
    var checksum = new CRC32C();
    checksum.update(list.put(body).array(), 0, list.position());
    return Arrays.copyOf(list.putInt((int) checksum.getValue()).array(), list.position());
  }
}
