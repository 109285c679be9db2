package org.eliaspostings.list;

import static org.eliaspostings.list.PostingList.MAX_ID;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.IntStream;
import org.eliaspostings.Coding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostingListArrayTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 63, 64, 65, 128, 300})
  void holdsWhatWasAdded(int count) {
    for (int seed = 0; seed < 12; seed++) {
      Samples samples = Samples.draw(new Random(seed), count, 50 * (seed % 3));
      samples.assertHeldBy(samples.build());
    }
  }

  @Test
  void givesListsThatAnswerEveryQuery() {
    Samples samples = Samples.draw(new Random(1), 300, 50);
    PostingListArray array = samples.build();
    for (int i = 0; i < array.size(); i++) {
      Sample sample = samples.lists().get(i);
      PostingList original = sample.build(Coding.ADAPTIVE);
      sample.assertHeldBy(array.get(i));
      assertEquals(original, array.get(i));
      assertEquals(original.hashCode(), array.get(i).hashCode());
      assertArrayEquals(original.toByteArray(), array.get(i).toByteArray());
    }
  }

  /** A block's fields are widest when it is full of such lists. */
  @Test
  void holdsTheLargestValues() {
    int[] spread =
        IntStream.range(0, 32).map(i -> i == 31 ? MAX_ID : i % 2 + (i / 2 << 26)).toArray();
    int[] freqs = IntStream.range(0, 32).map(i -> i % 3 == 0 ? Integer.MAX_VALUE : 1).toArray();
    for (Sample sample :
        List.of(
            new Sample(spread, freqs),
            new Sample(new int[] {MAX_ID}, new int[] {Integer.MAX_VALUE}),
            new Sample(new int[] {0, MAX_ID}, null),
            new Sample(IntStream.rangeClosed(MAX_ID - 99, MAX_ID).toArray(), null))) {
      Samples samples = new Samples(Collections.nCopies(65, sample));
      samples.assertHeldBy(PostingListArray.fromByteArray(samples.build().toByteArray()));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 200})
  void savesAndLoadsInEveryWay(int count) throws IOException {
    Samples samples = Samples.draw(new Random(2), count, 50);
    PostingListArray array = samples.build();
    byte[] bytes = array.toByteArray();
    assertEquals(bytes.length, array.serializedSize());
    PostingListArray copied = PostingListArray.fromByteArray(bytes);
    PostingListArray mapped = PostingListArray.map(Files.write(folder.resolve("array"), bytes));
    bytes[bytes.length / 2]++;
    samples.assertHeldBy(copied);
    samples.assertHeldBy(mapped);

    ByteArrayOutputStream out = new ByteArrayOutputStream();
    mapped.writeTo(out);
    out.write(7);
    InputStream in = new ByteArrayInputStream(out.toByteArray());
    samples.assertHeldBy(PostingListArray.readFrom(in));
    assertEquals(7, in.read());

    ByteBuffer buffer = ByteBuffer.allocateDirect(3 + 3 * bytes.length - 1).position(3);
    array.writeTo(buffer);
    mapped.writeTo(buffer);
    assertThrows(BufferOverflowException.class, () -> array.writeTo(buffer));
    ByteBuffer both = buffer.flip().position(3).asReadOnlyBuffer();
    samples.assertHeldBy(PostingListArray.wrap(both));
    samples.assertHeldBy(PostingListArray.wrapLazily(both));
    assertEquals(0, both.remaining());
  }

  @Test
  void spansSectionsAndMapsThemInConstantHeap() throws IOException {
    int count = 3 * 65_536 + 1;
    PostingListArrayBuilder builder = PostingListArray.builder();
    IntStream.range(0, count).forEach(i -> builder.add(PostingList.of(i, 2 * i + 1)));
    Path file = Files.write(folder.resolve("array"), builder.build().toByteArray());
    PostingListArray.map(file).get(0);
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = thread.getCurrentThreadAllocatedBytes();
    PostingListArray array = PostingListArray.map(file);
    assertTrue(thread.getCurrentThreadAllocatedBytes() - before < 20_000);
    IntStream.range(0, count)
        .parallel()
        .filter(i -> i % 7 == 0 || i % 65_536 == 0 || i % 65_536 == 65_535)
        .forEach(i -> assertArrayEquals(new int[] {i, 2 * i + 1}, array.get(i).toArray()));
    int next = 0;
    for (PostingList list : array) {
      assertEquals(next++, list.first());
    }
    assertEquals(count, next);
  }

  @Test
  void takesLessThanVarintsForASparseGraph() {
    Random random = new Random(3);
    PostingListArrayBuilder builder = PostingListArray.builder();
    long varintBytes = 0;
    for (int node = 0; node < 10_000; node++) {
      int[] ids = random.ints(random.nextInt(4) / 3 * 2, 0, 128_000).sorted().distinct().toArray();
      builder.add(PostingList.of(ids));
      varintBytes++;
      for (int i = 0; i < ids.length; i++) {
        int gap = ids[i] - (i == 0 ? 0 : ids[i - 1]);
        varintBytes += gap < 1 << 7 ? 1 : gap < 1 << 14 ? 2 : 3;
      }
    }
    assertTrue(builder.build().serializedSize() < 0.7 * varintBytes);
  }

  @Test
  void readsALongListInPlace() {
    PostingList list = Sample.draw(new Random(4), 100_000, true).build(Coding.GAMMA);
    PostingListArray array = PostingListArray.builder().add(list).build();
    assertArrayEquals(list.toByteArray(), array.get(0).toByteArray());
    byte[] bytes = array.toByteArray();
    PostingList opened = PostingListArray.wrap(ByteBuffer.wrap(bytes)).get(0);
    // A copy would not notice this.
    Arrays.fill(bytes, (byte) 0);
    assertThrows(CorruptListException.class, opened::toArray);
  }

  @Test
  void comparesByItsLists() {
    PostingListArray array = PostingListArray.builder().add(PostingList.of(1, 2)).build();
    PostingList gamma = PostingList.builder(Coding.GAMMA).add(1).add(2).build();
    PostingListArray same = PostingListArray.builder().add(gamma).build();
    assertEquals(array, same);
    assertEquals(array.hashCode(), same.hashCode());
    assertNotEquals(array, PostingListArray.builder().add(PostingList.of(1, 3)).build());
    assertNotEquals(array, PostingListArray.builder().add(gamma).add(PostingList.of()).build());
    assertEquals("1 list in " + array.serializedSize() + " bytes", array.toString());
  }

  @Test
  void refusesMisuse() {
    PostingListArrayBuilder builder = PostingListArray.builder().add(PostingList.of(1));
    assertThrows(NullPointerException.class, () -> builder.add(null));
    PostingListArray array = builder.build();
    assertThrows(IllegalStateException.class, builder::build);
    assertThrows(IllegalStateException.class, () -> builder.add(PostingList.of()));
    for (int index : new int[] {-1, 1, 64}) {
      assertThrows(IndexOutOfBoundsException.class, () -> array.get(index));
      assertThrows(IndexOutOfBoundsException.class, () -> array.listSize(index));
    }
    Iterator<PostingList> lists = array.iterator();
    lists.next();
    assertThrows(NoSuchElementException.class, lists::next);
  }
}
