package org.eliaspostings.cli.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.payloads.DelimitedPayloadTokenFilter;
import org.apache.lucene.analysis.payloads.IdentityEncoder;
import org.apache.lucene.codecs.KnnVectorsFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.bloom.BloomFilteringPostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.codecs.lucene104.Lucene104HnswScalarQuantizedVectorsFormat;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.suggest.document.SuggestField;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOConsumer;
import org.eliaspostings.cli.index.SourceIndex;

/** Writes source indexes, and looks into converted ones. */
final class Indexes {
  private Indexes() {}

  static Path write(Path path, IndexWriterConfig config, IOConsumer<IndexWriter> content)
      throws IOException {
    try (Directory directory = FSDirectory.open(path, NoLockFactory.INSTANCE);
        IndexWriter writer = new IndexWriter(directory, config)) {
      content.accept(writer);
    }
    return path;
  }

  /** Settings that leave none of Lucene's defaults in place. */
  static IndexWriterConfig richConfig(Target target) {
    PostingsFormat bloom = new BloomFilteringPostingsFormat(target.format());
    KnnVectorsFormat quantized = new Lucene104HnswScalarQuantizedVectorsFormat();
    return new IndexWriterConfig(payloadAnalyzer())
        .setMergePolicy(NoMergePolicy.INSTANCE)
        .setIndexSort(new Sort(new SortField("order", SortField.Type.LONG, true)))
        .setParentField("parent")
        .setSoftDeletesField("soft")
        .setMaxDocValuesOverlays(4)
        .setCodec(
            new Lucene104Codec(Lucene104Codec.Mode.BEST_COMPRESSION) {
              @Override
              public PostingsFormat getPostingsFormatForField(String field) {
                return switch (field) {
                  case "id" -> bloom;
                  case "suggest" -> PostingsFormat.forName("Completion104");
                  default -> target.format();
                };
              }

              @Override
              public KnnVectorsFormat getKnnVectorsFormatForField(String field) {
                return field.equals("quantized")
                    ? quantized
                    : super.getKnnVectorsFormatForField(field);
              }
            });
  }

  /** A compound segment and a plain one, each with blocks, deletes and updates. */
  static Path rich(Path path, Target target) throws IOException {
    return rich(path, richConfig(target));
  }

  static Path rich(Path path, IndexWriterConfig config) throws IOException {
    Random random = new Random(11);
    return write(
        path,
        config,
        writer -> {
          for (int id = 0; id < 400; id += 2) {
            writer.addDocuments(List.of(document(id, random), document(id + 1, random)));
            if (id == 298) {
              writer.commit();
              writer.getConfig().setUseCompoundFile(false);
            }
          }
          for (int id : new int[] {10, 20, 30, 310, 320, 330}) {
            writer.commit();
            writer.deleteDocuments(id(id), id(id + 1));
            writer.updateDocValues(id(id + 2), new NumericDocValuesField("soft", 1));
            writer.updateNumericDocValue(id(id + 4), "rank", -id);
            writer.updateBinaryDocValue(id(id + 6), "blob", new BytesRef("updated"));
          }
          writer.setLiveCommitData(Map.of("checkpoint", "42").entrySet());
        });
  }

  static Term id(int id) {
    return new Term("id", Integer.toString(id));
  }

  static Document document(int id, Random random) {
    FieldType full = new FieldType(TextField.TYPE_STORED);
    full.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    full.setStoreTermVectors(true);
    full.setStoreTermVectorPositions(true);
    String body = "all w" + random.nextInt(9) + "|p" + id + " all".repeat(random.nextInt(4));
    Document document = new Document();
    document.add(new StringField("id", Integer.toString(id), Field.Store.YES));
    document.add(new Field("body", body, full));
    document.add(new StringField("tag", "t" + id % 3, Field.Store.NO));
    document.add(new TextField("no terms", "", Field.Store.NO));
    document.add(new SuggestField("suggest", "title" + id, id));
    document.add(new NumericDocValuesField("order", random.nextInt(1000)));
    document.add(new NumericDocValuesField("rank", id));
    document.add(new BinaryDocValuesField("blob", new BytesRef("b" + id)));
    document.add(new SortedSetDocValuesField("set", new BytesRef("s" + id % 5)));
    document.add(new IntPoint("point", id, -id));
    document.add(new KnnFloatVectorField("vector", new float[] {id, random.nextFloat()}));
    document.add(new KnnFloatVectorField("quantized", new float[] {random.nextFloat(), id}));
    return document;
  }

  /** The postings formats of a field, over all segments. */
  static Set<String> formats(Path path, String field) throws IOException {
    Set<String> formats = new TreeSet<>();
    try (SourceIndex index = SourceIndex.open(path)) {
      for (SegmentReader segment : index.segments()) {
        formats.add(
            segment.getFieldInfos().fieldInfo(field).getAttribute("PerFieldPostingsFormat.format"));
      }
    }
    return formats;
  }

  /** The names in a folder, each with its content's hash and its time. */
  static SortedMap<String, String> snapshot(Path folder) throws IOException {
    SortedMap<String, String> files = new TreeMap<>();
    for (String name : list(folder)) {
      Path file = folder.resolve(name);
      files.put(
          name, Arrays.hashCode(Files.readAllBytes(file)) + " " + Files.getLastModifiedTime(file));
    }
    return files;
  }

  static List<String> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  static void assertNoTraceOfElias(Path index) throws IOException {
    for (String name : list(index)) {
      assertFalse(
          Files.readString(index.resolve(name), ISO_8859_1)
              .toLowerCase(Locale.ROOT)
              .contains("elias"),
          name);
    }
  }

  private static Analyzer payloadAnalyzer() {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer words = new WhitespaceTokenizer();
        return new TokenStreamComponents(
            words, new DelimitedPayloadTokenFilter(words, '|', new IdentityEncoder()));
      }
    };
  }
}
