package org.eliaspostings.cli.convert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.SortedNumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.Coding;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.index.DocValuesCheck;
import org.eliaspostings.cli.index.FormatNames;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.lucene.Elias104DocValuesFormat;
import org.eliaspostings.lucene.Elias104PostingsFormat;
import org.eliaspostings.lucene.docvalues.ValueSegments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Doc values go in and out, and never point at postings that were rewritten. */
class DocValuesTest {
  private static final Set<String> SORTED = Set.of("id", "tags", "unlike", "unindexed");
  private static final Set<String> SHARING = Set.of("id", "tags");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theOptionTakesThemInAndTheWayBackTakesThemOut(boolean compound) throws IOException {
    Path source = index(Codec.getDefault(), compound);
    List<String> expected = IndexDump.of(source);
    assertEquals(Set.of(), ours(convert(source, "elias")));

    Path elias = folder.resolve("elias");
    String said = Run.elias("convert", source, elias, "--to", "elias", "--doc-values").out();
    assertTrue(said.contains("4 fields, with the postings' dictionary for 2 of them"), said);
    assertEquals(expected, IndexDump.of(elias));
    assertEquals(SORTED, ours(elias));
    assertEquals(SHARING, sharing(elias));

    Path back = convert(elias, "lucene");
    assertEquals(expected, IndexDump.of(back));
    assertEquals(Indexes.list(source), Indexes.list(back));
    Indexes.assertNoTraceOfElias(back);
  }

  /** The source has one field's postings in gamma codes, and even its updates in our format. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thoseThatAreInFollowTheirPostings(boolean compound) throws IOException {
    Path source = index(eliasDocValues("id"::equals), compound);
    List<String> expected = IndexDump.of(source);
    assertEquals(Set.of("id"), sharing(source));
    assertTrue(Indexes.list(source).stream().anyMatch(name -> name.matches("_._._Elias104_.*")));

    Path again = convert(source, "elias");
    assertEquals(expected, IndexDump.of(again));
    assertEquals(ours(source), ours(again));
    assertEquals(SHARING, sharing(again));
    assertEquals("2", attribute(again, ValueSegments.SHARED_FIELDS_LABEL));

    Path back = convert(source, "lucene");
    assertEquals(expected, IndexDump.of(back));
    Indexes.assertNoTraceOfElias(back);

    for (Path result : List.of(again, back)) {
      Indexes.write(
          result,
          config(Codec.getDefault(), compound),
          writer -> {
            update(writer, 40);
            writer.commit();
            writer.forceMerge(1);
          });
    }
    assertEquals(values(again), values(back));
  }

  @Test
  void renamedSegmentsKeepTheirUpdates() throws IOException {
    Path part = index(eliasDocValues(any -> true), false);
    Path added =
        Indexes.write(
            folder.resolve("added"),
            config(Codec.getDefault(), false),
            writer -> {
              try (Directory directory = FSDirectory.open(part)) {
                writer.addIndexes(directory);
                writer.addIndexes(directory);
              }
            });
    List<String> expected = IndexDump.of(added);
    assertEquals(expected, IndexDump.of(convert(added, "elias")));
    assertEquals(expected, IndexDump.of(convert(added, "lucene")));
  }

  @Test
  void reorderingTakesThemInKeepsThemAndTakesThemOut() throws IOException {
    Path source = index(Codec.getDefault(), false);
    Path in = convert(source, "elias", "--reorder", "--doc-values");
    Path kept = convert(in, "elias", "--reorder");
    Path out = convert(kept, "lucene", "--reorder");

    assertEquals(List.of(SHARING, SHARING), List.of(sharing(in), sharing(kept)));
    Indexes.assertNoTraceOfElias(out);
    for (Path result : List.of(in, kept, out)) {
      assertEquals(values(source), values(result));
    }
  }

  @Test
  void aShardsSegmentWithOnlyOurDocValuesIsGuarded() throws IOException {
    Path source =
        Indexes.write(
            folder.resolve("shard"),
            new IndexWriterConfig(),
            writer -> {
              writer.addDocument(List.of(new SortedDocValuesField("k", new BytesRef("v"))));
              writer.setLiveCommitData(Map.of("history_uuid", "h").entrySet());
            });
    Path elias = convert(source, "elias", "--doc-values");
    assertEquals("EliasLucene104", attribute(elias, "elias.codec"));
    assertEquals("Elias104", attribute(elias, ValueSegments.SEGMENT_LABEL));
    Indexes.assertNoTraceOfElias(convert(elias, "lucene"));
  }

  @Test
  void theCheckNoticesEachKindOfDifference() throws IOException {
    List<List<Field>> pairs =
        List.of(
            List.of(new NumericDocValuesField("f", 1), new NumericDocValuesField("f", 2)),
            List.of(new NumericDocValuesField("f", 1), new NumericDocValuesField("g", 1)),
            List.of(
                new BinaryDocValuesField("f", new BytesRef("a")),
                new BinaryDocValuesField("f", new BytesRef("b"))),
            List.of(keyword("f", "a"), keyword("f", "b")));
    for (List<Field> pair : pairs) {
      requireSame(List.of(pair.getFirst()), List.of(pair.getFirst()));
      assertThrows(
          IOException.class, () -> requireSame(List.of(pair.getFirst()), List.of(pair.getLast())));
    }
    List<Field> both = List.of(keyword("f", "a"), keyword("f", "b"));
    assertThrows(IOException.class, () -> requireSame(both, both.reversed()));
  }

  private void requireSame(List<Field> one, List<Field> other) throws IOException {
    try (SourceIndex expected = SourceIndex.open(documentEach(one));
        SourceIndex actual = SourceIndex.open(documentEach(other))) {
      DocValuesCheck.requireSame(expected.segments().getFirst(), actual.segments().getFirst());
    }
  }

  private Path documentEach(List<Field> fields) throws IOException {
    return Indexes.write(
        Files.createTempDirectory(folder, "index"),
        new IndexWriterConfig(),
        writer -> writer.addDocuments(fields.stream().map(List::of).toList()));
  }

  /** One merged segment, with deletes, soft deletes and several updates of each type. */
  private Path index(Codec codec, boolean compound) throws IOException {
    return Indexes.write(
        folder.resolve("source"),
        config(codec, compound),
        writer -> {
          for (int id = 0; id < 200; id++) {
            writer.addDocument(document(id));
            if (id == 99) {
              writer.flush();
            }
          }
          writer.forceMerge(1);
          for (int id : new int[] {10, 20}) {
            writer.commit();
            update(writer, id);
          }
        });
  }

