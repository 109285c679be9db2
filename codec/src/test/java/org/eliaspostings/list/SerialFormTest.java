package org.eliaspostings.list;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eliaspostings.Coding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerialFormTest {
  private static final int OFFSET = 3;

  private final Random random = new Random(5);
  private final List<Sample> samples =
      IntStream.of(0, 1, 0, 0, 256, 20_000, 3, 257, 0)
          .mapToObj(size -> Sample.draw(random, size, size % 2 == 0))
          .toList();

  private byte[] backToBack() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(new byte[OFFSET]);
    for (Sample sample : samples) {
      sample.build(Coding.ADAPTIVE).writeTo(out);
    }
    return out.toByteArray();
  }

  @Test
  void readsListsBackToBackFromEveryKindOfBuffer(@TempDir Path folder) throws IOException {
    byte[] bytes = backToBack();
    ByteBuffer mapped;
    try (FileChannel file = FileChannel.open(Files.write(folder.resolve("lists"), bytes))) {
      mapped = file.map(FileChannel.MapMode.READ_ONLY, 0, bytes.length);
    }
    for (ByteBuffer buffer :
        List.of(
            ByteBuffer.wrap(bytes).position(OFFSET),
            ByteBuffer.wrap(bytes).position(OFFSET).slice().order(ByteOrder.LITTLE_ENDIAN),
            ByteBuffer.wrap(bytes).asReadOnlyBuffer().position(OFFSET),
            ByteBuffer.allocateDirect(bytes.length).put(bytes).position(OFFSET),
            mapped.position(OFFSET))) {
      List<PostingList> lists = samples.stream().map(s -> PostingList.wrap(buffer)).toList();
      assertEquals(0, buffer.remaining());
      buffer.limit(0);
      for (int i = 0; i < lists.size(); i++) {
        samples.get(i).assertHeldBy(lists.get(i));
      }
    }
  }

  @Test
  void readsListsBackToBackFromAStreamThatTrickles() throws IOException {
    InputStream in =
        new ByteArrayInputStream(backToBack(), OFFSET, Integer.MAX_VALUE - OFFSET) {
          @Override
          public synchronized int read(byte[] into, int at, int length) {
            return super.read(into, at, Math.min(length, 7));
          }
        };
    InputStream plain = new BufferedInputStream(in, 1);
    for (Sample sample : samples) {
      sample.assertHeldBy(PostingList.readFrom(plain));
    }
    assertEquals(-1, plain.read());
  }

  @Test
  void writesTheSameBytesToABufferAsToAStream() throws IOException {
    byte[] expected = backToBack();
    ByteBuffer buffer = ByteBuffer.allocate(expected.length).position(OFFSET);
    samples.forEach(sample -> sample.build(Coding.ADAPTIVE).writeTo(buffer));
    assertArrayEquals(expected, buffer.array());
    assertThrows(BufferOverflowException.class, () -> PostingList.of().writeTo(buffer));
  }

  @Test
  void copiesAnArrayButNotABuffer() {
    byte[] bytes = PostingList.of(1, 2, 30).toByteArray();
    PostingList copied = PostingList.fromByteArray(bytes);
    PostingList wrapped = PostingList.wrap(ByteBuffer.wrap(bytes));
    Arrays.fill(bytes, (byte) 0);
    Arrays.fill(copied.toByteArray(), (byte) 0);
    assertArrayEquals(new int[] {1, 2, 30}, copied.toArray());
    assertArrayEquals(bytes, wrapped.toByteArray());
  }

  @Test
  void costsFewBytesForATinyList() {
    assertEquals(7, PostingList.of().serializedSize());
    assertEquals(8, PostingList.of(0).serializedSize());
    assertTrue(PostingList.of(3, 7, 8, 1000).serializedSize() <= 12);
  }
}
