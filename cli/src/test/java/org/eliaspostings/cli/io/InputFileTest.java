package org.eliaspostings.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputFileTest {
  private static final String WESTERN = "Zoë’s café, groß“ und naïve\nzwei\n";
  private static final String RUSSIAN =
      "Съешь же ещё этих мягких французских булок, да выпей чаю\n";

  private static InputFile open(byte[] bytes) throws IOException {
    return InputFile.of("in.txt", new ByteArrayInputStream(bytes));
  }

  private static String text(InputFile file, Charset encoding) throws IOException {
    StringWriter text = new StringWriter();
    file.text(encoding).transferTo(text);
    return text.toString();
  }

  private static String text(byte[] bytes) throws IOException {
    return text(open(bytes), null);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] join(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  private static void assertRefused(byte[] bytes, String cause) {
    String message = assertThrows(InputException.class, () -> text(bytes)).getMessage();
    assertTrue(message.startsWith("in.txt: ") && message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithOrWithoutAMarkOrGzip(String encoding) throws IOException {
    for (String text : List.of("7", WESTERN, "日本語の文\n", (RUSSIAN + "😀").repeat(3000))) {
      for (String mark : List.of("", "\ufeff")) {
        byte[] bytes = (mark + text).getBytes(encoding);
        assertEquals(text, text(bytes));
        assertEquals(text, text(gzip(bytes)));
      }
    }
  }

  static Stream<Arguments> codePages() {
    return Stream.of(
        arguments("windows-1252", WESTERN),
        arguments("windows-1251", RUSSIAN),
        arguments("Shift_JIS", "これは日本語の文章です。索引を小さくします。\n"));
  }

  @ParameterizedTest
  @MethodSource("codePages")
  void readsACodePageWhoseFirstByteComesEarlyOrLate(String encoding, String sample)
      throws IOException {
    for (int asciiLines : new int[] {0, 50_000}) {
      String text = "plain\n".repeat(asciiLines) + sample.repeat(2000);
      InputFile file = open(text.getBytes(encoding));
      assertTrue(text.equals(text(file, null)));
      assertEquals(Optional.of(Charset.forName(encoding)), file.guessedEncoding());
    }
  }

  @Test
  void keepsUtf8AroundAStrayByte() throws IOException {
    byte[] stray = join(new byte[] {'Z', 'o', (byte) 0xeb, ' '}, RUSSIAN.getBytes(UTF_8));
    assertEquals("Zoë " + RUSSIAN, text(stray));
  }

  @Test
  void takesTheEncodingThatIsNamed() throws IOException {
    Charset czech = Charset.forName("windows-1250");
    InputFile file = open("Dvořák".getBytes(czech));
    assertEquals("Dvořák", text(file, czech));
    assertEquals(Optional.empty(), file.guessedEncoding());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n", "\r\r\n"})
  void turnsEveryLineEndIntoOneNewline(String end) throws IOException {
    String text = "abcd\n\n".repeat(20_000);
    assertTrue(text.equals(text(text.replace("\n", end).getBytes(UTF_8))));
  }

  @Test
  void readsJoinedGzipMembersAndRefusesDamagedOnes() throws IOException {
    byte[] packed = gzip(WESTERN.getBytes(UTF_8));
    assertEquals(WESTERN + WESTERN, text(join(packed, packed)));
    assertRefused(Arrays.copyOf(packed, 5), "truncated");
    assertRefused(Arrays.copyOf(packed, packed.length - 3), "truncated");
    packed[packed.length - 6] ^= 1;
    assertRefused(packed, "damaged");
  }

  @Test
  void refusesBinaryData() {
    byte[] noise = new byte[3000];
    new Random(1).nextBytes(noise);
    assertRefused(noise, "is binary data, not text");
    assertRefused(new byte[] {1, 0, 0, 0, 50, 0, 0, 0}, "is binary data");
    assertRefused(new byte[64], "is binary data");
    assertRefused("PK\3\4 and more".getBytes(UTF_8), "the zip data is truncated");
    assertRefused("%PDF-1.7 and more".getBytes(UTF_8), "a PDF file");
  }

  @Test
  void limitsTheLengthOfALine() throws IOException {
    String longest = "a\n" + "x".repeat(InputFile.MAX_LINE_LENGTH);
    assertEquals(longest.length(), text(longest.getBytes(UTF_8)).length());
    assertRefused((longest + "x").getBytes(UTF_8), "line 2: longer than the limit of 10,000,000");
  }

  @Test
  void namesAMissingFileAndAFolder(@TempDir Path folder) {
    Path missing = folder.resolve("missing");
    assertEquals(
        missing + ": no such file or folder",
        assertThrows(InputException.class, () -> InputFile.open(missing)).getMessage());
    assertEquals(
        folder + ": is a folder, not a file",
        assertThrows(InputException.class, () -> InputFile.open(folder)).getMessage());
  }
}
