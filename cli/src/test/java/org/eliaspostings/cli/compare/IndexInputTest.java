package org.eliaspostings.cli.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.miscellaneous.DelimitedTermFrequencyTokenFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.collection.CiffFile;
import org.eliaspostings.cli.index.OldIndexes;
import org.eliaspostings.lucene.EliasCodecs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that are inverted already. */
class IndexInputTest {
  private static final int DOCUMENTS = 900;
  private static final int PAYLOAD_LENGTH = 5;

  @TempDir Path folder;

  @Test
  void measuresTheSegmentsAsTheyAre() throws IOException {
    Path index = index("lucene", Codec.getDefault(), false);
    Path elias = index("elias", EliasCodecs.allFields(), false);
    Map<String, Integer> before = contents(index);

    JsonNode report = Compare.json(index);

    assertEquals(before, contents(index));
    assertEquals(DOCUMENTS - 2, report.get("documents").asInt());
    assertEquals(2, report.at("/index/deletedDocuments").asInt());
    assertEquals(3, report.at("/index/segments").asInt());
    assertEquals(bytes(index, ""), report.at("/index/bytes").asLong());
    assertEquals(bytes(index, "_Lucene104_0."), report.at("/formats/Lucene104/bytes").asLong());
    assertEquals(bytes(elias, "_Elias104_0."), report.at("/formats/Elias104/bytes").asLong());
    assertEquals(
        (double) (bytes(index, "_Lucene104_0.") - bytes(elias, "_Elias104_0.")) / bytes(index, ""),
        report.at("/formats/Elias104/savingOfIndex").asDouble());
  }

  @Test
  void compoundFilesAndTheStoredFormatMakeNoDifference() throws IOException {
    assertEquals(
        Compare.json(index("plain", Codec.getDefault(), false)).get("fields").findValues("parts"),
        Compare.json(index("other", EliasCodecs.allFields(), true))
            .get("fields")
            .findValues("parts"));
  }

  @Test
  void saysWhenTheSavingIsMadeAlready() throws IOException {
    String warning = Compare.run(index("elias", EliasCodecs.allFields(), true)).err();

    assertTrue(warning.contains("already where it uses Elias104: body, id, tag"), warning);
    assertEquals("", Compare.run(index("lucene", Codec.getDefault(), true)).err());
  }

  @Test
  void aFieldHasTheSameBytesAloneAsAmongOthers() throws IOException {
    Path index = index("index", Codec.getDefault(), true);
    JsonNode all = Compare.json(index);

    assertEquals(DOCUMENTS, all.at("/fields/id/postings").asLong());
    assertEquals(3, all.get("fields").size());
    for (String field : List.of("body", "id", "tag")) {
      JsonNode alone = Compare.json(index, "--field", field);
      for (String part : List.of("docs", "freqs", "positions")) {
        String bytes = "/formats/Lucene104/parts/" + part;
        assertEquals(alone.at(bytes), all.at("/fields/" + field + bytes), field + bytes);
      }
    }
  }

  @Test
  void payloadsAreNotCountedAsPositions() throws IOException {
    JsonNode report = Compare.json(index("index", Codec.getDefault(), true));

    // In each segment a block of 256 equal positions takes 2 bytes, and the other 44 a byte each.
    assertEquals(3 * (2 + 44), report.at("/fields/tag/formats/Lucene104/parts/positions").asLong());
    for (JsonNode format : report.at("/fields/tag/formats")) {
      assertTrue(format.at("/parts/offsetsAndPayloads").asLong() >= DOCUMENTS * PAYLOAD_LENGTH);
    }
  }

  @Test
  void leavesOutAFieldInASpecialFormat() throws IOException {
    Codec codec =
        new Lucene104Codec() {
          @Override
          public PostingsFormat getPostingsFormatForField(String field) {
            return PostingsFormat.forName(field.equals("id") ? "FST50" : "Lucene104");
          }
        };

    Run run = Compare.run(index("index", codec, true), "--json");

    assertFalse(Compare.json(run).get("fields").has("id"));
    assertTrue(run.err().contains("special postings format: id"), run.err());
  }

  @Test
  void refusesWhatDoesNotFitAnIndex() throws IOException {
    Path index = index("index", Codec.getDefault(), false);

    Compare.run(index, "--field", "rank").assertRefused("'rank'", "body, id, tag");
    Compare.run(index, "--index-options", "docs").assertRefused("does not apply");
    Compare.run(folder).assertRefused("index: is a Lucene index");
  }

  @Test
  void refusesDamagedPostings() throws IOException {
    Path index = index("index", Codec.getDefault(), false);
    Path docs = index.resolve("_1_Lucene104_0.doc");
    byte[] bytes = Files.readAllBytes(docs);
    bytes[bytes.length / 2] ^= 1;
    Files.write(docs, bytes);

    Compare.run(index).assertRefused("checksum", "_1_Lucene104_0.doc");
  }

