package org.eliaspostings.cli.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.index.OldIndexes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What compare says of an input beside its postings. */
class OtherDataTest {
  private static final int DOCUMENTS = 1500;

  @TempDir Path folder;

  @Test
  void theKindsAreTheFilesOfAPlainIndexAndSumToACompoundOne() throws IOException {
    Path plain = index("plain", false);
    JsonNode kinds = Compare.json(plain).at("/index/kinds");
    assertEquals(bytes(plain, "fd."), kinds.get("storedFields").asLong());
    assertEquals(bytes(plain, "tv."), kinds.get("termVectors").asLong());
    assertEquals(bytes(plain, "kd."), kinds.get("points").asLong());
    assertEquals(bytes(plain, "nv."), kinds.get("norms").asLong());
    assertEquals(bytes(plain, "ve.*"), kinds.get("vectors").asLong());
    assertEquals(bytes(plain, "doc|pos|psm|ti.|tmd"), kinds.get("postings").asLong());
    long dictionaries = kinds.get("docValueDictionaries").asLong();
    assertEquals(bytes(plain, "dv."), kinds.get("docValues").asLong() + dictionaries);
    // A random UUID has 15 bytes of entropy and 36 characters.
    assertTrue(dictionaries > 15 * DOCUMENTS && dictionaries < 37 * DOCUMENTS, kinds.toString());
    assertEquals(bytes(plain, ".*"), sum(kinds));

    Path compound = index("compound", true);
    JsonNode packed = Compare.json(compound).at("/index/kinds");
    assertEquals(bytes(compound, ".*"), sum(packed));
    for (String kind : List.of("storedFields", "docValueDictionaries", "points", "postings")) {
      assertEquals(kinds.get(kind), packed.get(kind), kind);
    }
  }

  @Test
  void theSavingOnDocValuesIsWhatConvertThenSaves() throws IOException {
    Path source = index("source", false);
    JsonNode before = Compare.json(source);
    assertEquals("[\"host\",\"trace\"]", before.at("/docValues/fields").toString());
    assertEquals("[\"trace\"]", before.at("/docValues/sharing").toString());
    long foretold =
        before.at("/docValues/formats/Lucene90/bytes").asLong()
            - before.at("/docValues/formats/Elias104/bytes").asLong();

    Path elias = folder.resolve("elias");
    Run.elias("convert", source, elias, "--to", "elias", "--doc-values").out();
    // The numbers stay behind in Lucene's format, in files with headers of their own.
    assertEquals(foretold, bytes(source, "dv.") - bytes(elias, "[de]v."), 400);
    JsonNode after = Compare.json(elias);
    assertEquals(bytes(elias, "ev."), after.at("/index/kinds/docValueDictionaries").asLong());
    assertEquals(bytes(elias, ".*"), sum(after.at("/index/kinds")));
    assertEquals(before.at("/docValues/sharing"), after.at("/docValues/sharing"));

    assertEquals(
        "[\"trace\"]", Compare.json(source, "--field", "trace").at("/docValues/fields").toString());
    assertFalse(Compare.json(source, "--field", "body").has("docValues"));
  }

  @Test
  void aKeywordIsMeasuredWithItsDocValuesToo() throws IOException {
    Random random = new Random(1);
    Path keys =
        Files.write(
            folder.resolve("keys.txt"),
            Stream.generate(() -> uuid(random)).limit(DOCUMENTS).toList());
    JsonNode docValues = Compare.json(keys, "--keyword").get("docValues");
    assertEquals("[\"key\"]", docValues.get("sharing").toString());
    assertTrue(docValues.at("/formats/Elias104/saving").asDouble() > 0.9, docValues.toString());
    assertTrue(Compare.run(keys, "--keyword").out().contains("With sorted doc values too, it is"));
    assertFalse(Compare.json(keys).has("docValues"));
  }

  @Test
  void reorderingSaysWhatItDoesToTheRestAsConvertThenDoes() throws IOException {
    Path source = index("source", false);
    JsonNode rest = Compare.json(source, "--reorder").at("/reordered/rest");
    Path reordered = folder.resolve("reordered");
    Run.elias("convert", source, reordered, "--to", "lucene", "--reorder").out();

    assertEquals(bytes(source, "kd."), rest.at("/points/original").asLong());
    assertEquals(bytes(reordered, "kd."), rest.at("/points/reordered").asLong());
    assertEquals(bytes(reordered, "fd."), rest.at("/storedFields/reordered").asLong());
    assertEquals(bytes(reordered, "tv."), rest.at("/termVectors/reordered").asLong());
    assertTrue(bytes(reordered, "kd.") > bytes(source, "kd."));

    Path page = folder.resolve("page.html");
    String text = Compare.run(source, "--reorder", "--html", page).out();
    for (String said :
        List.of(
            "doc values' dictionaries",
            "The rest of the index in each order",
            "Not measured: binary doc values, vectors.")) {
      assertTrue(text.contains(said), text);
      assertTrue(Files.readString(page).contains(said), said);
    }
    String csv = Compare.run(source, "--reorder", "--csv").out();
    String row = "reordered,,rest,bytes.points,,," + bytes(reordered, "kd.") + ",files";
    assertTrue(csv.contains(row), csv);
  }

  @Test
  void anOldIndexWithUpdatesAndDeletesAddsUpAndReorders() throws IOException {
    Path old = OldIndexes.unzip("9.0.0", folder);
    JsonNode report = Compare.json(old, "--reorder");
    assertEquals(bytes(old, ".*"), sum(report.at("/index/kinds")));
    // Lucene 9.0 gives postings, doc values and vectors suffixes that look alike.
    for (String kind : List.of("postings", "docValues", "vectors", "points", "storedFields")) {
      assertTrue(report.at("/index/kinds/" + kind).asLong() > 0, kind);
    }
    assertEquals("[\"vectors\"]", report.at("/reordered/rest/notMeasured").toString());
  }

  /** Log records in the order of their times, with every kind of data. */
  private Path index(String name, boolean compound) throws IOException {
    FieldType text = new FieldType(TextField.TYPE_STORED);
    text.setStoreTermVectors(true);
    Random random = new Random(5);
    IndexWriterConfig config = new IndexWriterConfig().setUseCompoundFile(compound);
    try (Directory directory = FSDirectory.open(folder.resolve(name), NoLockFactory.INSTANCE);
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (int id = 0; id < DOCUMENTS; id++) {
        Document document = new Document();
        document.add(new Field("body", "event" + random.nextInt(20) + " seen", text));
        document.add(new KeywordField("trace", uuid(random), Field.Store.NO));
        document.add(SortedDocValuesField.indexedField("host", new BytesRef("h" + id % 4)));
        document.add(new LongField("time", id, Field.Store.NO));
        if (id < 10) {
          document.add(new BinaryDocValuesField("blob", new BytesRef("b")));
          document.add(new KnnFloatVectorField("vector", new float[] {id, 1}));
        }
        writer.addDocument(document);
      }
    }
    return folder.resolve(name);
  }

  private static String uuid(Random random) {
    return new UUID(random.nextLong(), random.nextLong()).toString();
  }

  private static long bytes(Path index, String extensions) throws IOException {
    try (Stream<Path> files = Files.list(index)) {
      return files
          .filter(file -> file.getFileName().toString().matches("([^.]*\\.)?(" + extensions + ")"))
          .mapToLong(file -> file.toFile().length())
          .sum();
    }
  }

  private static long sum(JsonNode kinds) {
    return kinds.valueStream().mapToLong(JsonNode::asLong).sum();
  }
}
