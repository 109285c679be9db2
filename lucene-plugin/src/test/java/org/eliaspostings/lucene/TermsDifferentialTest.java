package org.eliaspostings.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.model.FieldModel;
import org.eliaspostings.lucene.model.ModelSegment;
import org.eliaspostings.lucene.model.RandomFields;
import org.eliaspostings.lucene.model.Spread;
import org.eliaspostings.lucene.model.Vocabulary;
import org.eliaspostings.lucene.support.Checks;
import org.eliaspostings.lucene.support.TermsWalk;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Drives the terms dictionary beside that of Lucene's default format. Set {@code elias.seed} and
 * {@code elias.rounds} for more.
 */
class TermsDifferentialTest {
  /** Around the ends of the first blocks. */
  private static final int[] SMALL_COUNTS = {1, 2, 3, 31, 63, 64, 65, 127, 128, 129, 300};

  private static final String ID = "id";
  private static final String DOOMED = "doomed";
  private static final String TWIN = " in Lucene's format";
  private static final int DOCS = 700;

  static Stream<Arguments> seedsAndVocabularies() {
    return DifferentialTest.seeds()
        .boxed()
        .flatMap(seed -> Stream.of(Vocabulary.values()).map(words -> Arguments.of(seed, words)));
  }

  private static Random random(long seed, Vocabulary vocabulary) {
    return new Random(Spread.noise(Spread.noise(seed) + vocabulary.ordinal()));
  }

  private static Coding coding(long turn) {
    return turn % 2 == 0 ? Coding.ADAPTIVE : turn % 4 == 1 ? Coding.GAMMA : Coding.DELTA;
  }

  /** One seed takes every kind of field, across the vocabularies. */
  @ParameterizedTest(name = "elias.seed={0} {1}")
  @MethodSource("seedsAndVocabularies")
  void largeDictionariesAnswerAlike(long seed, Vocabulary vocabulary) throws IOException {
    Random random = random(seed, vocabulary);
    List<FieldKind> kinds = FieldKind.all();
    FieldKind kind = kinds.get(Math.floorMod(3 * seed + vocabulary.ordinal(), kinds.size()));
    // More than 64 blocks of 64, so that an index in groups has several.
    int count =
        vocabulary.compareTo(Vocabulary.ANY_LENGTH) >= 0 ? 1500 : random.nextInt(4200, 12_000);
    FieldModel field = RandomFields.dictionary(random, kind, vocabulary.draw(random, count));
    compare(random, field, coding(seed + vocabulary.ordinal()), 4000, 40);
  }

  @ParameterizedTest(name = "elias.seed={0} {1}")
  @MethodSource("seedsAndVocabularies")
  void smallDictionariesOfEveryKindAnswerAlike(long seed, Vocabulary vocabulary)
      throws IOException {
    Random random = random(seed, vocabulary);
    for (FieldKind kind : FieldKind.all()) {
      for (Coding coding : Coding.values()) {
        List<String> texts =
            vocabulary.draw(random, SMALL_COUNTS[random.nextInt(SMALL_COUNTS.length)]);
        compare(random, RandomFields.dictionary(random, kind, texts), coding, 150, 2);
      }
    }
  }

  private static void compare(
      Random random, FieldModel field, Coding coding, int seeks, int automata) throws IOException {
    var directory = new ByteBuffersDirectory();
    PostingsFormat peer = TestUtil.getDefaultPostingsFormat();
    try (var expected = new ModelSegment(directory, peer, field).open();
        var actual =
            new ModelSegment(directory, new Elias104PostingsFormat(coding), field).open()) {
      actual.checkIntegrity();
      Terms wanted = expected.terms(field.name());
      Terms found = actual.terms(field.name());
      Checks.assertSamePostings(wanted, found);
      new TermsWalk(random, wanted, found).statistics().seeks(seeks).intersections(automata);
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(
          field.size() + " terms, " + field.name() + ", " + coding + ": " + e, e);
    }
  }

  @ParameterizedTest(name = "elias.seed={0} {1}")
  @MethodSource("seedsAndVocabularies")
  void flushesDeletesAndMergesLeaveTheSameTerms(long seed, Vocabulary vocabulary)
      throws IOException {
    Random random = random(seed, vocabulary);
    List<String> texts = vocabulary.draw(random, vocabulary == Vocabulary.ANY_LENGTH ? 300 : 3000);
    List<FieldKind> kinds = FieldKind.all().stream().filter(kind -> !kind.offsets()).toList();
    var type = new FieldType();
    type.setTokenized(false);
    type.setIndexOptions(kinds.get(random.nextInt(kinds.size())).options());
    var config =
        new IndexWriterConfig()
            .setCodec(EliasCodecs.fields(coding(seed + vocabulary.ordinal()), "a", DOOMED, "z"))
            .setMaxBufferedDocs(random.nextInt(100, 400))
            .setMergeScheduler(new SerialMergeScheduler())
            .setUseCompoundFile(random.nextBoolean());
    try (var directory = new ByteBuffersDirectory();
        var writer = new IndexWriter(directory, config)) {
      for (int doc = 0; doc < DOCS; doc++) {
        List<Field> document = new ArrayList<>();
        document.add(new StringField(ID, Integer.toString(doc % 10), Field.Store.NO));
        addTwins(document, "a", type, pick(random, texts, 6));
        addTwins(document, DOOMED, type, pick(random, texts, doc % 10 == 3 ? 4 : 0));
        addTwins(document, "z", StringField.TYPE_NOT_STORED, pick(random, texts, 1));
        writer.addDocument(document);
      }
      try (var reader = DirectoryReader.open(writer)) {
        for (LeafReaderContext leaf : reader.leaves()) {
          compareTwins(random, leaf.reader(), "a");
        }
        assertNotNull(reader.leaves().get(0).reader().terms(DOOMED));
      }
      writer.deleteDocuments(new Term(ID, "3"));
      writer.forceMerge(1);
      writer.commit();
      try (var reader = DirectoryReader.open(directory)) {
        LeafReader merged = reader.leaves().get(0).reader();
        assertNull(merged.terms(DOOMED), "a field that lost all its terms");
        compareTwins(random, merged, "a");
        compareTwins(random, merged, "z");
      }
      Checks.assertCleanIndex(directory);
    }
  }

  private static List<BytesRef> pick(Random random, List<String> texts, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> texts.get(random.nextInt(1 + random.nextInt(texts.size()))))
        .distinct()
        .map(Vocabulary::bytes)
        .toList();
  }

  private static void addTwins(
      List<Field> document, String name, FieldType type, List<BytesRef> values) {
    for (BytesRef value : values) {
      document.add(new Field(name, value, type));
      document.add(new Field(name + TWIN, value, type));
    }
  }

  private static void compareTwins(Random random, LeafReader segment, String name)
      throws IOException {
    assertEquals("Elias104", Checks.formatOf(segment, name));
    Terms wanted = segment.terms(name + TWIN);
    Terms found = segment.terms(name);
    Checks.assertSamePostings(wanted, found);
    new TermsWalk(random, wanted, found).statistics().seeks(200).intersections(2);
  }
}
