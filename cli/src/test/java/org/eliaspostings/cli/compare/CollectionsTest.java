package org.eliaspostings.cli.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.compare.input.InputArguments;
import org.eliaspostings.cli.compare.input.Source;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Packing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** The layouts of well-known collections, each held against the terms of every document. */
class CollectionsTest {
  private static final String BIRDS = "[{grey=1, heron=1}, {wren=2}, {heron=1}]";
  private static final String BULK =
      """
      {"delete": {"_index": "birds", "_id": "9"}}
      {"index": {}}
      {"text": "grey heron"}
      {"create": {"_id": "1"}}
      {"text": "wren wren", "index": {"a": 1}}
      {"update": {"_id": "7", "retry_on_conflict": 3}}
      {"script": {"source": "ctx._source.n++"}}
      {"update": {"_id": "2"}}
      {"doc": {"text": "heron"}, "upsert": {"text": "other"}}
      {"delete": {"_id": "8"}}
      """;
  private static final String HITS =
      """
      {"_id": "a", "_source": {"text": "grey heron"}},
      {"_id": "b", "_source": {"text": "wren wren"}, "highlight": {"text": ["no"]}},
      {"_source": {"text": "heron"}, "_id": "c"}
      """;
  private static final String RESPONSE = "{\"took\": 2, \"hits\": {\"hits\": [" + HITS + "]}}";
  private static final String ROWS = "grey heron\t7\nwren wren\t8\nheron\t9\n";
  private static final String OBJECTS =
      "[{\"text\":\"grey heron\"},{\"text\":[\"wren\",\"wren\"]},{\"text\":\"heron\"}]";
  private static final String SOLR = "{\"response\":{\"numFound\":9,\"docs\":" + OBJECTS + "}}";
  private static final String WRAPPED = "{\"version\":1,\"data\":" + OBJECTS + "}";
  private static final String BY_KEY = "{\"0\":\"grey heron\",\"1\":\"wren wren\",\"2\":\"heron\"}";
  private static final String TREC =
      """
      <DOC>
      <DOCNO> LA01 </DOCNO><DOCHDR>http://a.example/ HTTP/1.1</DOCHDR>
      <HEADLINE><P>gr&#101;y</P></HEADLINE><TEXT>heron<!-- a > b --></TEXT>
      </DOC>

      <DOC id="2"><DOCNO>LA02</DOCNO><TEXT>wren < &amp;<br>wren<script>x<y</script></TEXT></DOC><DOC>
      <DOCNO>LA03</DOCNO>
      <TEXT><F P=100>heron&hyph;
      </TEXT></DOC>
      """;

  @TempDir Path folder;

  private Path write(String name, String content) throws IOException {
    return write(name, content.getBytes(UTF_8));
  }