  private static IndexWriterConfig config(Codec codec, boolean compound) {
    TieredMergePolicy merges = new TieredMergePolicy();
    merges.setNoCFSRatio(compound ? 1 : 0);
    return new IndexWriterConfig()
        .setCodec(codec)
        .setMergePolicy(merges)
        .setSoftDeletesField("soft")
        .setMaxDocValuesOverlays(4);
  }

  private static void update(IndexWriter writer, int id) throws IOException {
    writer.deleteDocuments(Indexes.id(id));
    writer.updateDocValues(Indexes.id(id + 1), new NumericDocValuesField("soft", 1));
    writer.updateNumericDocValue(Indexes.id(id + 2), "rank", -id);
    writer.updateDocValues(Indexes.id(id + 3), new NumericDocValuesField("rank", (Long) null));
    writer.updateBinaryDocValue(Indexes.id(id + 4), "blob", new BytesRef("updated"));
    writer.updateSortedNumericDocValue(Indexes.id(id + 5), "several", -id);
  }

  private static Document document(int id) {
    Document document = new Document();
    document.add(keyword("id", Integer.toString(id)));
    for (int tag = 0; tag < id % 3; tag++) {
      document.add(keyword("tags", "t" + (id + tag) % 7));
    }
    document.add(new StringField("unlike", "u" + id, Field.Store.NO));
    document.add(new SortedDocValuesField("unlike", new BytesRef((id == 77 ? "v" : "u") + id)));
    document.add(SortedDocValuesField.indexedField("unindexed", new BytesRef("x" + id % 9)));
    document.add(new NumericDocValuesField("rank", id));
    document.add(new BinaryDocValuesField("blob", new BytesRef("b" + id)));
    document.add(new SortedNumericDocValuesField("several", id));
    return document;
  }

  private static Field keyword(String field, String value) {
    return new KeywordField(field, value, Field.Store.NO);
  }

  private static Codec eliasDocValues(Predicate<String> withEliasPostings) {
    PostingsFormat gamma = new Elias104PostingsFormat(Coding.GAMMA);
    DocValuesFormat docValues = new Elias104DocValuesFormat();
    return new Lucene104Codec() {
      @Override
      public PostingsFormat getPostingsFormatForField(String field) {
        return withEliasPostings.test(field) ? gamma : super.getPostingsFormatForField(field);
      }

      @Override
      public DocValuesFormat getDocValuesFormatForField(String field) {
        return docValues;
      }
    };
  }

  private Path convert(Path source, String target, String... options) {
    Path result = folder.resolve(source.getFileName() + "-" + target);
    Run.elias(
            Stream.concat(Stream.of("convert", source, result, "--to", target), Stream.of(options))
                .toArray())
        .out();
    return result;
  }

  /** Each document's doc values, whatever the documents' order. */
  private static List<String> values(Path path) throws IOException {
    Map<String, String> byDocument = new HashMap<>();
    for (String line : IndexDump.of(path)) {
      if (line.matches("(set|number|numbers|binary) .*")) {
        String[] parts = line.split("[\\[,]", 3);
        byDocument.merge(parts[1], parts[2], String::concat);
      }
    }
    List<String> values = new ArrayList<>(new TreeSet<>(byDocument.values()));
    assertFalse(values.isEmpty());
    return values;
  }

  private static Set<String> ours(Path path) throws IOException {
    Set<String> fields = new TreeSet<>();
    try (SourceIndex index = SourceIndex.open(path)) {
      for (FieldInfo field : index.segments().getFirst().getFieldInfos()) {
        if (FormatNames.isElias(FormatNames.ofDocValues(field))) {
          fields.add(field.name);
        }
      }
    }
    return fields;
  }

  private static Set<String> sharing(Path path) throws IOException {
    Set<String> fields = new TreeSet<>();
    try (SourceIndex index = SourceIndex.open(path)) {
      SegmentReader segment = index.segments().getFirst();
      for (String field : SORTED) {
        if (ValueSegments.sharesTerms(segment, field)) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  private static String attribute(Path path, String key) throws IOException {
    try (SourceIndex index = SourceIndex.open(path)) {
      return index.commit().info(0).info.getAttribute(key);
    }
  }
}
