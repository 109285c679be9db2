package org.eliaspostings.lucene.support;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocAndFloatFeatureBuffer;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.Version;

/** Makes the same random calls on two enums over one term, and compares the answers. */
public final class RandomWalk {
  private static final int[] FLAGS = {
    PostingsEnum.NONE,
    PostingsEnum.FREQS,
    PostingsEnum.POSITIONS,
    PostingsEnum.OFFSETS,
    PostingsEnum.PAYLOADS,
    PostingsEnum.ALL
  };
  private static final boolean HAS_INTO_ARRAY = Version.LATEST.minor >= 6;
  private static final int MAX_BIT_SET = 1 << 18;

  private final Random random;
  private final Terms field;
  private final IOSupplier<NumericDocValues> norms;
  private final DocAndFloatFeatureBuffer batch = new DocAndFloatFeatureBuffer();

  /** The last enum under test for each of the flags, which the next term may reuse. */
  private final Map<Integer, PostingsEnum> used = new HashMap<>();

  private KnownList list;
  private PostingsEnum expected;
  private PostingsEnum actual;
  private int flags;

  private RandomWalk(Random random, Terms field, IOSupplier<NumericDocValues> norms) {
    this.random = random;
    this.field = field;
    this.norms = norms;
  }

  /** Walks each term of a field several times. The norms may be null. */
  public static void compare(
      Random random, Terms expected, Terms actual, IOSupplier<NumericDocValues> norms, int walks)
      throws IOException {
    var walk = new RandomWalk(random, expected, norms);
    TermsEnum wanted = expected.iterator();
    TermsEnum found = actual.iterator();
    while (wanted.next() != null) {
      BytesRef term = BytesRef.deepCopyOf(wanted.term());
      assertTrue(found.seekExact(term));
      TermsEnum positioned = found;
      if (random.nextBoolean()) {
        positioned = actual.iterator();
        positioned.seekExact(term, found.termState().clone());
      }
      walk.compareTerm(wanted, positioned, walks);
    }
  }

  private void compareTerm(TermsEnum wanted, TermsEnum found, int walks) throws IOException {
    list = new KnownList(wanted, norms.get());
    for (int i = 0; i < walks; i++) {
      flags = FLAGS[random.nextInt(FLAGS.length)];
      boolean impacts = random.nextInt(3) == 0;
      expected = wanted.postings(null, flags);
      actual = impacts ? found.impacts(flags) : found.postings(used.get(flags), flags);
      used.put(flags, actual);
      try {
        walk(impacts);
      } catch (AssertionError | RuntimeException e) {
        String where = "term %s of %d docs, flags %d, at doc %d: %s";
        throw new AssertionError(
            where.formatted(
                Checks.describe(wanted.term()), list.size(), flags, expected.docID(), e),
            e);
      }
    }
  }

  private void walk(boolean impacts) throws IOException {
    assertEquals(-1, actual.docID());
    assertEquals(list.size(), actual.cost());
    // Some walks stop half way, so that an enum is reused from the middle of a page.
    int steps = random.nextInt(4) == 0 ? random.nextInt(10) : 300;
    int reach = 1 << random.nextInt(13);
    while (steps-- > 0 && expected.docID() != NO_MORE_DOCS) {
      int before = expected.docID();
      int target = list.drawTarget(random, before, reach);
      switch (random.nextInt(before < 0 ? 4 : 7)) {
        case 0, 1 -> assertEquals(expected.nextDoc(), actual.nextDoc(), "nextDoc");
        case 2 -> assertEquals(expected.advance(target), actual.advance(target), "advance");
        case 3 -> advanceShallow(impacts, target, reach);
        case 4 -> intoBitSet(random.nextInt(20) == 0 ? before : target);
        case 5 -> intoArray(target);
        default -> nextPostings(target);
      }
      assertEquals(expected.docID(), actual.docID(), "docID");
      if (expected.docID() != before && expected.docID() != NO_MORE_DOCS) {
        readDoc(impacts);
      }
    }
  }

  private void advanceShallow(boolean impacts, int target, int reach) throws IOException {
    if (impacts && actual instanceof ImpactsEnum source) {
      int before = source.docID();
      source.advanceShallow(target);
      assertEquals(before, source.docID(), "advanceShallow moved the enum");
      list.checkImpacts(random, source.getImpacts(), target);
      if (before >= 0) {
        list.checkRun(before, source.docIDRunEnd());
      }
    }
    int further =
        target == NO_MORE_DOCS || random.nextBoolean()
            ? target
            : list.drawTarget(random, target, reach);
    assertEquals(expected.advance(further), actual.advance(further), "advance");
  }

  private void intoBitSet(int target) throws IOException {
    int offset = expected.docID() - random.nextInt(130);
    // A caller's bit set need only hold the docs that exist.
    long length = Math.min(target, list.lastDoc() + 1L) - offset;
    int upTo = length > MAX_BIT_SET ? offset + MAX_BIT_SET : target;
    var wanted = new FixedBitSet(Math.clamp(length, 1, MAX_BIT_SET));
    wanted.set(random.nextInt(wanted.length()));
    FixedBitSet found = wanted.clone();
    expected.intoBitSet(upTo, wanted, offset);
    actual.intoBitSet(upTo, found, offset);
    assertArrayEquals(wanted.getBits(), found.getBits(), "intoBitSet");
  }

  private void intoArray(int upTo) throws IOException {
    if (HAS_INTO_ARRAY) {
      int[] docs = new int[1 + random.nextInt(1 << random.nextInt(11))];
      int size = actual.intoArray(upTo, docs);
      assertTrue(size > 0, "intoArray gave nothing");
      for (int i = 0; i < size; i++, expected.nextDoc()) {
        assertEquals(expected.docID(), docs[i], "intoArray");
      }
      assertTrue(docs[size - 1] < upTo, "intoArray went too far");
    }
  }

  /** A format chooses the size of its batches, so the expected enum goes doc by doc. */
  private void nextPostings(int upTo) throws IOException {
    actual.nextPostings(upTo, batch);
    assertTrue(batch.size > 0, "nextPostings gave nothing");
    for (int i = 0; i < batch.size; i++, expected.nextDoc()) {
      assertEquals(expected.docID(), batch.docs[i], "nextPostings");
      if (flags != PostingsEnum.NONE) {
        assertEquals((float) expected.freq(), batch.features[i], "freq of nextPostings");
      }
    }
    assertTrue(batch.docs[batch.size - 1] < upTo, "nextPostings went too far");
  }

  private void readDoc(boolean impacts) throws IOException {
    if (random.nextInt(3) == 0) {
      list.checkRun(actual.docID(), actual.docIDRunEnd());
    }
    if (impacts && random.nextInt(8) == 0) {
      list.checkImpacts(random, ((ImpactsEnum) actual).getImpacts(), actual.docID());
    }
    if (flags == PostingsEnum.NONE || random.nextInt(3) == 0) {
      return;
    }
    int freq = expected.freq();
    if (random.nextBoolean()) {
      assertEquals(freq, actual.freq(), "freq");
    }
    if (field.hasPositions() && flags != PostingsEnum.FREQS) {
      for (int left = random.nextBoolean() ? freq : random.nextInt(freq); left > 0; left--) {
        Checks.assertSameOccurrence(
            expected, actual, random.nextInt(4) == 0 ? PostingsEnum.POSITIONS : flags);
      }
    }
  }
}
