package org.eliaspostings.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.model.FieldModel;
import org.eliaspostings.lucene.model.ModelSegment;
import org.eliaspostings.lucene.model.Spread;
import org.eliaspostings.lucene.model.TermModel;
import org.eliaspostings.lucene.postings.TermEntry;
import org.eliaspostings.lucene.support.WatchedDirectory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An enum reads no more than its caller needs. */
class LazyReadingTest {
  private static final int LONG_LIST = 100_000;

  private static final WatchedDirectory DIRECTORY =
      new WatchedDirectory(new ByteBuffersDirectory());
  private static FieldModel field;
  private static ModelSegment segment;
  private static FieldsProducer reader;

  @BeforeAll
  static void write() throws IOException {
    field =
        new FieldModel(
            FieldKind.EVERYTHING,
            Map.of(
                "long", TermModel.of(LONG_LIST, Spread.UNIFORM, 6),
                "once", TermModel.inDocs(77),
                "run", TermModel.inFirstDocs(20_000),
                "short", TermModel.of(100, Spread.UNIFORM, 6)));
    segment = new ModelSegment(DIRECTORY, new Elias104PostingsFormat(), field);
    reader = segment.open();
  }

  @AfterAll
  static void close() throws IOException {
    reader.close();
  }

  private static TermsEnum seek(FieldsProducer in, String term) throws IOException {
    TermsEnum terms = in.terms(field.name()).iterator();
    assertTrue(terms.seekExact(new BytesRef(term)));
    DIRECTORY.forget();
    return terms;
  }

  @ParameterizedTest
  @ValueSource(strings = {"long", "short"})
  void prefetchesAListAndReadsItOnlyWhenAsked(String term) throws IOException {
    seek(reader, term).postings(null, PostingsEnum.ALL);
    assertEquals(List.of(WatchedDirectory.DOCS), DIRECTORY.prefetches());
    assertEquals(Map.of(), DIRECTORY.bytesRead());
  }

  @Test
  void findsATermThatOccursOnceInTheDictionary() throws IOException {
    assertEquals(77, seek(reader, "once").postings(null, PostingsEnum.ALL).nextDoc());
    assertEquals(List.of(), DIRECTORY.prefetches());
    assertEquals(Map.of(), DIRECTORY.bytesRead());
  }

  @Test
  void aPooledTermsStateDecodesNothingAndOutlivesItsBlock() throws IOException {
    Map<String, TermModel> tiny = new TreeMap<>();
    for (int i = 1000; i < 1200; i++) {
      int first = i;
      tiny.put("t" + i, TermModel.inDocs(i, i + 9).withFreqs(nth -> 2 + first % 3 + nth));
    }
    var pooled = new FieldModel(FieldKind.POSITIONS, tiny);
    try (FieldsProducer in =
        new ModelSegment(new ByteBuffersDirectory(), new Elias104PostingsFormat(), pooled).open()) {
      TermsEnum scan = in.terms(pooled.name()).iterator();
      Map<BytesRef, TermState> states = new TreeMap<>();
      while (scan.next() != null) {
        states.put(BytesRef.deepCopyOf(scan.term()), scan.termState());
      }
      for (var state : states.entrySet()) {
        assertEquals(0, ((TermEntry) state.getValue()).pool.length);
        TermsEnum adopting = in.terms(pooled.name()).iterator();
        adopting.seekExact(state.getKey(), state.getValue());
        PostingsEnum postings = adopting.postings(null, PostingsEnum.POSITIONS);
        TermModel expected = tiny.get(state.getKey().utf8ToString());
        assertEquals(expected.lastDoc(), postings.advance(expected.lastDoc()));
        assertEquals(expected.freqAt().applyAsInt(1), postings.freq());
      }
      assertEquals(tiny.size(), states.size());
    }
  }

  @Test
  void leavesPositionsAloneUntilOneIsRead() throws IOException {
    PostingsEnum postings = seek(reader, "long").postings(null, PostingsEnum.POSITIONS);
    postings.advance(50_000);
    postings.freq();
    assertEquals(Set.of(WatchedDirectory.DOCS), DIRECTORY.bytesRead().keySet());
    postings.nextPosition();
    assertEquals(
        Set.of(WatchedDirectory.DOCS, WatchedDirectory.POSITIONS), DIRECTORY.bytesRead().keySet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"long", "short"})
  void hasNoOffsetsOrPayloadBeforeTheFirstPosition(String term) throws IOException {
    PostingsEnum postings = seek(reader, term).postings(null, PostingsEnum.ALL);
    for (int i = 0; i < 2; i++) {
      postings.nextDoc();
      postings.freq();
      assertEquals(-1, postings.startOffset());
      assertEquals(-1, postings.endOffset());
      assertNull(postings.getPayload());
      postings.nextPosition();
      assertTrue(postings.startOffset() >= 0);
    }
  }

  @Test
  void advancesFarWithoutReadingThePagesBetween() throws IOException {
    PostingsEnum postings = seek(reader, "long").postings(null, PostingsEnum.ALL);
    assertEquals(field.maxDoc() - 1, postings.advance(field.maxDoc() - 1));
    postings.nextPosition();
    postings.getPayload();
    for (String extension : WatchedDirectory.PAGE_FILES) {
      long read = DIRECTORY.bytesRead().get(extension);
      assertTrue(
          read < DIRECTORY.fileLength("_0_Elias104." + extension) / 50,
          read + " bytes of ." + extension);
    }
  }

  @Test
  void reportsALongRunOfDocs() throws IOException {
    PostingsEnum postings = seek(reader, "run").postings(null, PostingsEnum.NONE);
    postings.advance(10);
    assertTrue(postings.docIDRunEnd() >= 256);
  }

  @Test
  void reusesAnEnumOnlyWithinItsSegment() throws IOException {
    PostingsEnum postings = seek(reader, "long").postings(null, PostingsEnum.ALL);
    for (String term : List.of("once", "run", "short")) {
      postings.nextDoc();
      assertSame(postings, seek(reader, term).postings(postings, PostingsEnum.ALL));
      assertEquals(-1, postings.docID());
    }
    try (FieldsProducer other = segment.open()) {
      assertNotSame(postings, seek(other, "long").postings(postings, PostingsEnum.ALL));
    }
  }
}
