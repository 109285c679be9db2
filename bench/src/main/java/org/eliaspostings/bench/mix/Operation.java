package org.eliaspostings.bench.mix;

import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;

/** A piece of work that can be repeated. */
public interface Operation {
  /** Does the work, and returns a digest of the answer. */
  long run() throws IOException;

  /** Returns an operation that counts a query's hits. */
  static Operation count(IndexSearcher searcher, Query query) {
    return () -> searcher.count(query);
  }

  /** Returns an operation that finds a query's best ten hits and their scores. */
  static Operation topTen(IndexSearcher searcher, Query query) {
    return () -> {
      long digest = 0;
      for (ScoreDoc hit : searcher.search(query, 10).scoreDocs) {
        digest = (digest + hit.doc + 1) * 0x9E3779B97F4A7C15L + Float.floatToIntBits(hit.score);
        digest = Long.rotateLeft(digest, 29);
      }
      return digest;
    };
  }
}
