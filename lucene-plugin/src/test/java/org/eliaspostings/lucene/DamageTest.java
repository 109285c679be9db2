package org.eliaspostings.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.zip.CRC32;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.model.FieldModel;
import org.eliaspostings.lucene.model.ModelSegment;
import org.eliaspostings.lucene.model.Occurrences;
import org.eliaspostings.lucene.model.Spread;
import org.eliaspostings.lucene.model.TermModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Flips each bit of a small segment, and cuts each file at each length. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamageTest {
  /** The dictionary's one block ends in our term metadata, which is longer than this. */
  private static final int TERM_METADATA_BYTES = 40;

  /** Room for the longest skip table that a header may claim, in each of a few enums. */
  private static final long ALLOCATION_ALLOWANCE = 4 << 20;

  /** Of the longest header. Lucene's code reads those, and trusts the length of their name. */
  private static final int HEADER_BYTES =
      CodecUtil.indexHeaderLength("Elias104Positions", "Elias104");

  private static final int GARBLINGS_PER_ROUND = 1000;

  private final Directory directory = new ByteBuffersDirectory();
  private final FieldModel field = new FieldModel(FieldKind.EVERYTHING, terms());
  private final ModelSegment segment;

  DamageTest() throws IOException {
    segment = new ModelSegment(directory, new Elias104PostingsFormat(), field);
  }

  /** Every mode and kind of list, in as few bytes as possible. */
  private static Map<String, TermModel> terms() {
    Map<String, TermModel> terms = new TreeMap<>();
    Occurrences flat = Occurrences.of(Spread.ZERO, 4);
    for (Spread spread : Spread.values()) {
      TermModel term = TermModel.of(20, spread, 10);
      terms.put("short " + spread, spread == Spread.DENSE ? term : term.with(flat));
    }
    terms.put("tiny", TermModel.inDocs(9).with(flat));
    Spread[] pages = {Spread.DENSE, Spread.RARE, Spread.CONSTANT};
    terms.put(
        "with groups",
        TermModel.withGaps(8200, i -> i < 768 ? pages[i / 256].value(4, i) : 0)
            .withFreqs(i -> i % 1000 == 0 ? 3 : 1)
            .with(flat));
    IntBinaryOperator rare = (doc, nth) -> Spread.RARE.value(4, nth) % 3;
    terms.put(
        "with position pages",
        TermModel.inDocs(3, 700).withFreqs(i -> 150).with(new Occurrences(rare, rare, rare, rare)));
    return terms;
  }

  @ParameterizedTest
  @ValueSource(strings = {"edm", "edo", "epo", "epa", "tim", "tip", "tmd"})
  void everyFlippedBitIsReported(String extension) throws IOException {
    byte[] sound = read(extension);
    for (int bit = 0; bit < sound.length * Byte.SIZE; bit++) {
      replace(extension, flip(sound, bit));
      assertReported("bit " + bit);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"edm", "edo", "epo", "epa", "tim", "tip", "tmd"})
  void everyWrongLengthIsReported(String extension) throws IOException {
    byte[] sound = read(extension);
    for (int length = 0; length < sound.length + 20; length++) {
      if (length != sound.length) {
        replace(extension, Arrays.copyOf(sound, length));
        assertReported("length " + length);
      }
    }
  }

  private void assertReported(String damage) {
    assertThrows(
        IOException.class,
        () -> {
          try (FieldsProducer reader = segment.open()) {
            reader.checkIntegrity();
          }
        },
        damage);
  }

  @ParameterizedTest
  @ValueSource(strings = {"edm", "edo", "epo", "epa", "tmd"})
  void aNewerVersionIsRefusedByName(String extension) throws IOException {
    byte[] bytes = read(extension);
    // A header has the length of its name, the name, and a big-endian version.
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    int name = text.indexOf(extension.equals("tmd") ? "Elias104Terms" : "Elias104");
    ByteBuffer file = ByteBuffer.wrap(bytes).putInt(name + bytes[name - 1], 99);
    var checksum = new CRC32();
    checksum.update(bytes, 0, bytes.length - Long.BYTES);
    replace(extension, file.putLong(bytes.length - Long.BYTES, checksum.getValue()).array());

    var refusal = assertThrows(IndexFormatTooNewException.class, segment::open);
    assertEquals(99, refusal.getVersion());
    assertTrue(refusal.getMessage().contains(fileName(extension)), refusal.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"edo", "epo", "epa", "tim"})
  void anUnverifiedFlippedBitGivesWrongValuesOrAnIoException(String extension) throws IOException {
    byte[] sound = read(extension);
    int end = sound.length - CodecUtil.footerLength();
    int start = extension.equals("tim") ? end - TERM_METADATA_BYTES : 0;
    assertReadSafely(
        extension, start * Byte.SIZE, end * Byte.SIZE, bit -> flip(sound, bit), "bit ");
  }

  /** Set {@code elias.seed} and {@code elias.rounds} for more. */
  @ParameterizedTest
  @ValueSource(strings = {"edo", "epo", "epa"})
  void unverifiedGarbageGivesWrongValuesOrAnIoException(String extension) throws IOException {
    byte[] sound = read(extension);
    int first = (int) (Long.getLong("elias.seed", 0) % 1_000_000) * GARBLINGS_PER_ROUND;
    int count = Integer.getInteger("elias.rounds", 2) * GARBLINGS_PER_ROUND;
    assertReadSafely(extension, first, first + count, key -> garble(sound, key), "garbling ");
  }

  /** Among these garblings is a page whose docs lie far outside the caller's bit set. */
  @Test
  void docsOutsideABitSetGiveAnIoException() throws IOException {
    byte[] sound = read("edo");
    assertReadSafely("edo", 26_650, 26_700, key -> garble(sound, key), "garbling ");
  }

  private void assertReadSafely(
      String extension, int from, int to, IntFunction<byte[]> damage, String label)
      throws IOException {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertEquals(0, readEverything());
    long limit = threads.getCurrentThreadAllocatedBytes() - before + ALLOCATION_ALLOWANCE;

    int reported = 0;
    for (int key = from; key < to; key++) {
      replace(extension, damage.apply(key));
      before = threads.getCurrentThreadAllocatedBytes();
      try {
        reported += readEverything();
      } catch (RuntimeException | AssertionError e) {
        fail(label + key + " gave " + e, e);
      }
      long allocated = threads.getCurrentThreadAllocatedBytes() - before;
      assertTrue(allocated < limit, label + key + " made a reader allocate " + allocated);
    }
    assertTrue(reported > 0, "no damage was noticed");
  }

  /** Reads each term in each way, and returns how many of those reported damage. */
  private int readEverything() throws IOException {
    FieldsProducer reader;
    try {
      reader = segment.open();
    } catch (IOException inHeader) {
      return 0;
    }
    try (reader) {
      int reported = 0;
      TermsEnum terms = reader.terms(field.name()).iterator();
      while (terms.next() != null) {
        for (DamagedWalk walk : DamagedWalk.values()) {
          reported += walk.isStoppedByDamage(terms) ? 1 : 0;
        }
      }
      return reported;
    }
  }

  private static byte[] flip(byte[] sound, int bit) {
    byte[] bytes = sound.clone();
    bytes[bit >> 3] ^= (byte) (1 << (bit & 7));
    return bytes;
  }

  /** Overwrites a stretch with zeros, ones or noise, as a failing disk might. */
  private static byte[] garble(byte[] sound, int key) {
    var random = new Random(Spread.noise(key));
    byte[] bytes = sound.clone();
    int start = random.nextInt(HEADER_BYTES, bytes.length);
    int end = Math.min(bytes.length, start + 1 + random.nextInt(1 << random.nextInt(6)));
    int kind = random.nextInt(4);
    for (int i = start; i < end; i++) {
      bytes[i] = (byte) (kind < 2 ? -kind : random.nextInt());
    }
    return bytes;
  }

  private static String fileName(String extension) {
    return "_0_Elias104." + extension;
  }

  private byte[] read(String extension) throws IOException {
    try (IndexInput in = directory.openInput(fileName(extension), IOContext.READONCE)) {
      byte[] bytes = new byte[(int) in.length()];
      in.readBytes(bytes, 0, bytes.length);
      return bytes;
    }
  }

  private void replace(String extension, byte[] bytes) throws IOException {
    directory.deleteFile(fileName(extension));
    try (IndexOutput out = directory.createOutput(fileName(extension), IOContext.DEFAULT)) {
      out.writeBytes(bytes, bytes.length);
    }
  }
}
