package org.eliaspostings.lucene.docvalues;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.EliasCodecs;
import org.eliaspostings.lucene.model.Vocabulary;
import org.eliaspostings.lucene.support.Checks;
import org.eliaspostings.lucene.support.DocValuesChecks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What sharing saves, when it ends, and that each kind of dictionary gives the right ordinals. */
class DictionarySharingTest {
  private static final String KEY = "key";
  private static final String VALUE = "value";
  private static final Codec ELIAS = EliasCodecs.withDocValues(EliasCodecs.allFields());
  private static final Codec LUCENE = TestUtil.getDefaultCodec();

  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource
  void ordinalsAreLucenes(Vocabulary vocabulary) throws IOException {
    // The serials make an index of two levels.
    int count = vocabulary == Vocabulary.SERIALS ? 9000 : 700;
    List<String> texts = vocabulary.draw(random, count);
    try (var expected = DirectoryReader.open(index(LUCENE, texts, KEY, VALUE));
        var actual = DirectoryReader.open(index(ELIAS, texts, KEY, VALUE))) {
      for (String field : List.of(KEY, VALUE)) {
        assertEquals(field.equals(KEY), ValueSegments.sharesTerms(only(actual), field));
        DocValuesChecks.assertSameValues(
            random,
            only(expected).getSortedSetDocValues(field),
            only(actual).getSortedSetDocValues(field));
      }
    }
  }

  @Test
  void uuidsTakeAFractionOfLucenesBytes() throws IOException {
    List<String> texts = Vocabulary.UUIDS.draw(random, 10_000);
    Directory shared = index(ELIAS, texts, KEY);
    assertFalse(Stream.of(shared.listAll()).anyMatch(file -> file.matches(".*ev[ti]")));
    assertTrue(bytes(shared) < 0.38 * bytes(index(LUCENE, texts, KEY)));
    assertTrue(bytes(index(ELIAS, texts, VALUE)) < 0.6 * bytes(index(LUCENE, texts, VALUE)));
  }

  @Test
  void aMergeIntoOtherFormatsLeavesNothingPointingAtThePostings() throws IOException {
    List<String> texts = Vocabulary.WORDS.draw(random, 200);
    for (Codec codec :
        List.of(LUCENE, EliasCodecs.withDocValues(LUCENE), EliasCodecs.allFields())) {
      Directory directory = index(ELIAS, texts, KEY);
      try (var writer = new IndexWriter(directory, config(codec))) {
        writer.deleteDocuments(new Term(KEY, Vocabulary.bytes(texts.getFirst())));
        writer.forceMerge(1);
      }
      try (var reader = DirectoryReader.open(directory)) {
        assertFalse(ValueSegments.sharesTerms(only(reader), KEY));
        assertNull(label(reader, ValueSegments.SHARED_FIELDS_LABEL));
        assertEquals(
            texts.stream().skip(1).map(Vocabulary::bytes).toList(),
            DocValuesChecks.termsOf(only(reader).getSortedSetDocValues(KEY).termsEnum()));
      }
      Checks.assertCleanIndex(directory);
    }
  }

  @Test
  void onlyTheNewCallChangesTheDocValues() throws IOException {
    for (Codec codec : List.of(EliasCodecs.allFields(), ELIAS, EliasCodecs.guarded(ELIAS))) {
      boolean isOurs = codec == ELIAS || codec.getName().startsWith("Elias");
      try (var reader = DirectoryReader.open(index(codec, List.of("a", "b", "c"), KEY))) {
        assertEquals(
            isOurs ? "Elias104" : "Lucene90",
            only(reader)
                .getFieldInfos()
                .fieldInfo(KEY)
                .getAttribute(PerFieldDocValuesFormat.PER_FIELD_FORMAT_KEY));
        assertEquals(isOurs ? "Elias104" : null, label(reader, "elias.doc_values_format"));
        assertEquals(isOurs ? "1" : null, label(reader, "elias.shared_dictionaries"));
      }
    }
  }

  /** A reader would look such a codec up by its name, and not find our format in it. */
  @Test
  void refusesACodecWithOneFormatForAllFields() {
    var codec =
        new FilterCodec("Whole", LUCENE) {
          @Override
          public DocValuesFormat docValuesFormat() {
            return TestUtil.getDefaultDocValuesFormat();
          }
        };
    assertThrows(IllegalArgumentException.class, () -> EliasCodecs.withDocValues(codec));
  }

  private static IndexWriterConfig config(Codec codec) {
    var merges = new LogDocMergePolicy();
    merges.setNoCFSRatio(0);
    return new IndexWriterConfig()
        .setCodec(codec)
        .setMergePolicy(merges)
        .setMergeScheduler(new SerialMergeScheduler());
  }

  /** Returns a merged index. Of the fields, only {@link #KEY} has postings. */
  private static Directory index(Codec codec, List<String> texts, String... fields)
      throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (var writer =
        new IndexWriter(directory, config(codec).setMaxBufferedDocs(texts.size() / 2 + 1))) {
      for (int doc = 0; doc < texts.size(); doc++) {
        BytesRef key = Vocabulary.bytes(texts.get(doc * 7919 % texts.size()));
        writer.addDocument(Stream.of(fields).map(name -> field(name, key)).toList());
      }
      writer.forceMerge(1);
    }
    return directory;
  }

  private static Field field(String name, BytesRef key) {
    return name.equals(KEY)
        ? new KeywordField(name, key, Field.Store.NO)
        : new SortedSetDocValuesField(name, key);
  }

  private static SegmentReader only(DirectoryReader reader) {
    assertEquals(1, reader.leaves().size());
    return (SegmentReader) reader.leaves().getFirst().reader();
  }

  private static String label(DirectoryReader reader, String name) {
    return only(reader).getSegmentInfo().info.getAttribute(name);
  }

  private static long bytes(Directory directory) throws IOException {
    long bytes = 0;
    for (String file : directory.listAll()) {
      bytes += directory.fileLength(file);
    }
    return bytes;
  }
}
