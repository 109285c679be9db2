package org.eliaspostings.lucene.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.EliasCodecs;
import org.eliaspostings.lucene.model.FieldKind;

/**
 * Documents with each kind of field twice over: once for Elias104, and once for Lucene104. The two
 * formats thus share doc IDs, whatever the threads and merges of the writer do.
 */
public final class Twins {
  public static final String ID = "id";
  public static final String RANK = "rank";

  /** A field in Elias104 that a test may add, and that has no twin. */
  public static final String KEYWORD = "keyword";

  private static final List<FieldKind> KINDS = FieldKind.all();

  private Twins() {}

  public static String elias(FieldKind kind) {
    return "elias_" + kind;
  }

  public static String lucene(FieldKind kind) {
    return "lucene_" + kind;
  }

  public static Codec codec(Coding coding) {
    return EliasCodecs.fields(
        coding,
        Stream.concat(KINDS.stream().map(Twins::elias), Stream.of(KEYWORD)).toArray(String[]::new));
  }

  public static Document document(Random random, int id) {
    var document = new Document();
    document.add(new StringField(ID, Integer.toString(id), Field.Store.NO));
    document.add(new NumericDocValuesField(RANK, random.nextInt(1000)));
    long seed = random.nextLong();
    for (FieldKind kind : KINDS) {
      var type = new FieldType();
      type.setIndexOptions(kind.options());
      type.setOmitNorms(kind.payloads() && !kind.offsets());
      document.add(new Field(elias(kind), new RandomTokens(kind, seed), type));
      document.add(new Field(lucene(kind), new RandomTokens(kind, seed), type));
    }
    return document;
  }

  /** Compares the twins of each segment: in order, by random calls, and through queries. */
  public static void assertAlike(Random random, IndexReader reader) throws IOException {
    for (FieldKind kind : KINDS) {
      for (LeafReaderContext leaf : reader.leaves()) {
        LeafReader segment = leaf.reader();
        assertEquals("Elias104", Checks.formatOf(segment, elias(kind)));
        assertEquals("Lucene104", Checks.formatOf(segment, lucene(kind)));
        Terms expected = segment.terms(lucene(kind));
        Terms actual = segment.terms(elias(kind));
        Checks.assertSamePostings(expected, actual);
        RandomWalk.compare(random, expected, actual, () -> segment.getNormValues(elias(kind)), 1);
      }
      assertSameHits(random, reader, kind);
    }
  }

  private static void assertSameHits(Random random, IndexReader reader, FieldKind kind)
      throws IOException {
    var searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    for (int i = 0; i < 12; i++) {
      long seed = random.nextLong();
      Query expected = query(new Random(seed), lucene(kind), kind.positions());
      Query actual = query(new Random(seed), elias(kind), kind.positions());
      assertEquals(searcher.count(expected), searcher.count(actual), actual.toString());
      assertEquals(topTen(searcher, expected), topTen(searcher, actual), actual.toString());
    }
  }

  private static List<String> topTen(IndexSearcher searcher, Query query) throws IOException {
    TopDocs top = searcher.search(query, new TopScoreDocCollectorManager(10, 10));
    return Stream.of(top.scoreDocs).map(hit -> hit.doc + " scores " + hit.score).toList();
  }

  private static Query query(Random random, String field, boolean positions) {
    String first = RandomTokens.word(random);
    String second = RandomTokens.word(random);
    if (positions && random.nextInt(3) == 0) {
      return new PhraseQuery(random.nextInt(2), field, first, second);
    }
    BooleanClause.Occur[] occurs = BooleanClause.Occur.values();
    var query = new BooleanQuery.Builder();
    for (String word : List.of(first, second).subList(0, random.nextInt(1, 3))) {
      query.add(new TermQuery(new Term(field, word)), occurs[random.nextInt(occurs.length)]);
    }
    return query.build();
  }
}
