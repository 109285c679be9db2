package org.eliaspostings.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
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
          Pattern.compile("(?s).{257}ustar[ \\x00]{1,2}[0\\x00]"), "a tar archive",
          Pattern.compile("7z\\xbc\\xaf"), "a 7z archive",
          Pattern.compile("Rar!\\x1a\\x07"), "a RAR archive",
          Pattern.compile("\\x04\\x22\\x4d\\x18"), "LZ4 data",
          Pattern.compile("PAR1\\x15"), "a Parquet file",
          Pattern.compile("ARROW1\\x00"), "an Arrow file",
          Pattern.compile("SQLite format 3\\x00"), "an SQLite database",
          Pattern.compile("\\xd0\\xcf\\x11\\xe0"), "an office file");

  /** Fewer bytes above 127 than this do not tell one code page from another. */
  private static final int MIN_HIGH_BYTES = 5;

  private TextSniffer() {}

  /** The Unicode encoding of a file's head, UTF-8 for any 8-bit text, or null for binary data. */
  static @Nullable Charset charset(byte[] head) {
    Charset marked = marked(head);
    if (marked != null) {
      return marked;
    }
    if (signature(head) != null) {
      return null;
    }
    String narrow = new String(head, ISO_8859_1);
    if (narrow.indexOf(0) < 0) {
      // Random bytes hold about 10% control codes.
      long controls = count(narrow, TextSniffer::isControl);
      return controls <= Math.max(head.length < 4 ? 0 : 1, head.length / 20) ? UTF_8 : null;
    }
    Charset wide = wideCharset(head);
    return wide != null ? wide : hasOnlyStrayNuls(narrow) ? UTF_8 : null;
  }

  /** Whether a head is clean text in an encoding that the user named. */
  static boolean isTextIn(byte[] head, Charset encoding) {
    return signature(head) == null && isClean(new String(head, encoding));
  }

  /** Whether wide text has too little ASCII to be sure of its encoding. */
  static boolean isDoubtful(byte[] head, Charset detected) {
    return !detected.equals(UTF_8)
        && marked(head) == null
        && !isMostlyAscii(new String(head, detected));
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
    if (highPairs * 3 < high || high < MIN_HIGH_BYTES) {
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

  /** The encoding that a byte-order mark declares. */
  static @Nullable Charset marked(byte[] head) {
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

  /** What kind of binary file starts like this, if it is a well-known one. */
  static @Nullable String signature(byte[] head) {
    String start = new String(head, ISO_8859_1);
    return SIGNATURES.entrySet().stream()
        .filter(entry -> entry.getKey().matcher(start).lookingAt())
        .map(Map.Entry::getValue)
        .findAny()
        .orElse(null);
  }

  /** Of the wide encodings that give clean text, the one that gives the most ASCII. */
  private static @Nullable Charset wideCharset(byte[] head) {
    Charset best = null;
    long mostAscii = 0;
    for (Charset wide : WIDE) {
      String text = new String(head, wide);
      long ascii = count(text, c -> c < 0x80);
      if (ascii > mostAscii
          && isClean(text)
          && (isMostlyAscii(text) || hasWideBlanks(head, text))) {
        best = wide;
        mostAscii = ascii;
      }
    }
    return best;
  }

  /**
   * Any two bytes of 8-bit text make some wide character, and a stray NUL can make a wide space. In
   * text that is really wide, the bytes that look like blanks mostly belong to wide ones.
   */
  private static boolean hasWideBlanks(byte[] head, String text) {
    String narrow = new String(head, UTF_8);
    long nuls = count(narrow, c -> c == 0);
    long blanks = count(narrow, TextSniffer::isBlank);
    long wideBlanks = count(text, TextSniffer::isBlank);
    if (wideBlanks == 0) {
      return false;
    }
    if (10 * (count(narrow, TextSniffer::isFlaw) - nuls) < narrow.length()) {
      return nuls > 1 && 2 * wideBlanks > blanks;
    }
    // Chinese has few blanks, and as many bytes that look like one by chance.
    return 2 * wideBlanks >= blanks || (nuls > 2 && 16 * blanks < head.length);
  }

  /** A run of NULs, as a crash leaves in a log, counts as one. */
  private static boolean hasOnlyStrayNuls(String narrow) {
    String text = narrow.replaceAll("\\x00+", "\0");
    // A binary header may stand before bytes that all look like letters, as in a dense bitmap.
    if (count(text.substring(0, Math.min(text.length(), 16)), TextSniffer::isControl) > 3) {
      return false;
    }
    long odd = count(text, TextSniffer::isControl);
    return odd == 1
        ? text.length() >= 4
        : 16 * odd <= text.length() && odd <= Math.max(8, text.length() / 100);
  }

  private static boolean isClean(String text) {
    int tolerated = text.length() < 8 ? 0 : 1 + text.length() / 200;
    return count(text, TextSniffer::isFlaw) <= tolerated;
  }

  private static boolean isMostlyAscii(String text) {
    return 2 * count(text, c -> c < 0x80) > text.length();
  }

  private static long count(String text, IntPredicate which) {
    return text.chars().filter(which).count();
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\n' || c == '\r';
  }

  private static boolean isFlaw(int c) {
    return c == 0xfffd || isControl(c);
  }

  /** Backspace to carriage return, Ctrl-Z and escape all occur in text. */
  private static boolean isControl(int c) {
    return c < '\b' || (c > '\r' && c < ' ' && c != 0x1a && c != 0x1b);
  }
}
