package org.eliaspostings.bench.query;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;

/** A query, with a digest of what Lucene104 answers. */
record CheckedQuery(List<String> terms, Query query, boolean counts, long expected) {
  static CheckedQuery of(QueryClass kind, List<String> terms, long expected) {
    return new CheckedQuery(terms, kind.query(terms), kind.counts(), expected);
  }

  /** Runs the query, and throws if the count, or any hit or score, differs. */
  void run(IndexSearcher searcher) throws IOException {
    if (digest(searcher) != expected) {
      throw new IllegalStateException(
          "not Lucene104's " + (counts ? "count" : "hits and scores") + " for " + query);
    }
  }

  long digest(IndexSearcher searcher) throws IOException {
    if (counts) {
      return searcher.count(query);
    }
    long digest = 0;
    for (ScoreDoc hit : searcher.search(query, 10).scoreDocs) {
      digest = (digest + hit.doc + 1) * 0x9E3779B97F4A7C15L + Float.floatToIntBits(hit.score);
      digest = Long.rotateLeft(digest, 29);
    }
    return digest;
  }
}
