package org.eliaspostings.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedInputTest {
  private static final byte[] TEXT = "a heron stands in the reeds\n".repeat(5).getBytes(UTF_8);

  private static byte[] read(byte[] packed) throws IOException {
    try (InputFile file = InputFile.of("in", new ByteArrayInputStream(packed))) {
      return file.bytes().readAllBytes();
    }
  }

  private static void assertRefused(byte[] packed, String cause) {
    String message = assertThrows(InputException.class, () -> read(packed)).getMessage();
    assertTrue(message.startsWith("in: ") && message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zst", "zip", "tar", "tar.gz", "gz.tar", "tar.zst"})
  void readsWhatIsInside(String ways) throws IOException {
    assertArrayEquals(TEXT, read(Packing.pack(ways, TEXT)));
    assertArrayEquals(new byte[0], read(Packing.pack(ways, new byte[0])));
  }

  @Test
  void readsUnixCompress() throws IOException {
    // Three codes of nine bits.
    assertEquals("abc", new String(read(HexFormat.of().parseHex("1f9d9061c48c01")), UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zst"})
  void readsJoinedStreamsAndRefusesALaterOneThatIsCutOrDamaged(String way) throws IOException {
    String packed = new String(Packing.pack(way, TEXT), ISO_8859_1);
    byte[] joined = packed.repeat(2).getBytes(ISO_8859_1);
    assertEquals(2 * TEXT.length, read(joined).length);
    for (int length = packed.length() + 1; length < joined.length; length++) {
      assertRefused(Arrays.copyOf(joined, length), " data is ");
    }
    for (int damage : new int[] {0, 'x'}) {
      joined[packed.length()] = (byte) damage;
      assertRefused(joined, " data is ");
    }
  }

  @Test
  void takesZerosAfterGzipForPadding() throws IOException {
    assertArrayEquals(TEXT, read(Arrays.copyOf(Packing.pack("gz", TEXT), 512)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bz2", "xz", "zst", "zip", "tar.gz"})
  void refusesAFileThatIsCutAnywhere(String ways) throws IOException {
    byte[] packed = Packing.pack(ways, TEXT);
    for (int length = Compression.MAGIC_LENGTH; length < packed.length; length += 3) {
      assertRefused(Arrays.copyOf(packed, length), " data is ");
    }
  }

  @Test
  void refusesATarThatIsCutBetweenMembers() throws IOException {
    byte[] tar = Packing.archive("tar", "a", TEXT, "b", TEXT);
    for (int length : new int[] {600, 1024, 1100}) {
      assertRefused(Arrays.copyOf(tar, length), "truncated");
    }
  }

  @Test
  void checksTheChecksumOfAZip() throws IOException {
    byte[] zip = Packing.pack("zip", TEXT);
    zip[new String(zip, ISO_8859_1).indexOf("PK\7\b") + 4] ^= 1;
    assertRefused(zip, "wrong checksum for a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "tar"})
  void takesOnlyAnArchiveOfOneFile(String format) throws IOException {
    assertArrayEquals(
        TEXT,
        read(Packing.archive(format, "d/", "", "d/._a", "x", "d/a", TEXT, "__MACOSX/a", "x")));
    assertRefused(Packing.archive(format, "a", TEXT, "b", TEXT), "several files (a, b)");
    assertRefused(Packing.archive(format, "d/", ""), "the archive is empty");
  }

  @Test
  void refusesOfficeFilesAndEndlessNesting() throws IOException {
    assertRefused(Packing.archive("zip", "[Content_Types].xml", "<a/>"), "office file");
    assertRefused(Packing.pack("gz.".repeat(9) + "gz", TEXT), "times over");
  }
}
