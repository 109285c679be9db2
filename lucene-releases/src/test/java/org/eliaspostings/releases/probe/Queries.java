package org.eliaspostings.releases.probe;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.SynonymQuery;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.util.BytesRef;

/** Random queries. Each release's scorers reach the enum methods that are new in it. */
final class Queries {
  private Queries() {}

  static void compare(IndexReader expected, IndexReader actual, Random random) throws IOException {
    var theirs = new IndexSearcher(expected);
    var ours = new IndexSearcher(actual);
    theirs.setQueryCache(null);
    ours.setQueryCache(null);
    for (int i = 0; i < 12; i++) {
      for (Query query : draw(random)) {
        Expect.same(theirs.count(query), ours.count(query), query);
        Expect.same(topTen(theirs, query), topTen(ours, query), query);
      }
    }
  }

  private static List<String> topTen(IndexSearcher searcher, Query query) throws IOException {
    return Arrays.stream(searcher.search(query, 10).scoreDocs)
        .map(hit -> hit.doc + ":" + hit.score)
        .toList();
  }

  private static List<Query> draw(Random random) {
    var common = new Term(Documents.TEXT, "w" + (1 + random.nextInt(3)));
    var other = new Term(Documents.TEXT, Documents.word(random));
    var dense = new Term("dense", "usual");
    String key = "k" + random.nextInt(1000);
    return List.of(
        new TermQuery(common),
        new TermQuery(other),
        pair(common, Occur.SHOULD, other, Occur.SHOULD),
        pair(common, Occur.MUST, other, Occur.MUST),
        pair(common, Occur.MUST, dense, Occur.FILTER),
        pair(common, Occur.MUST, dense, Occur.MUST_NOT),
        pair(new Term("freqs", other.text()), Occur.SHOULD, dense, Occur.SHOULD),
        new SynonymQuery.Builder(Documents.TEXT).addTerm(common).addTerm(other).build(),
        new PhraseQuery(Documents.TEXT, common.text(), other.text()),
        new PhraseQuery(2, "extras", other.text(), common.text()),
        new PrefixQuery(other),
        new FuzzyQuery(other, 1),
        new RegexpQuery(new Term(Documents.KEY, "k.*" + random.nextInt(100))),
        new TermInSetQuery(Documents.KEY, List.of(new BytesRef(key), new BytesRef("none"))),
        TermRangeQuery.newStringRange(Documents.KEY, key, key + "9", true, false));
  }

  private static Query pair(Term first, Occur firstRole, Term second, Occur secondRole) {
    return new BooleanQuery.Builder()
        .add(new TermQuery(first), firstRole)
        .add(new TermQuery(second), secondRole)
        .build();
  }
}
