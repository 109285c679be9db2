package org.eliaspostings.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.TestUtil;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.model.FieldModel;
import org.eliaspostings.lucene.model.ModelSegment;
import org.eliaspostings.lucene.model.Occurrences;
import org.eliaspostings.lucene.model.Spread;
import org.eliaspostings.lucene.model.TermModel;
import org.eliaspostings.lucene.model.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No field is larger than in Lucene's default format, beyond a few bytes. */
class FieldSizeTest {
  private static final int FEW_BYTES = 8;
  private static final int FIELDS = 40;

  private final Random random = new Random(1);
  private final List<String> larger = new ArrayList<>();

  @ParameterizedTest
  @EnumSource
  void aSegmentOfOneField(Vocabulary vocabulary) throws IOException {
    for (int count :
        new int[] {1, 2, 10, 60, 300, vocabulary == Vocabulary.ANY_LENGTH ? 600 : 3000}) {
      List<String> texts = vocabulary.draw(random, count);
      for (FieldKind kind :
          count < 300 ? FieldKind.all() : List.of(FieldKind.DOCS, FieldKind.POSITIONS)) {
        for (boolean keys : new boolean[] {true, false}) {
          FieldModel field = field(kind, texts, keys);
          note(
              count + (keys ? " keys, " : " words, ") + kind,
              bytes(new Elias104PostingsFormat(), field),
              bytes(TestUtil.getDefaultPostingsFormat(), field));
        }
      }
    }
    assertEquals("", String.join("\n", larger));
  }

  /** Counts what each further field adds, so that a saving in the files' headers hides nothing. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ANY_LENGTH")
  void aFlushOfManyTinyFields(Vocabulary vocabulary) throws IOException {
    Codec lucene = TestUtil.getDefaultCodec();
    Codec elias = EliasCodecs.allFields();
    for (IndexOptions options :
        List.of(IndexOptions.DOCS, IndexOptions.DOCS_AND_FREQS_AND_POSITIONS)) {
      for (int docs : new int[] {1, 3, 20, 150}) {
        List<String> texts = vocabulary.draw(random, docs);
        note(
            "each field of " + docs + " docs, " + options,
            (bytes(elias, options, texts, 1 + FIELDS) - bytes(elias, options, texts, 1)) / FIELDS,
            (bytes(lucene, options, texts, 1 + FIELDS) - bytes(lucene, options, texts, 1))
                / FIELDS);
      }
    }
    assertEquals("", String.join("\n", larger));
  }

  @Test
  void longKeysThatDifferLate() throws IOException {
    List<String> stems = Vocabulary.RANDOM_BYTES.draw(random, 100);
    Map<String, Stream<String>> kinds =
        Map.of(
            "pairs", stems.stream().map(s -> s.repeat(513)).flatMap(s -> Stream.of(s + 0, s + 1)),
            "chain", IntStream.rangeClosed(1, 5000).mapToObj("a"::repeat),
            "tails", stems.stream().map(s -> "key-" + s + String.join("", stems)));
    for (var kind : kinds.entrySet()) {
      FieldModel field = field(FieldKind.DOCS, kind.getValue().toList(), true);
      note(
          kind.getKey(),
          bytes(new Elias104PostingsFormat(), field),
          bytes(TestUtil.getDefaultPostingsFormat(), field));
    }
    assertEquals("", String.join("\n", larger));
  }

  private void note(String what, long ours, long lucene) {
    if (ours > lucene + FEW_BYTES) {
      larger.add(what + ": " + ours + " bytes, and Lucene " + lucene);
    }
  }

  /** A key has one doc. A word's docs are as many as Zipf's law gives. */
  private FieldModel field(FieldKind kind, List<String> texts, boolean keys) {
    Map<String, TermModel> terms = new TreeMap<>();
    int docs = texts.size();
    for (String text : texts) {
      int size = keys ? 1 : docs / (1 + random.nextInt(docs));
      terms.put(
          text,
          TermModel.withGaps(size, i -> random.nextInt(docs / size))
              .withFreqs(i -> keys ? 1 : 1 + Spread.DENSE.value(4, text.hashCode() + i) / 2)
              .with(Occurrences.of(keys ? Spread.ZERO : Spread.UNIFORM, 6)));
    }
    return new FieldModel(kind, terms, keys ? null : FieldModel::byteNorm);
  }

  private static long bytes(PostingsFormat format, FieldModel field) throws IOException {
    try (var directory = new ByteBuffersDirectory()) {
      new ModelSegment(directory, format, field);
      return bytesOf(directory, format.getName());
    }
  }

  private static long bytes(Codec codec, IndexOptions options, List<String> texts, int fields)
      throws IOException {
    var type = new FieldType();
    type.setTokenized(false);
    type.setIndexOptions(options);
    var config =
        new IndexWriterConfig().setCodec(codec).setUseCompoundFile(false).setRAMBufferSizeMB(100);
    try (var directory = new ByteBuffersDirectory();
        var writer = new IndexWriter(directory, config)) {
      for (int doc = 0; doc < texts.size(); doc++) {
        List<Field> document = new ArrayList<>();
        for (int field = 0; field < fields; field++) {
          // Every other field repeats a few values, as a status or a host name does.
          int values = field % 2 == 0 ? texts.size() : Math.min(texts.size(), 4);
          String text = texts.get((doc * 7 + field) % values);
          document.add(new Field("f" + field, Vocabulary.bytes(text), type));
        }
        writer.addDocument(document);
      }
      writer.commit();
      return bytesOf(directory, "_Elias104_")
          + bytesOf(directory, "_" + TestUtil.getDefaultPostingsFormat().getName() + "_");
    }
  }

  private static long bytesOf(Directory directory, String partOfName) throws IOException {
    long bytes = 0;
    for (String file : directory.listAll()) {
      bytes += file.contains(partOfName) ? directory.fileLength(file) : 0;
    }
    return bytes;
  }
}
