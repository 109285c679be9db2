package org.eliaspostings.lucene.support;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.apache.lucene.index.FreqAndNormBuffer;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.jspecify.annotations.Nullable;

/** A term's docs, freqs and norms, for checking the calls whose answer a format may choose. */
final class KnownList {
  private static final int[] EDGES = {256, 8192};

  private final int[] docs;
  private final int[] freqs;
  private final long[] norms;

  KnownList(TermsEnum term, @Nullable NumericDocValues fieldNorms) throws IOException {
    docs = new int[term.docFreq()];
    freqs = new int[docs.length];
    norms = new long[docs.length];
    PostingsEnum postings = term.postings(null, PostingsEnum.FREQS);
    for (int i = 0; i < docs.length; i++) {
      docs[i] = postings.nextDoc();
      freqs[i] = postings.freq();
      norms[i] =
          fieldNorms != null && fieldNorms.advanceExact(docs[i]) ? fieldNorms.longValue() : 1;
    }
  }

  int size() {
    return docs.length;
  }

  int lastDoc() {
    return docs[docs.length - 1];
  }

  private int indexFrom(int doc) {
    int index = Arrays.binarySearch(docs, doc);
    return index < 0 ? ~index : index;
  }

  /** Draws a target above a doc: on or beside a later doc, often one at a page's edge. */
  int drawTarget(Random random, int doc, int reach) {
    int index = indexFrom(doc) + random.nextInt(reach + 1);
    if (random.nextInt(10) == 0) {
      int edge = EDGES[docs.length > EDGES[1] && random.nextInt(4) == 0 ? 1 : 0];
      index = (index / edge + 1) * edge - random.nextInt(2);
    }
    if (index >= docs.length && random.nextInt(3) == 0) {
      return NO_MORE_DOCS;
    }
    return Math.max(doc + 1, docs[Math.min(index, docs.length - 1)] + random.nextInt(-1, 2));
  }

  void checkRun(int doc, int runEnd) {
    assertTrue(runEnd > doc, "docIDRunEnd does not pass the doc");
    assertEquals(runEnd - doc, indexFrom(runEnd) - indexFrom(doc), "docs before docIDRunEnd");
  }

  /** Checks that each level covers the docs from {@code from} on, and bounds their scores. */
  void checkImpacts(Random random, Impacts impacts, int from) {
    assertTrue(impacts.numLevels() > 0);
    int first = indexFrom(from);
    int previousUpTo = from;
    for (int level = 0; level < impacts.numLevels(); level++) {
      int upTo = impacts.getDocIdUpTo(level);
      assertTrue(upTo >= previousUpTo, "a level of impacts ends too early");
      previousUpTo = upTo;
      FreqAndNormBuffer pairs = impacts.getImpacts(level);
      assertTrue(pairs.size > 0, "no impacts");
      for (int i = 1; i < pairs.size; i++) {
        assertTrue(pairs.freqs[i - 1] < pairs.freqs[i], "impacts are out of order");
        assertTrue(Long.compareUnsigned(pairs.norms[i - 1], pairs.norms[i]) < 0);
      }
      int end = upTo == NO_MORE_DOCS ? docs.length : indexFrom(upTo + 1);
      // From the last doc backwards, in steps that keep a long level cheap.
      for (int i = end - 1; i >= first; i -= 1 + random.nextInt(1 + (end - first) / 100)) {
        assertTrue(isCovered(i, pairs), "a doc can score above its impacts");
      }
    }
  }

  private boolean isCovered(int index, FreqAndNormBuffer pairs) {
    for (int i = 0; i < pairs.size; i++) {
      if (pairs.freqs[i] >= freqs[index]) {
        return Long.compareUnsigned(pairs.norms[i], norms[index]) <= 0;
      }
    }
    return false;
  }
}
