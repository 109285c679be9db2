package org.eliaspostings.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.search.similarities.Similarity;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.model.FieldModel;
import org.eliaspostings.lucene.model.ModelIndex;
import org.eliaspostings.lucene.model.TermModel;
import org.junit.jupiter.api.Test;

/** Counts the scores that a top-1 search computes, for docs and for impacts, on a long list. */
class TopHitsSkippingTest {
  private static final int GROUP = 8192;
  private static final int GROUPS = 64;
  private static final int DOCS = GROUPS * GROUP;
  private static final int PAGES = DOCS / 256;

  private int scores;

  @Test
  void passesOverWholeGroups() throws IOException {
    assertEquals(3, bestDoc(FieldKind.FREQS, i -> i == 3 ? 9 : 1 + i % 3));
    assertTrue(scores < PAGES / 2, scores + " scores for " + PAGES + " pages");
  }

  @Test
  void passesOverPagesInGroupsThatCompete() throws IOException {
    // Each group holds one doc that beats all before it.
    int best = bestDoc(FieldKind.FREQS, i -> i % GROUP == 5000 ? 9 + i / GROUP : 1 + i % 3);
    assertEquals(DOCS - GROUP + 5000, best);
    assertTrue(scores < DOCS / 8, scores + " scores for " + DOCS + " docs");
  }

  @Test
  void stopsEarlyInAFieldWithoutFreqs() throws IOException {
    assertEquals(0, bestDoc(FieldKind.DOCS, i -> 1));
    assertTrue(scores < PAGES / 2, scores + " scores for " + PAGES + " pages");
  }

  private int bestDoc(FieldKind kind, IntUnaryOperator freqs) throws IOException {
    var field = new FieldModel(kind, Map.of("term", TermModel.inFirstDocs(DOCS).withFreqs(freqs)));
    var directory = new ByteBuffersDirectory();
    ModelIndex.write(directory, EliasCodecs.allFields(), List.of(field));
    try (var reader = DirectoryReader.open(directory)) {
      var searcher = new IndexSearcher(reader);
      searcher.setSimilarity(new CountedFreq());
      var query = new TermQuery(new Term(field.name(), "term"));
      return searcher.search(query, new TopScoreDocCollectorManager(1, 1)).scoreDocs[0].doc;
    }
  }

  private final class CountedFreq extends Similarity {
    @Override
    public SimScorer scorer(float boost, CollectionStatistics field, TermStatistics... terms) {
      return new SimScorer() {
        @Override
        public float score(float freq, long norm) {
          scores++;
          return freq;
        }
      };
    }
  }
}
