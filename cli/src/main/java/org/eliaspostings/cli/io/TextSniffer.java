package org.eliaspostings.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells text from binary data, and one encoding from another, by a sample of bytes. */
final class TextSniffer {
  static final int HEAD_SIZE = 8192;
  static final Charset WESTERN = Charset.forName("windows-1252");

  /** UTF-32 comes first, since its little-endian mark starts with UTF-16's. */
  private static final List<Charset> WIDE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private static final Map<Pattern, String> SIGNATURES =
      Map.of(
          Pattern.compile("PK\\x03\\x04"), "a zip archive or an office file",
          Pattern.compile("%PDF-\\d"), "a PDF file",
          Pattern.compile("BZh\\d1AY&SY"), "bzip2 data",
          Pattern.compile("\\xfd7zXZ"), "xz data",
          Pattern.compile("\\x28\\xb5\\x2f\\xfd"), "Zstandard data",
          Pattern.compile("(?s).{257}ustar[ \\x00]{1,2}[0\\x00]"), "a tar archive");

  private TextSniffer() {}

  /** The Unicode encoding of a file's head, UTF-8 for any 8-bit text, or null for binary data. */
  static @Nullable Charset charset(byte[] head) {
    Charset marked = marked(head);
    if (marked != null) {
      return marked;
    }
    String narrow = new String(head, ISO_8859_1);
    if (signature(narrow) != null) {
      return null;
    }
    if (narrow.indexOf(0) >= 0) {
      return wideCharset(head);
    }
    // Random bytes hold about 10% control codes.
    return narrow.chars().filter(TextSniffer::isControl).count() * 20 <= head.length ? UTF_8 : null;
  }

  static boolean isMarked(byte[] head) {
    return marked(head) != null;
  }

  static String describeBinary(byte[] head) {
    String kind = signature(new String(head, ISO_8859_1));
    return "is " + (kind == null ? "binary data" : kind) + ", not text";
  }

  /** The likeliest code page of bytes that are not UTF-8. */
  static Charset codePage(byte[] bytes, int length) {
    int high = 0;
    int highPairs = 0;
    for (int i = 0; i < length; i++) {
      high += bytes[i] < 0 ? 1 : 0;
      highPairs += i > 0 && bytes[i] < 0 && bytes[i - 1] < 0 ? 1 : 0;
    }
    // Accents stand alone among ASCII letters, and the detector guesses wildly on a few of them.
    if (highPairs * 3 < high) {
      return WESTERN;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes, 0, length);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    // Cyrillic in lower case is the same in both, and the Windows page is far more common.
    if ("MACCYRILLIC".equals(name)) {
      name = "windows-1251";
    }
    boolean usable = name != null && !name.startsWith("UTF") && Charset.isSupported(name);
    return usable ? Charset.forName(name) : WESTERN;
  }

  private static @Nullable Charset marked(byte[] head) {
    for (Charset wide : WIDE) {
      if (startsWithMark(head, wide)) {
        return wide;
      }
    }
    return startsWithMark(head, UTF_8) ? UTF_8 : null;
  }

  private static boolean startsWithMark(byte[] head, Charset charset) {
    byte[] mark = "\ufeff".getBytes(charset);
    return head.length >= mark.length
        && ByteBuffer.wrap(head, 0, mark.length).equals(ByteBuffer.wrap(mark));
  }

  private static @Nullable String signature(String head) {
    return SIGNATURES.entrySet().stream()
        .filter(entry -> entry.getKey().matcher(head).lookingAt())
        .map(Map.Entry::getValue)
        .findAny()
        .orElse(null);
  }

  /** Of the wide encodings that give clean text, the one that gives the most ASCII. */
  private static @Nullable Charset wideCharset(byte[] head) {
    Charset best = null;
    long mostAscii = 0;
    for (Charset wide : WIDE) {
      CharBuffer text = CharBuffer.allocate(head.length);
      boolean whole = head.length < HEAD_SIZE;
      boolean valid = !wide.newDecoder().decode(ByteBuffer.wrap(head), text, whole).isError();
      long ascii = text.flip().chars().filter(c -> c < 0x80).count();
      boolean spaced = text.chars().anyMatch(c -> c == '\n' || c == '\r' || c == ' ');
      boolean plausible = spaced || ascii * 2 > text.length();
      if (valid && plausible && ascii > mostAscii && text.chars().noneMatch(c -> isControl(c))) {
        best = wide;
        mostAscii = ascii;
      }
    }
    return best;
  }

  /** Backspace to carriage return, Ctrl-Z and escape all occur in text. */
  private static boolean isControl(int c) {
    return c < '\b' || (c > '\r' && c < ' ' && c != 0x1a && c != 0x1b);
  }
}
