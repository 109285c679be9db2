package org.eliaspostings.cli.compare;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.io.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every form of the same three documents must give the same figures. */
class TextInputTest {
  private static final String TEXT = "the café, the bar\nsay \"hello\" to the café\nbar none\n";
  private static final String JSON_LINES =
      """
      {"id": 1, "text": "the caf\\u00e9, the bar"}
      {"id": 2, "text": "say \\"hello\\" to the café", "score": NaN}

      {"text": ["bar", "none"], "other": {"text": "not this"}}
      """;
  private static final String CSV =
      "id,text\n1,\"the café, the bar\"\n2,\"say \"\"hello\"\"\nto the café\"\n3,bar none\n";
  private static final String RAW_TSV =
      "1\t\"the café, the bar\n2\tsay \"hello\" to the café\n3\t\"bar\" none\n";

  @TempDir Path folder;

  static Stream<Arguments> forms() throws IOException {
    String array = "[" + JSON_LINES.strip().replaceAll("}\n+", "},\n") + "]";
    String nested = JSON_LINES.replaceAll("(?m)^(\\{.*)$", "{\"a\": $1}");
    String semicolons = CSV.replaceAll("(?m)^(\\w+),", "$1;");
    return Stream.of(
        form("crlf.txt", TEXT.replace("\n", "\r\n\r\n"), null),
        form("cr", TEXT.replace("\n", "\r").strip(), null),
        form("bom.txt", "\ufeff" + TEXT, null),
        Arguments.of("utf16.txt", ("\ufeff" + TEXT).getBytes(UTF_16LE), null),
        Arguments.of("legacy.txt", TEXT.getBytes(Charset.forName("windows-1252")), null),
        Arguments.of("text.gz", gzip(TEXT), null),
        form("docs.jsonl", JSON_LINES, "text"),
        form("no-extension", JSON_LINES, "text"),
        form("array.json", array, "text"),
        form("nested.ndjson", nested, "a.text"),
        Arguments.of("docs.jsonl.gz", gzip(JSON_LINES), "text"),
        form("docs.csv", CSV, "text"),
        form("case.csv", CSV, "TEXT"),
        form("semicolons.csv", semicolons, "text"),
        form("excel.csv", "\ufeffsep=;\nMy export;\n;\n" + semicolons + ";\n", "text"),
        form("quoted.tsv", CSV.replaceAll("(?m)^(\\w+),", "$1\t"), "text"),
        form("raw.tsv", "id\ttext\n" + RAW_TSV, "text"),
        form("headless.tsv", RAW_TSV, "2"),
        Arguments.of("docs.csv.gz", gzip(CSV), "text"));
  }

  private static Arguments form(String name, String content, String field) {
    return Arguments.of(name, content.getBytes(UTF_8), field);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void readsEveryFormAlike(String name, byte[] content, String field) throws IOException {
    Path file = Files.write(folder.resolve(name), content);
    assertSameAsCleanText(
        field == null ? Compare.json(file) : Compare.json(file, "--field", field));
  }

  @Test
  void readsStandardInput() throws IOException {
    assertSameAsCleanText(Compare.json(Run.withInput(gzip(TEXT), "compare", "-", "--json")));
  }

  @Test
  void takesANamedEncoding() throws IOException {
    Path file = Files.write(folder.resolve("dos.txt"), TEXT.getBytes(Charset.forName("IBM850")));
    assertSameAsCleanText(Compare.json(file, "--encoding", "IBM850"));
  }

  @Test
  void readsEachFileOfAFolderAsOneDocument() throws IOException {
    List<String> lines = TEXT.lines().toList();
    Path corpus = folder.resolve("corpus");
    Files.createDirectories(corpus.resolve("b"));
    Files.writeString(corpus.resolve("a.txt"), lines.get(0).replace(' ', '\n'));
    Files.write(corpus.resolve("b/inner.gz"), gzip(lines.get(1)));
    Files.writeString(corpus.resolve("c.md"), lines.get(2));
    Files.writeString(corpus.resolve(".hidden"), "left out");
    Files.write(corpus.resolve("logo.png"), new byte[] {1, 0, 0, 2, 3});

    Run run = Compare.run(corpus, "--json");

    assertSameAsCleanText(Compare.json(run));
    assertTrue(run.err().contains("logo.png"), run.err());
  }

  @Test
  void readsAFolderOfShards() throws IOException {
    Path shards = Files.createDirectory(folder.resolve("shards"));
    int cut = JSON_LINES.indexOf('\n');
    Files.writeString(shards.resolve("0.jsonl"), JSON_LINES.substring(0, cut));
    Files.write(shards.resolve("1.jsonl.gz"), gzip(JSON_LINES.substring(cut)));

    assertSameAsCleanText(Compare.json(shards, "--field", "text"));
    Compare.run(shards).assertRefused("--field", "id, text");
  }

  @Test
  void indexesSeveralFieldsApart() throws IOException {
    JsonNode report = Compare.json(write("docs.csv", CSV), "--field", "id", "--field", "text");

    assertEquals(3, report.at("/fields/id/postings").asLong());
    assertEquals(10, report.at("/fields/text/postings").asLong());
  }

  @Test
  void refusesInputsWithoutText() throws IOException {
    Compare.run(folder.resolve("absent")).assertRefused("absent", "no such file");
    Compare.run(write("empty.txt", "")).assertRefused("empty.txt", "is empty");
    Compare.run(write("empty.csv", "\n"), "--field", "a").assertRefused("is empty");
    Compare.run(write("marks.txt", "?!\n")).assertRefused("no terms");
    Compare.run(write("blob", "\0\1\2\0\0\0\7")).assertRefused("blob", "binary");
    Compare.run(Files.createDirectory(folder.resolve("none"))).assertRefused("folder is empty");
  }

  @Test
  void listsTheChoicesForField() throws IOException {
    for (Path file : List.of(write("docs.jsonl", JSON_LINES), write("docs.csv", CSV))) {
      Compare.run(file).assertRefused("--field", "id, text");
      Compare.run(file, "--field", "body").assertRefused("'body'", "id, text");
    }
  }

  @Test
  void namesTheLineOfABadRecord() throws IOException {
    assertBad("cut.jsonl", "{\"a\": \"x\"}\n{\"a\": \"y", "line 2", "bad JSON");
    assertBad("deep.jsonl", "{\"a\":" + "[".repeat(1200), "line 1", "allowed (1000)");
    assertBad("scalar.jsonl", "{\"a\": \"x\"}\n\n7\n", "line 3", "JSON object");
    assertBad("wide.csv", "id,a\n1,\"x\ny\"\n2,one, two\n", "line 4", "3 cells");
    assertBad("open.csv", "id,a\n1,x\n2,\"y\n3,z\n", "line 3", "quote");
  }

  @Test
  void refusesADocumentOverTheLimit() throws IOException {
    String lines = "word word\n".repeat(InputFile.MAX_LINE_LENGTH / 9);
    assertBad("open.csv", "id,a\n1,\"" + lines, "line 2", "limit");
  }

  private void assertBad(String name, String content, String... message) throws IOException {
    Compare.run(write(name, content), "--field", "a").assertRefused(message);
  }

  private void assertSameAsCleanText(JsonNode report) throws IOException {
    assertEquals(3, report.get("documents").asInt());
    assertEquals(10, report.get("postings").asLong());
    assertEquals(11, report.get("positions").asLong());
    assertEquals(Compare.json(write("clean.txt", TEXT)).get("formats"), report.get("formats"));
  }

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
