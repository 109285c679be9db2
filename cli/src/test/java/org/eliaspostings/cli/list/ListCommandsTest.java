package org.eliaspostings.cli.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.eliaspostings.cli.Run.elias;
import static org.eliaspostings.cli.Run.withInput;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.eliaspostings.Coding;
import org.eliaspostings.cli.Run;
import org.eliaspostings.list.PostingList;
import org.eliaspostings.list.PostingListBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListCommandsTest {
  private static final byte[] LIST = PostingList.of(0, 12, 1000, PostingList.MAX_ID).toByteArray();

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static byte[] encode(byte[] text, String... options) {
    Object[] args =
        Stream.concat(Stream.of("encode", "-", "-o", "-"), Stream.of(options)).toArray();
    Run run = withInput(text, args);
    assertEquals(0, run.status(), run.err());
    return run.bytes();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }

  @ParameterizedTest
  @EnumSource(Coding.class)
  void writesWhatTheLibraryWritesAndReadsItBack(Coding coding) throws IOException {
    int[] ids = IntStream.range(0, 9000).map(i -> i * i).toArray();
    String text = IntStream.of(ids).mapToObj(id -> id + "\n").collect(Collectors.joining());
    PostingListBuilder expected = PostingList.builder(coding);
    IntStream.of(ids).forEach(expected::add);
    Path list = folder.resolve("ids.elias");
    String code = coding.name().toLowerCase(Locale.ROOT);

    assertEquals("", elias("encode", file("ids.txt", text), "-o", list, "--code", code).out());
    assertArrayEquals(expected.build().toByteArray(), Files.readAllBytes(list));
    assertEquals(text, elias("decode", list).out());
    assertEquals("", elias("decode", list, "-o", folder.resolve("back.txt")).out());
    assertEquals(text, Files.readString(folder.resolve("back.txt")));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false",
    "IBM850, false"
  })
  void givesTheSameBytesForEveryEncodingAndForGzip(String charset, boolean marked)
      throws IOException {
    String text =
        "sep=;\r\nÜbersicht für März;\r\nNuméro;\r\n0;\r\n12.0;\r\n\"1000\";\r\n2147483646";
    byte[] bytes = ((marked ? "\ufeff" : "") + text).getBytes(Charset.forName(charset));
    assertArrayEquals(LIST, encode(bytes));
    assertArrayEquals(LIST, encode(gzip(bytes)));
  }

  @Test
  void sortsAColumnAndDropsItsDuplicates() {
    byte[] table = "name,id\na,1000\nb,0\nc,2147483646\nd,12\ne,0\n".getBytes(UTF_8);
    assertArrayEquals(LIST, encode(table, "--column", "id", "--sort"));
  }

  @Test
  void takesAnEmptyFile() {
    byte[] list = encode(new byte[0]);
    assertArrayEquals(list, encode(new byte[0], "--sort", "--column", "id"));
    assertEquals("", withInput(list, "decode", "-").out());
    assertTrue(withInput(list, "inspect", "-").out().contains("IDs             0"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1\n2.5", "1\nx", "1\n-2", "1\n2147483647", "1\n0", "1\n1", "1\n1,000"})
  void leavesAnOldOutputAloneAfterAFault(String text) throws IOException {
    Path input = file("ids.txt", text);
    Path old = file("old.elias", "old");
    elias("encode", input, "-o", old).assertRefused(input + ": line 2: ");
    elias("encode", input, "-o", folder.resolve("new.elias")).assertRefused("line 2");
    assertEquals("old", Files.readString(old));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(input, old), files.sorted().toList());
    }
  }

  @Test
  void refusesBadPathsAndOptions() throws IOException {
    Path input = file("ids.txt", "1");
    elias("encode", input, "-o", folder.resolve("./ids.txt")).assertRefused("is the input too");
    assertEquals("1", Files.readString(input));
    elias("encode", folder.resolve("none"), "-o", "-").assertRefused("none: no such file");
    elias("encode", input, "-o", folder.resolve("a/b")).assertRefused("b: no such file or folder");
    elias("encode", input, "-o", folder).assertRefused("is a folder");
    elias("encode", input).assertRefused("--output");
    elias("encode", input, "-o", "-", "--code", "rice").assertRefused("rice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"decode", "inspect"})
  void printsNothingOfADamagedList(String command) throws IOException {
    for (int i = 0; i < LIST.length; i++) {
      byte[] flipped = LIST.clone();
      flipped[i] ^= (byte) (1 << i % 8);
      Run run = withInput(flipped, command, "-");
      run.assertRefused("standard input: ");
      assertEquals(0, run.bytes().length);
      withInput(Arrays.copyOf(LIST, i), command, "-").assertRefused("cut short");
    }
    withInput(Arrays.copyOf(LIST, LIST.length + 1), command, "-").assertRefused("more follow");
    elias(command, file("ids.txt", "1\n2\n")).assertRefused("ids.txt: not a posting list");
    byte[] newer = LIST.clone();
    newer[0]++;
    withInput(newer, command, "-").assertRefused("format version 2");
  }

  @Test
  void inspectsPagesCodesAndSkipPointers() {
    PostingListBuilder builder = PostingList.builder(Coding.GAMMA);
    IntStream.range(0, 8200).forEach(i -> builder.add(2 * i + 1, 1));
    PostingList list = builder.build();
    String report = withInput(list.toByteArray(), "inspect", "-").out().replaceAll(" +", " ");
    String bits = String.format(Locale.ROOT, "%.2f", 8.0 * list.serializedSize() / 8200);
    for (String part :
        List.of(
            "IDs 8200, from 1 to 16399",
            "bits per ID " + bits,
            "codes gamma:0 (33)",
            "skip pointers 2 to groups, 33 to pages",
            " 1 32-32 16399 ",
            " 32 8 16385 16399 ",
            " gamma:0 gamma:0")) {
      assertTrue(report.contains(part), part + " in " + report);
    }
  }
}
