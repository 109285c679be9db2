package org.eliaspostings.lucene.damage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOSupplier;
import org.eliaspostings.lucene.Elias104PostingsFormat;
import org.eliaspostings.lucene.model.Spread;

/** One file of a segment, which is damaged in one way after another. */
final class Specimen {
  /** Reads a segment in every way. */
  interface Reading {
    void read(FieldsProducer reader, Reports reports) throws IOException;

    /** Room for the longest skip table or block that a header may claim, in each of a few enums. */
    default long allowanceBytes() {
      return 4 << 20;
    }
  }

  private final Directory directory;
  private final IOSupplier<FieldsProducer> segment;
  final String name;
  final byte[] sound;

  /** Where the file's header ends. Lucene's code reads that, and trusts the length of its name. */
  final int start;

  /** Where its footer starts. */
  final int end;

  Specimen(Directory directory, IOSupplier<FieldsProducer> segment, String extension)
      throws IOException {
    this.directory = directory;
    this.segment = segment;
    name =
        Stream.of(directory.listAll())
            .filter(file -> file.endsWith("." + extension))
            .findFirst()
            .orElseThrow(() -> new AssertionError("the segment has no ." + extension));
    try (IndexInput in = directory.openInput(name, IOContext.READONCE)) {
      start = CodecUtil.readIndexHeader(in).length;
      sound = new byte[(int) in.length()];
      in.seek(0);
      in.readBytes(sound, 0, sound.length);
    }
    end = sound.length - CodecUtil.footerLength();
  }

  /** Returns so many keys for each round. Set {@code elias.seed} and {@code elias.rounds}. */
  static IntStream keys(int perRound) {
    int first = (int) (Long.getLong("elias.seed", 0) % 100_000) * perRound;
    return IntStream.range(first, first + Integer.getInteger("elias.rounds", 2) * perRound);
  }

  static IntStream bits(int fromByte, int toByte) {
    return IntStream.range(fromByte * Byte.SIZE, toByte * Byte.SIZE);
  }

  static byte[] withChecksum(byte[] bytes) {
    var checksum = new CRC32();
    checksum.update(bytes, 0, bytes.length - Long.BYTES);
    return ByteBuffer.wrap(bytes).putLong(bytes.length - Long.BYTES, checksum.getValue()).array();
  }

  byte[] flip(int bit) {
    byte[] bytes = sound.clone();
    bytes[bit >> 3] ^= (byte) (1 << (bit & 7));
    return bytes;
  }

  byte[] cut(int length) {
    return Arrays.copyOf(sound, length);
  }

  /** Flips a bit, or overwrites a stretch with zeros, ones or noise, as a failing disk might. */
  byte[] garble(int key) {
    var random = new Random(Spread.noise(key));
    int from = random.nextInt(start, end);
    int kind = random.nextInt(6);
    if (kind >= 4) {
      return flip(from * Byte.SIZE + random.nextInt(Byte.SIZE));
    }
    byte[] bytes = sound.clone();
    int to = Math.min(end, from + 1 + random.nextInt(1 << random.nextInt(6)));
    for (int i = from; i < to; i++) {
      bytes[i] = (byte) (kind < 2 ? -kind : random.nextInt());
    }
    return bytes;
  }

  void replace(byte[] bytes) throws IOException {
    directory.deleteFile(name);
    try (IndexOutput out = directory.createOutput(name, IOContext.DEFAULT)) {
      out.writeBytes(bytes, bytes.length);
    }
  }

  /** Checks that opening or {@code checkIntegrity} reports each damage. */
  void assertReported(IntStream keys, IntFunction<byte[]> damage) throws IOException {
    for (int key : keys.toArray()) {
      replace(damage.apply(key));
      assertThrows(
          IOException.class,
          () -> {
            try (FieldsProducer reader = segment.get()) {
              reader.checkIntegrity();
            }
          },
          "damage " + key);
    }
    replace(sound);
  }

  /**
   * Checks that each damage, with no checksum verified, gives wrong values or is reported as
   * corruption, in bounded memory. Returns the reports' messages.
   */
  Set<String> assertReadSafely(IntStream keys, IntFunction<byte[]> damage, Reading reading)
      throws IOException {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    var reports = new Reports();
    long before = threads.getCurrentThreadAllocatedBytes();
    try (FieldsProducer reader = segment.get()) {
      reading.read(reader, reports);
    }
    long limit = 2 * (threads.getCurrentThreadAllocatedBytes() - before) + reading.allowanceBytes();
    assertEquals(Set.of(), reports.messages(), "of the sound file");

    for (int key : keys.toArray()) {
      replace(damage.apply(key));
      before = threads.getCurrentThreadAllocatedBytes();
      try {
        read(reading, reports);
      } catch (IOException | RuntimeException | AssertionError e) {
        fail("damage " + key + " to " + name + " gave " + e, e);
      }
      long allocated = threads.getCurrentThreadAllocatedBytes() - before;
      // Vectors are boxed whenever their code is not compiled, so the scalar run bounds memory.
      if (Elias104PostingsFormat.decoder().equals("scalar")) {
        assertTrue(allocated < limit, "damage " + key + " made a reader allocate " + allocated);
      }
    }
    replace(sound);
    assertFalse(reports.messages().isEmpty(), "no damage was noticed");
    return reports.messages();
  }

  private void read(Reading reading, Reports reports) throws IOException {
    FieldsProducer reader;
    try {
      reader = segment.get();
    } catch (IOException onOpening) {
      return;
    }
    try (reader) {
      reading.read(reader, reports);
    }
  }
}
