package org.eliaspostings.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One odd byte changes nothing but itself. */
class OddBytesTest {
  private static final String MIXED = "η λίμνη το πρωί\ncafé crème über\n山の上の家 😀 end\n";
  private static final String RUSSIAN = "Съешь же ещё этих мягких французских булок\n";

  private final List<String> notes = new ArrayList<>();

  private String text(byte[] bytes, Charset encoding) throws IOException {
    try (InputFile file = InputFile.of("in", new ByteArrayInputStream(bytes))) {
      StringWriter text = new StringWriter();
      file.text(encoding).transferTo(text);
      Notes collected = new Notes();
      file.noteEncoding(collected);
      collected.sayTo(notes::add);
      return text.toString();
    }
  }

  private static byte[] splice(byte[] bytes, int from, int to, byte... insert) {
    return ByteBuffer.allocate(bytes.length - (to - from) + insert.length)
        .put(bytes, 0, from)
        .put(insert)
        .put(bytes, to, bytes.length - to)
        .array();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"one two\nthree\n", "four\n", "alpha\nbeta\ngamma\n", "1\n22\n333\n", MIXED})
  void readsUtf8WithANulAtAnyOffset(String text) throws IOException {
    byte[] clean = text.getBytes(UTF_8);
    for (int at = 0; at <= clean.length; at++) {
      for (int nuls : new int[] {1, 2, 40}) {
        byte[] bytes = splice(clean, at, at, new byte[nuls]);
        if (at == clean.length || (clean[at] & 0xc0) != 0x80) {
          assertEquals(new String(bytes, UTF_8), text(bytes, null), nuls + " at " + at);
        }
      }
    }
  }

  @Test
  void readsACodePageWithANulAtAnyOffset() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] clean = RUSSIAN.repeat(3).getBytes(cyrillic);
    for (int at = 0; at <= clean.length; at++) {
      byte[] bytes = splice(clean, at, at, (byte) 0);
      assertEquals(new String(bytes, cyrillic), text(bytes, null));
    }
  }

  @Test
  void readsACutCharacterAsUtf8Would() throws IOException {
    byte[] clean = MIXED.getBytes(UTF_8);
    for (int at = 0; at < clean.length; at++) {
      if ((clean[at] & 0xc0) == 0x80) {
        byte[] bytes = splice(clean, at, clean.length, ("\n" + MIXED).getBytes(UTF_8));
        assertEquals(new String(bytes, UTF_8), text(bytes, null));
      }
    }
    assertTrue(notes.getFirst().contains("broken characters (1)"), notes.getFirst());
  }

  @Test
  void keepsUtf8LongAfterADamagedSpot() throws IOException {
    String rest = "plain\n".repeat(20_000) + MIXED;
    for (String spot :
        List.of("cut \u00e5\u00b1\n", "\u00f1\u00fa\u00e5\u00f8\u00fc\u00e6\u00e5\n")) {
      byte[] bytes = splice(rest.getBytes(UTF_8), 0, 0, spot.getBytes(ISO_8859_1));
      assertTrue(text(bytes, null).endsWith("\n" + rest));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\ufeff"})
  void keepsTheNeighboursOfHalfAPairInUtf16(String mark) throws IOException {
    byte[] clean = (mark + "one two\nthree\n").getBytes(UTF_16LE);
    int at = 2 * (mark.length() + 7);
    assertEquals(
        "one two\ufffd\nthree\n", text(splice(clean, at, at, (byte) 0x3d, (byte) 0xd8), null));
  }

  @Test
  void alwaysObeysANamedEncoding() throws IOException {
    assertEquals("a\0b\0", text("ab".getBytes(UTF_16LE), UTF_8));
    assertEquals("山の上", text("山の上".getBytes(UTF_16BE), UTF_16BE));
    assertEquals("one two", text("one two".getBytes(UTF_16LE), UTF_16));
    assertEquals("\1\2\0\3", text(new byte[] {1, 2, 0, 3}, UTF_8));
    assertEquals(List.of(), notes);
    assertEquals("Ã©", text("\ufeffé".getBytes(UTF_8), ISO_8859_1));
    assertEquals(
        List.of("in: has the byte-order mark of UTF-8, but was read as ISO-8859-1"), notes);
  }

  @Test
  void aBinaryHeaderBeforeLettersIsNoText() throws IOException {
    byte[] dense = ("\2\0\0\0\0\0\0\0\7\0\0\0:0\0\0\1\0\0\0" + "f".repeat(8192)).getBytes(UTF_8);
    try (InputFile file = InputFile.of("in", new ByteArrayInputStream(dense))) {
      assertFalse(file.isText(null));
    }
  }
}