  private Path write(String name, byte[] content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), content);
  }

  /** The terms of each document, with their freqs. */
  private static String documents(Path input, String options) throws IOException {
    InputArguments parsed = new InputArguments();
    String[] args =
        Stream.concat(Stream.of(input.toString()), Stream.of(options.split(" ")))
            .filter(arg -> !arg.isEmpty())
            .toArray(String[]::new);
    new CommandLine(parsed).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(args);
    try (Workspace workspace = Compare.workspace()) {
      Source source = parsed.open(workspace);
      List<Map<String, Integer>> documents = new ArrayList<>();
      for (CodecReader segment : source.segments().getFirst()) {
        int base = documents.size();
        Stream.generate(TreeMap<String, Integer>::new)
            .limit(segment.maxDoc())
            .forEach(documents::add);
        for (String field : source.fields()) {
          TermsEnum terms = Terms.getTerms(segment, field).iterator();
          while (terms.next() != null) {
            PostingsEnum postings = terms.postings(null);
            while (postings.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
              documents
                  .get(base + postings.docID())
                  .put(terms.term().utf8ToString(), postings.freq());
            }
          }
        }
      }
      return documents.toString();
    }
  }

  static Stream<Arguments> layouts() {
    return Stream.of(
        arguments("a.tsv", "1\tgrey heron\n2\twren wren\n3\theron\n", "--field 2"),
        arguments("a.tsv", "a\t\"grey heron\nb\twren wren\nc\theron\"\n", "--field 2"),
        arguments("a.csv", "nr,words\n1,grey heron\n2,wren wren\n3,heron\n", "--field 2"),
        arguments("a.md", "|text|\n|---|\n|grey heron|\n|wren wren|\n|heron|\n", "--field text"),
        arguments("a.tsv", "1\tgrey\rheron\r\n2\twren wren\r\n3\theron\r\n", "--field 2"),
        arguments("a.txt", "grey heron\nwren\rwren\nheron\n", ""),
        arguments("a.txt", "FIELDS_HEADER_INDICATOR###\ttext\tn\n" + ROWS, "--field text"),
        arguments("a.log", "#fields\ttext\tn\n#types\ta\tb\n" + ROWS + "#close", "--field text"),
        arguments("a.tsv", "%\ttext\tn\n" + ROWS, "--field text"),
        arguments("a.tsv", "# text\tn\n" + ROWS, "--field text"),
        arguments("a.csv", "#,text\n1,grey heron\n2,wren wren\n3,heron\n", "--field text"),
        arguments("a.json", SOLR, "--field text"),
        arguments("a.json", SOLR, "--field response.docs.text"),
        arguments("a.json", WRAPPED, "--records data --field text"),
        arguments("a.json", WRAPPED, "--records data --field data.text"),
        arguments(
            "a.json", "{\"text\":" + BY_KEY + ",\"n\":{\"0\":1}}", "--records text --field text"),
        arguments("a.json", BY_KEY, "--records . --field value"),
        arguments(
            "a.json", "[\"grey heron\",\"wren wren\",\"heron\"]", "--records . --field value"),
        arguments(
            "a.json", BY_KEY.replaceAll(":(\"[a-z ]+\")", ":{\"t\":$1}"), "--records . --field t"),
        arguments("a.ndjson", BULK, "--field text"),
        arguments("a.json", HITS.replace(",\n", "\n"), "--field text"),
        arguments("a.json", "[" + HITS + "]", "--field _source.text"),
        arguments("a.json", RESPONSE, "--field text"),
        arguments("a.json", RESPONSE, "--field hits.hits._source.text"),
        arguments("a.json", "{\"responses\": [" + RESPONSE + "]}", "--field text"),
        arguments("a.txt", TREC, ""),
        arguments("a", TREC.replace("DOC", "doc"), "--field text --field headline"),
        arguments("a.txt", "Disk five\n" + TREC, "--input-format trec"),
        arguments(
            "a.json",
            "grey heron\0\nwren\0wren\n\0\nheron",
            "--input-format lines --encoding utf-8"),
        arguments(
            "a.jsonl",
            "{\"t\":\"grey heron \\ud83d\"}\n{\"t\":\"\\ude00wren\0wren\"}\0\n{\"t\":\"\\ud83dheron\"}",
            "--field t"),
        arguments(
            "a.jsonl",
            "{\"v\":{\"grey\":1,\"heron\":1.0}}\n{\"v\":{\"wren\":\"2\",\"x\":0}}\n{\"v\":{\"heron\":1,\"x\":null}}",
            "--field v"));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void readsTheSameDocuments(String name, String content, String options) throws IOException {
    assertEquals(BIRDS, documents(write(name, content), options));
  }

  static Stream<Arguments> doubts() {
    return Stream.of(
        arguments(
            WRAPPED,
            "--field=data.text",
            "values of data.text (4), first 'grey heron'; --records data "),
        arguments(WRAPPED, "--field=text", "--records data "),
        arguments(WRAPPED + "\n" + WRAPPED, "--field=data.text", "--records data "),
        arguments("{\"t\":" + BY_KEY + "}", "--field=t", "whole file as one document"),
        arguments("{\"a\":{\"t\":\"x\"},\"b\":{\"t\":\"y\"}}", "--field=t", "--records . "),
        arguments("{\"a\":{\"t\":\"x\"},\"b\":{\"t\":\"y\"}}", "--field=a.t", "--records . "),
        arguments("doc\ttext\tn\n" + ROWS, "--field=text", "read line 2 as text = '7'"),
        arguments("a\rb\nc\nd\n", "--json", "line 1: the file has LFs too, and each lone CR"),
        arguments("<html>\n<p>wren</p>\n</html>", "--json", "tags and all, first '<html>'"));
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void saysWhatItTookWhereThatMayBeWrong(String content, String option, String note)
      throws IOException {
    String err = Compare.run(write("a", content), option).err();
    assertTrue(err.contains(note), err);
  }

  @Test
  void takesIdsAsKeywords() throws IOException {
    assertEquals("[{a=1}, {b=1}, {c=1}]", documents(write("a.json", RESPONSE), "--keyword _id"));
    assertEquals("[{LA01=1}, {LA02=1}, {LA03=1}]", documents(write("a", TREC), "--keyword DOCNO"));
  }

  @Test
  void scalesAllWeightsIfAnyHasAFraction() throws IOException {
    Path file =
        write("a.jsonl", "{\"v\":{}}\n{\"v\":{\"##S.a\":2}}\n{\"v\":{\"b\":0.256,\"c\":1e-4}}");
    assertEquals("[{}, {##S.a=200}, {b=26, c=1}]", documents(file, "--field v"));
    assertEquals("[{}, {##S.a=20}, {b=3, c=1}]", documents(file, "--field v --weight-scale 10"));
    assertEquals("[{}, {##S.a=1}, {b=1, c=1}]", documents(file, "--field v --index-options docs"));
    assertTrue(documents(file, "--field v --no-weights").startsWith("[{}, {2=1}"));
    Run run = Compare.run(file, "--field", "v", "--json");
    assertEquals(3, Compare.json(run).get("postings").asInt());
    assertTrue(run.err().contains("times 100"), run.err());
  }

  @Test
  void saysWhatItDidWithABulkRequestAndCanBeToldOtherwise() throws IOException {
    Path file = write("a.ndjson", BULK);
    String err = Compare.run(file, "--field", "text").err();
    assertTrue(err.contains("line 1: passed over a delete") && err.contains("1 more"), err);
    assertEquals(
        10, Compare.json(file, "--field=text", "--input-format=objects").get("documents").asInt());
  }

  @Test
  void namesTheLineOfABrokenRecord() throws IOException {
    assertBad("{\"index\":{}}\n{\"v\":\"a\"}\n{\"index\":{}}\n", "line 3", "no document follows");
    assertBad("{\"v\":{\"a\":1}}\n{\"v\":{\"a\":-1}}\n", "line 2", "weight -1");
    assertBad("{\"v\":{\"a\":NaN}}\n", "line 1", "weight NaN");
    assertBad("{\"v\":{\"a\":2e9,\"b\":2e9}}\n", "line 1", "--weight-scale");
    assertBad("{\"v\":{\"a\":1}}\n{\"v\":\"a\"}\n", "line 2", "--no-weights");
    assertBad("<DOC>\n<v>a</v>\n</DOC>\n<DOC>\n", "line 4", "truncated");
    assertBad("<DOC>\n<v>a</v>\n<DOC>\n</DOC>\n", "line 1", "before the next");
    assertBad("<DOC>\n<TEXT>a</TEXT>\n</DOC>\n", "no tag 'v'", "TEXT");
  }

  private void assertBad(String content, String... message) throws IOException {
    Compare.run(write("bad", content), "--field", "v").assertRefused(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "tar"})
  void readsAnArchiveAsItsFolderInTheOrderOfNames(String format) throws IOException {
    byte[] archive =
        Packing.archive(
            format,
            "./b.txt",
            "heron",
            "a/z.gz",
            Packing.pack("gz", "wren\nwren".getBytes(UTF_8)),
            ".hidden",
            "no",
            "logo.png",
            new byte[] {1, 0, 0, 2, 3},
            "../escaped",
            "grey heron");
    Path file = write("in/birds." + format + ".xz", Packing.pack("xz", archive));

    assertEquals(BIRDS, documents(file, ""));
    assertEquals(BIRDS, documents(file.getParent(), ""));
    assertEquals("[{heron=1}]", documents(file, "--files *.txt"));
    Run piped = Run.withInput(archive, "compare", "-", "--json");
    assertEquals(3, Compare.json(piped).get("documents").asInt());
    assertTrue(piped.err().contains("logo.png"), piped.err());
    assertFalse(Files.exists(folder.resolve("escaped")));
  }

  @Test
  void readsShardsOfAnArchiveAgainWhenWeightsNeedScaling() throws IOException {
    byte[] shards =
        Packing.archive(
            "tar", "3", "{\"v\":{\"c\":0.5}}", "1", "{\"v\":{\"a\":1}}", "2", "{\"v\":{\"b\":2}}");
    assertEquals("[{a=100}, {b=200}, {c=50}]", documents(write("a.tar", shards), "--field v"));
  }

  @Test
  void keepsMembersWhoseNamesCannotBeDecoded() throws IOException {
    String zip = new String(Packing.archive("zip", "name1", "a", "name2", "b"), ISO_8859_1);
    byte[] legacy =
        zip.replace("name1", "name\u00e4").replace("name2", "name\u00f6").getBytes(ISO_8859_1);
    assertEquals("[{a=1}, {b=1}]", documents(write("a.zip", legacy), ""));
  }

  @Test
  void readsAFolderOfTrecFilesWithoutItsReadme() throws IOException {
    write("disk/README", "About this disk");
    write("disk/la010189.bz2", Packing.pack("bz2", TREC.getBytes(UTF_8)));
    assertEquals(BIRDS, documents(folder.resolve("disk"), ""));
  }

  @Test
  void holdsTheLimitsOnWhatComesOutOfAnArchive() throws IOException {
    String line = "word ".repeat(InputFile.MAX_LINE_LENGTH / 4);
    Compare.run(write("a.zip", Packing.archive("zip", "big.txt", line)))
        .assertRefused("a.zip/big.txt", "10,000,000");
    Compare.run(write("i.zip", Packing.archive("zip", "index/segments_1", "")))
        .assertRefused("Lucene index");
  }
}
