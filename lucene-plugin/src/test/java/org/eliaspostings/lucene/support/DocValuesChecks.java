package org.eliaspostings.lucene.support;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/** Assertions on sorted doc values. */
public final class DocValuesChecks {
  private DocValuesChecks() {}

  public static List<BytesRef> termsOf(TermsEnum terms) throws IOException {
    List<BytesRef> all = new ArrayList<>();
    while (terms.next() != null) {
      all.add(BytesRef.deepCopyOf(terms.term()));
    }
    return all;
  }

  /** Compares two unused iterators: their terms, random look-ups, and every doc's ordinals. */
  public static void assertSameValues(
      Random random, SortedSetDocValues expected, SortedSetDocValues actual) throws IOException {
    assertEquals(
        DocValues.unwrapSingleton(expected) == null, DocValues.unwrapSingleton(actual) == null);
    assertEquals(expected.getValueCount(), actual.getValueCount());
    assertEquals(expected.cost(), actual.cost());
    List<BytesRef> terms = termsOf(expected.termsEnum());
    assertEquals(terms, termsOf(actual.termsEnum()));
    assertEquals(expected.lookupTerm(new BytesRef()), actual.lookupTerm(new BytesRef()));
    if (!terms.isEmpty()) {
      assertSameLookups(random, terms, expected, actual);
    }
    while (expected.nextDoc() != NO_MORE_DOCS) {
      assertEquals(expected.docID(), actual.nextDoc());
      assertEquals(expected.docValueCount(), actual.docValueCount());
      for (int left = expected.docValueCount(); left > 0; left--) {
        assertEquals(expected.nextOrd(), actual.nextOrd());
      }
    }
    assertEquals(NO_MORE_DOCS, actual.nextDoc());
  }

  private static void assertSameLookups(
      Random random, List<BytesRef> terms, SortedSetDocValues expected, SortedSetDocValues actual)
      throws IOException {
    TermsEnum walk = actual.termsEnum();
    for (int left = Math.min(1000, 4 * terms.size()), ord = 0; left > 0; left--) {
      // Half stay near the last, where a cursor may cut corners.
      int step = random.nextBoolean() ? random.nextInt(-8, 70) : random.nextInt(terms.size());
      ord = Math.floorMod(ord + step, terms.size());
      BytesRef term = terms.get(ord);
      var near = new BytesRef(Arrays.copyOf(term.bytes, random.nextInt(term.length + 2)));
      switch (random.nextInt(6)) {
        case 0, 1 -> assertEquals(term, actual.lookupOrd(ord));
        case 2 -> assertEquals(ord, actual.lookupTerm(term));
        case 3 -> assertEquals(expected.lookupTerm(near), actual.lookupTerm(near));
        case 4 -> {
          walk.seekExact(ord);
          assertWalksOn(random, terms, ord, walk);
        }
        default -> {
          walk.seekCeil(term);
          walk.seekExact(term, walk.termState());
          assertWalksOn(random, terms, ord, walk);
        }
      }
    }
  }

  private static void assertWalksOn(Random random, List<BytesRef> terms, int from, TermsEnum walk)
      throws IOException {
    int end = Math.min(terms.size(), from + 1 + random.nextInt(1 << random.nextInt(8)));
    for (int ord = from; ord < end; ord++) {
      assertEquals(terms.get(ord), ord == from ? walk.term() : walk.next());
      assertEquals(ord, walk.ord());
    }
  }
}
