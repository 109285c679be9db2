package org.eliaspostings.cli.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.eliaspostings.cli.Main;
import org.eliaspostings.codes.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input far past a limit gets one line that states the limit, in a heap that could not hold it. */
class LimitsIT {
  private static final String HEAP = "-Xmx96m";
  private static final int ENDLESS_MEGABYTES = 1000;

  @TempDir Path folder;

  @Test
  void aLineOfText() throws Exception {
    assertRefused("10,000,000", "", "compare", endless("a.txt.gz", "", "word "));
  }

  @Test
  void aJsonString() throws Exception {
    Path file = endless("a.jsonl.gz", "{\"text\": \"", "word ");
    assertRefused("10,000,000", "", "compare", file, "--field", "text");
  }

  @Test
  void aCellWhoseQuoteNeverCloses() throws Exception {
    Path file = endless("a.csv.gz", "id,text\n1,\"", "some words\n");
    assertRefused("limit", "", "compare", file, "--field", "text");
    assertRefused("limit", "", "encode", file, "--column", "id", "-o", "list");
  }

  @Test
  void anId() throws Exception {
    assertRefused("line 2", "", "encode", endless("a.txt.gz", "1\n", "9"), "-o", "list");
  }

  @Test
  void aCiffMessageAndTerm() throws Exception {
    String gigabyte = "8080808004";
    assertRefused("limit of 1048576", "", "compare", endless("a.ciff.gz", hex(gigabyte), "x"));
    String headerAndList = "0408011001" + "8080808006" + "0a";
    Path file = endless("b.ciff.gz", hex(headerAndList + gigabyte), "x");
    assertRefused("limit of 32000", "", "compare", file);
  }

  @Test
  void aUnaryRun() throws Exception {
    String limit = Integer.toString(Codes.MAX_UNARY_RUN);
    assertRefused(limit, "", "code", "unary", Long.MAX_VALUE);
    String ones = ("1".repeat(1 << 10) + "\n").repeat(Codes.MAX_UNARY_RUN / 1000);
    assertRefused(limit, ones, "code", "unary", "--decode", "-");
  }

  @Test
  void aBigInteger() throws Exception {
    String limit = Integer.toString(Codes.MAX_BIG_INTEGER_BITS);
    assertRefused(limit, "", "code", "delta", "--decode", "0".repeat(30) + "1".repeat(31));
  }

  private static String hex(String digits) {
    return new String(HexFormat.of().parseHex(digits), ISO_8859_1);
  }

  /** Writes a start and then a gigabyte of one piece, as gzip members that take little room. */
  private Path endless(String name, String start, String piece) throws IOException {
    byte[] megabyte = gzip(piece.repeat((1 << 20) / piece.length()));
    Path file = folder.resolve(name);
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(gzip(start + piece));
      for (int i = 0; i < ENDLESS_MEGABYTES; i++) {
        out.write(megabyte);
      }
    }
    return file;
  }

  private static byte[] gzip(String text) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(ISO_8859_1));
    }
    return packed.toByteArray();
  }

  private void assertRefused(String cause, String input, Object... arguments) throws Exception {
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            HEAP,
            "-XX:TieredStopAtLevel=1",
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.util.logging.config.file=/dev/null",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    Object[] command = Stream.concat(java, Stream.of(arguments)).toArray();
    Outcome outcome = Outcome.of(folder, Map.of(), input, command);
    assertEquals(1, outcome.status(), outcome.err());
    assertEquals(1, outcome.err().lines().count(), outcome.err());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }
}
