package org.eliaspostings.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.model.FieldModel;
import org.eliaspostings.lucene.model.ModelSegment;
import org.eliaspostings.lucene.model.Occurrences;
import org.eliaspostings.lucene.model.RandomFields;
import org.eliaspostings.lucene.model.Spread;
import org.eliaspostings.lucene.model.TermModel;
import org.eliaspostings.lucene.support.Checks;
import org.eliaspostings.lucene.support.RandomWalk;
import org.eliaspostings.lucene.support.ShiftedDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The largest and smallest values that Lucene lets a format see. */
class ExtremesTest {
  private static final int MAX = Integer.MAX_VALUE;
  private static final int LAST_DOC = IndexWriter.MAX_DOCS - 1;

  /** Lists that lie in the dictionary, in one page, and in pages with skip data. */
  private static final int[] SIZES = {1, 2, 40, 256, 600};

  @ParameterizedTest
  @EnumSource
  void hugeGapsAndTheLargestDoc(Coding coding) throws IOException {
    Map<String, TermModel> terms = new TreeMap<>();
    for (int size : SIZES) {
      terms.put("end" + size, TermModel.withGaps(size, i -> i == 0 ? LAST_DOC - size + 1 : 0));
      terms.put(
          "dense" + size, TermModel.withGaps(size, i -> i == 0 ? LAST_DOC - 2 * size : i % 2));
      terms.put("leap" + size, TermModel.withGaps(size, i -> i == size - 1 ? LAST_DOC - i : 0));
      terms.put("even" + size, TermModel.withGaps(size, i -> LAST_DOC / size - 1));
      for (int gap : new int[] {(1 << 30) - 1, 1 << 30, (1 << 30) + 1}) {
        terms.put(
            gap + "in" + size, TermModel.withGaps(size, i -> i == size / 2 ? gap - 1 : i % 5));
      }
    }
    assertReadsBack(coding, new FieldModel(FieldKind.POSITIONS, terms, FieldModel::byteNorm));
  }

  @ParameterizedTest
  @EnumSource
  void theLargestFreq(Coding coding) throws IOException {
    Map<String, TermModel> terms = new TreeMap<>();
    for (int size : SIZES) {
      TermModel term = TermModel.inFirstDocs(size);
      terms.put("all" + size, term.withFreqs(i -> MAX));
      terms.put("near" + size, term.withFreqs(i -> MAX - i));
      terms.put("some" + size, term.withFreqs(i -> i % 17 == 0 ? MAX : 1));
      terms.put("half" + size, term.withFreqs(i -> i % 3 == 0 ? MAX : i % 3));
    }
    for (FieldKind kind : FieldKind.all()) {
      if (kind.freqs() && !kind.positions()) {
        // Norms that fall as freqs do, over all 64 bits: every doc is an impact.
        assertReadsBack(coding, new FieldModel(kind, terms, doc -> -1 - ((long) doc << 54)));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theLargestAndEqualPositionsAndOffsets(Coding coding) throws IOException {
    IntBinaryOperator zero = (doc, nth) -> 0;
    IntBinaryOperator position = (doc, nth) -> nth == doc % 2 ? IndexWriter.MAX_POSITION : 0;
    IntBinaryOperator offset = (doc, nth) -> nth == doc % 2 ? MAX : 0;
    Map<String, TermModel> terms = new TreeMap<>();
    for (int size : SIZES) {
      for (int freq : new int[] {1, 3}) {
        TermModel term = TermModel.inFirstDocs(size).withFreqs(i -> freq);
        String name = size + "x" + freq;
        terms.put("equal" + name, term);
        terms.put("start" + name, term.with(new Occurrences(position, offset, zero, zero)));
        terms.put(
            "end" + name, term.with(new Occurrences(position, zero, (doc, nth) -> MAX, zero)));
      }
    }
    terms.put("crowd", TermModel.inFirstDocs(3).withFreqs(i -> 10_000));
    for (FieldKind kind : FieldKind.all()) {
      if (kind.positions()) {
        assertReadsBack(coding, new FieldModel(kind, terms));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void emptyAndLargePayloads(Coding coding) throws IOException {
    Occurrences plain = Occurrences.of(Spread.UNIFORM, 8);
    Map<String, TermModel> terms = new TreeMap<>();
    for (int size : SIZES) {
      TermModel term = TermModel.inFirstDocs(size);
      terms.put("empty" + size, term.with(plain.withPayloads((doc, nth) -> 0)));
      terms.put("equal" + size, term.with(plain.withPayloads((doc, nth) -> 300)));
      terms.put(
          "large" + size,
          term.with(plain.withPayloads((doc, nth) -> doc == size / 2 ? 1 << 20 : doc % 2)));
    }
    assertReadsBack(coding, new FieldModel(FieldKind.EVERYTHING, terms));
  }

  @ParameterizedTest
  @ValueSource(longs = {1L << 31, 1L << 32, 1L << 40})
  void fileOffsetsPastAnInt(long boundary) throws IOException {
    FieldModel field = RandomFields.draw(new Random(boundary), FieldKind.EVERYTHING);
    var directory = new ShiftedDirectory(new ByteBuffersDirectory(), boundary - 5000);
    assertReadsBack(directory, Coding.ADAPTIVE, field);
    assertTrue(directory.furthestSeek() > boundary);
  }

  @Test
  @EnabledIfSystemProperty(
      named = "tests.nightly",
      matches = "true",
      disabledReason = "writes two billion positions")
  void morePositionsInAPageOfDocsThanAnIntHolds() throws IOException {
    IntBinaryOperator gap = (doc, nth) -> doc == 0 ? 0 : doc + nth;
    TermModel term =
        TermModel.inFirstDocs(300)
            .withFreqs(i -> i == 0 ? MAX : 2)
            .with(new Occurrences(gap, gap, gap, gap));
    var field = new FieldModel(FieldKind.POSITIONS, Map.of("term", term));
    var segment = new ModelSegment(new ByteBuffersDirectory(), new Elias104PostingsFormat(), field);
    try (FieldsProducer reader = segment.open()) {
      TermsEnum terms = reader.terms(field.name()).iterator();
      terms.next();
      PostingsEnum postings = terms.postings(null, PostingsEnum.POSITIONS);
      for (int doc : new int[] {1, 2, 255, 256, 299}) {
        assertEquals(doc, postings.advance(doc));
        assertEquals(doc, postings.nextPosition());
        assertEquals(2 * doc + 1, postings.nextPosition());
      }
    }
  }

  private static void assertReadsBack(Coding coding, FieldModel field) throws IOException {
    assertReadsBack(new ByteBuffersDirectory(), coding, field);
  }

  private static void assertReadsBack(Directory directory, Coding coding, FieldModel field)
      throws IOException {
    try (var reader =
        new ModelSegment(directory, new Elias104PostingsFormat(coding), field).open()) {
      Terms terms = reader.terms(field.name());
      Checks.assertSamePostings(field, terms);
      RandomWalk.compare(
          new Random(1), field, terms, () -> field.norms(DocIdSetIterator.all(field.maxDoc())), 4);
    }
  }
}