  @Test
  void measuresAndConvertsCustomFreqs() throws IOException {
    FieldType type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS_AND_CUSTOM_FREQS);
    type.setOmitNorms(true);
    Path index = folder.resolve("index");
    try (Directory directory = FSDirectory.open(index);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      for (int i = 0; i < 3; i++) {
        Tokenizer word = new WhitespaceTokenizer();
        word.setReader(new StringReader("weight|1000"));
        writer.addDocument(
            List.of(new Field("f", new DelimitedTermFrequencyTokenFilter(word), type)));
      }
    }
    Path converted = folder.resolve("converted");
    Run.elias("convert", index, converted, "--to", "elias").out();

    JsonNode report = Compare.json(converted, "--codes", "gamma");

    assertEquals(3 * 2, report.at("/formats/Lucene104/parts/freqs").asLong());
    assertEquals(19, report.at("/codes/bits/gamma/freq").asDouble());
    // Three sums up to 3,000 take 9 low bits each, and 3 + 6 high bits.
    assertEquals(12, report.at("/codes/bits/elias-fano/freq").asDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"9.0.0", "9.12.3", "10.3.2"})
  void measuresOlderFormatsAsConvertWouldWriteThem(String version) throws IOException {
    Path old = OldIndexes.unzip(version, folder);
    Path converted = folder.resolve("converted");
    Run.elias("convert", old, converted, "--to", "elias").out();

    JsonNode report = Compare.json(old);

    assertTrue(report.at("/fields/body/postings").asLong() > 319, report::toString);
    assertEquals(
        Compare.json(converted).get("fields").findValues("parts"),
        report.get("fields").findValues("parts"));
  }

  @Test
  void readsCiff() throws IOException {
    CiffFile ciff =
        new CiffFile(1, 2, 2).list("word", 0, 2, 1, 2).document(0, "a", 9).document(1, "b", 3);

    JsonNode report = Compare.json(Files.write(folder.resolve("export"), ciff.bytes()));

    assertEquals("ciff", report.get("kind").asText());
    assertEquals(2, report.get("documents").asInt());
    assertEquals(2, report.get("postings").asLong());
  }

  @Test
  void readsAPisaCollection() throws IOException {
    Path docs = writeInts("toy.docs", 1, 10, 3, 0, 4, 9, 0, 1, 7);
    writeInts("toy.freqs", 3, 1, 2, 1, 0, 1, 4);

    JsonNode report = Compare.json(docs, "--codes", "gamma");

    assertEquals("pisa", report.get("kind").asText());
    assertEquals(10, report.get("documents").asInt());
    assertEquals(4, report.get("postings").asLong());
    // The gaps are 1, 4, 5 and 8, and the freqs 1, 2, 1 and 4.
    assertEquals((1 + 5 + 5 + 7) / 4.0, report.at("/codes/bits/gamma/gap").asDouble());
    assertEquals((1 + 3 + 1 + 5) / 4.0, report.at("/codes/bits/gamma/freq").asDouble());
  }

  private Path writeInts(String name, int... values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(values);
    return Files.write(folder.resolve(name), bytes.array());
  }

  /** Three sorted segments with every kind of field, a deletion and a soft deletion. */
  private Path index(String name, Codec codec, boolean compound) throws IOException {
    Path path = folder.resolve(name);
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(codec)
            .setUseCompoundFile(compound)
            .setMaxBufferedDocs(DOCUMENTS / 3)
            .setMergePolicy(NoMergePolicy.INSTANCE)
            .setSoftDeletesField("gone")
            .setIndexSort(new Sort(new SortField("rank", SortField.Type.LONG)));
    try (Directory directory = FSDirectory.open(path);
        IndexWriter writer = new IndexWriter(directory, config)) {
      List<String> lines = Compare.corpus(DOCUMENTS);
      for (int i = 0; i < DOCUMENTS; i++) {
        writer.addDocument(
            List.of(
                new StringField("id", "id" + i, Field.Store.YES),
                new TextField("body", lines.get(i), Field.Store.YES),
                new TextField("tag", new OnePayload()),
                new NumericDocValuesField("rank", -i),
                new IntPoint("point", i),
                new KnnFloatVectorField("vector", new float[] {i, 1})));
      }
      writer.deleteDocuments(new Term("id", "id7"));
      writer.updateDocValues(new Term("id", "id400"), new NumericDocValuesField("gone", 1));
    }
    return path;
  }

  private static long bytes(Path index, String namePart) throws IOException {
    try (Stream<Path> files = Files.list(index)) {
      return files
          .filter(file -> file.getFileName().toString().contains(namePart))
          .mapToLong(file -> file.toFile().length())
          .sum();
    }
  }

  private static Map<String, Integer> contents(Path index) throws IOException {
    Map<String, Integer> hashes = new TreeMap<>();
    try (Stream<Path> files = Files.list(index)) {
      for (Path file : files.toList()) {
        hashes.put(file.toString(), Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return hashes;
  }

  private static final class OnePayload extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final PayloadAttribute payload = addAttribute(PayloadAttribute.class);
    private boolean done;

    @Override
    public boolean incrementToken() {
      if (done) {
        return false;
      }
      clearAttributes();
      term.append("tag");
      payload.setPayload(new BytesRef(new byte[PAYLOAD_LENGTH]));
      done = true;
      return true;
    }
  }
}
