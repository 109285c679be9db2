package org.eliaspostings.cli.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignFormatTest {
  @TempDir Path folder;

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content, ISO_8859_1);
  }

  static Stream<Arguments> files() {
    return Stream.of(
        arguments("WARC/1.1\r\nWARC-Type: resource\r\n\r\nwren\r\n", "WARC"),
        arguments("WARC/0.18\nWARC-Type: response\n\n" + "\0\1\2\3".repeat(50), "WARC"),
        arguments("<?xml version=\"1.0\"?>\n<a>wren</a>", "XML"),
        arguments("<!-- dump -->\n<posts n=\"1\">\n  <row Body=\"wren\"/>\n</posts>", "XML"),
        arguments("<feed><entry>wren</entry></feed>", "XML"),
        arguments(".I 1\n.T\nWrens\n.W\nA wren\n", "SMART"),
        arguments("PAR1\25\4\0\0", "Parquet"),
        arguments("ARROW1\0\0\1\0\0\0", "Arrow"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void isRefusedByNameAloneAndInAFolder(String content, String format) throws IOException {
    Path file = write("set/data/part-0", content);
    write("set/README.md", "About these data. ".repeat(100));
    write("set/dataset_infos.json", "{\"text\": \"string\"}");
    for (Path input : List.of(file, folder.resolve("set"))) {
      Compare.run(input).assertRefused("part-0: is ", format, "JSON Lines");
      Compare.run(input, "--field", "text").assertRefused("part-0: is ", format);
    }
  }

  @Test
  void isReadAsLinesOnRequest() throws IOException {
    Path file = write("a.xml", "<a>\n<b>wren</b>\n</a>\n");
    assertEquals(3, Compare.json(file, "--input-format", "lines").get("documents").asInt());
  }

  @ParameterizedTest
  @ValueSource(strings = {"<al> hello\n<bo> hi\n", "<s> <unk> flies </s>\n<s> a wren </s>\n"})
  void aTagAloneMakesNoXml(String content) throws IOException {
    assertEquals(2, Compare.json(write("a.txt", content)).get("documents").asInt());
  }

  @Test
  void aFolderOfPisaFilesIsNotItsLexicon() throws IOException {
    write("birds.docs", "\1\0\0\0\2\0\0\0\1\0\0\0\1\0\0\0");
    write("birds.terms", "wren\n");
    Compare.run(folder).assertRefused("PISA", "birds.docs");
  }

  @Test
  void queriesAndJudgmentsBesideACorpusAreNamed() throws IOException {
    write("corpus.jsonl", "{\"text\": \"wren\"}");
    write("queries.jsonl", "{\"text\": \"where does the wren nest\"}");
    assertTrue(Compare.run(folder, "--field=text").err().contains("from queries.jsonl too"));
    write("qrels/dev.tsv", "query-id\tcorpus-id\n1\t1\n");
    Compare.run(folder, "--field=text").assertRefused("dev.tsv", "--files corpus.jsonl");
  }
}
