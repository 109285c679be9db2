package org.eliaspostings.lucene.support;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.index.TermsEnum.SeekStatus;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOBooleanSupplier;
import org.eliaspostings.lucene.model.Vocabulary;

/** Makes random calls on a dictionary, and checks each answer against another of the same terms. */
public final class TermsWalk {
  private record Saved(int ord, TermState state) {}

  /** The enum is before its first term. */
  private static final int FRESH = -1;

  /** After a miss or the end, only a seek is allowed. */
  private static final int LOST = -2;

  private final Random random;
  private final Terms expected;
  private final Terms actual;
  private final TermsEnum reference;
  private final List<BytesRef> sorted = new ArrayList<>();
  private final List<Saved> states = new ArrayList<>();

  private TermsEnum found;
  private int ord = FRESH;
  private PostingsEnum reused;

  /** Postings of an earlier term, which must survive the moves of the enum that gave them. */
  private PostingsEnum unread;

  private PostingsEnum unreadExpected;

  public TermsWalk(Random random, Terms expected, Terms actual) throws IOException {
    this.random = random;
    this.expected = expected;
    this.actual = actual;
    for (TermsEnum all = expected.iterator(); all.next() != null; ) {
      sorted.add(BytesRef.deepCopyOf(all.term()));
    }
    reference = expected.iterator();
    found = actual.iterator();
  }

  /** Compares what the field says of itself. */
  public TermsWalk statistics() throws IOException {
    assertEquals(expected.size(), actual.size(), "size");
    assertEquals(expected.getDocCount(), actual.getDocCount(), "docCount");
    assertEquals(expected.getSumDocFreq(), actual.getSumDocFreq(), "sumDocFreq");
    assertEquals(expected.getSumTotalTermFreq(), actual.getSumTotalTermFreq(), "sumTotalTermFreq");
    assertEquals(expected.getMin(), actual.getMin(), "min");
    assertEquals(expected.getMax(), actual.getMax(), "max");
    return this;
  }

  /** Mixes every kind of seek with {@code next}. */
  public TermsWalk seeks(int steps) throws IOException {
    for (int step = 0; step < steps; step++) {
      int move = random.nextInt(ord == LOST ? 9 : 13);
      BytesRef target = target();
      int from = ord;
      try {
        switch (move) {
          case 0, 1, 2 -> seekExact(target, move == 0);
          case 3, 4, 5 -> seekCeil(target);
          case 6 -> seekByState();
          case 7 -> startAgain();
          case 8 -> seekByOrdinal(target);
          default -> next(1 + random.nextInt(1 << random.nextInt(8)));
        }
        if (ord >= 0) {
          checkTerm(found, ord);
        }
      } catch (AssertionError | RuntimeException e) {
        String where = "move %d from term %d of %d, target %s: %s";
        throw new AssertionError(
            where.formatted(move, from, sorted.size(), Checks.describe(target), e), e);
      }
    }
    return this;
  }

  /** Intersects with random automata. The right answer comes from running each on every term. */
  public TermsWalk intersections(int count) throws IOException {
    boolean nfa = sorted.stream().noneMatch(TermsWalk::hasTopByte);
    for (int i = 0; i < count; i++) {
      RandomAutomaton automaton = RandomAutomaton.near(random, this::target, nfa);
      List<Integer> matches = new ArrayList<>();
      for (int at = 0; at < sorted.size(); at++) {
        if (automaton.accepts(sorted.get(at))) {
          matches.add(at);
        }
      }
      for (BytesRef start : Arrays.asList(null, new BytesRef(), startAmong(matches), target())) {
        if (nfa && start != null && hasTopByte(start)) {
          continue;
        }
        try {
          intersect(automaton, matches, start);
        } catch (AssertionError | RuntimeException e) {
          String after = start == null ? "nothing" : Checks.describe(start);
          throw new AssertionError(automaton.label() + ", after " + after + ": " + e, e);
        }
      }
    }
    return this;
  }

  private static boolean hasTopByte(BytesRef term) {
    return Vocabulary.text(term).indexOf(255) >= 0;
  }

  private BytesRef startAmong(List<Integer> matches) {
    if (matches.isEmpty()) {
      return new BytesRef();
    }
    BytesRef match = sorted.get(matches.get(random.nextInt(matches.size())));
    int length = random.nextBoolean() ? match.length : random.nextInt(match.length + 1);
    return new BytesRef(match.bytes, 0, length);
  }

  private void intersect(RandomAutomaton automaton, List<Integer> matches, BytesRef start)
      throws IOException {
    TermsEnum terms = actual.intersect(automaton.compiled(), start == null ? null : padded(start));
    for (int match : matches) {
      if (start == null || sorted.get(match).compareTo(start) > 0) {
        assertEquals(sorted.get(match), terms.next());
        if (random.nextInt(matches.size()) < 20) {
          checkTerm(terms, match);
        }
      }
    }
    assertNull(terms.next());
  }

  /** Returns a term, or bytes just beside one. Half are near the enum, where it may cut corners. */
  private BytesRef target() {
    int at =
        switch (random.nextInt(16)) {
          case 0 -> 0;
          case 1 -> sorted.size() - 1;
          case 2, 3, 4, 5 -> ord + random.nextInt(-2, 3);
          case 6, 7, 8 -> ord + random.nextInt(-70, 140);
          default -> random.nextInt(sorted.size());
        };
    byte[] bytes = BytesRef.deepCopyOf(sorted.get(Math.floorMod(at, sorted.size()))).bytes;
    int length = bytes.length;
    switch (random.nextInt(12)) {
      case 0 -> bytes = Arrays.copyOf(bytes, random.nextInt(length + 1));
      case 1 -> bytes = Arrays.copyOf(bytes, Math.max(0, length - 1));
      case 2 -> bytes = Arrays.copyOf(bytes, length + 1);
      case 3 -> {
        bytes = Arrays.copyOf(bytes, random.nextInt(length + 1) + 1);
        bytes[bytes.length - 1] = (byte) (random.nextBoolean() ? -1 : random.nextInt());
      }
      case 4, 5 -> {
        if (length > 0) {
          bytes[random.nextBoolean() ? length - 1 : random.nextInt(length)] +=
              (byte) (random.nextBoolean() ? 1 : -1);
        }
      }
      default -> {}
    }
    return new BytesRef(bytes);
  }

  /** Copies a term into the middle of an array of noise, or to its very end. */
  private BytesRef padded(BytesRef term) {
    int offset = random.nextInt(3);
    byte[] bytes = new byte[offset + term.length + random.nextInt(3)];
    Arrays.fill(bytes, (byte) random.nextInt());
    System.arraycopy(term.bytes, term.offset, bytes, offset, term.length);
    return new BytesRef(bytes, offset, term.length);
  }

  private void seekExact(BytesRef target, boolean prepared) throws IOException {
    BytesRef lent = padded(target);
    boolean hit;
    if (prepared) {
      IOBooleanSupplier seek = found.prepareSeekExact(lent);
      // Callers prepare several seeks, on an enum each, before they finish any.
      actual.iterator().prepareSeekExact(target());
      hit = seek != null && seek.get();
    } else {
      hit = found.seekExact(lent);
    }
    Arrays.fill(lent.bytes, (byte) '?');
    int place = Collections.binarySearch(sorted, target);
    assertEquals(place >= 0, hit, "seekExact");
    ord = hit ? place : LOST;
  }

  private void seekCeil(BytesRef target) throws IOException {
    BytesRef lent = padded(target);
    SeekStatus status = found.seekCeil(lent);
    Arrays.fill(lent.bytes, (byte) '?');
    assertEquals(reference.seekCeil(target), status, "seekCeil");
    ord = status == SeekStatus.END ? LOST : Collections.binarySearch(sorted, reference.term());
  }

  private void seekByState() throws IOException {
    if (!states.isEmpty()) {
      Saved saved = states.get(random.nextInt(states.size()));
      BytesRef lent = padded(sorted.get(saved.ord));
      found.seekExact(lent, random.nextBoolean() ? saved.state : saved.state.clone());
      Arrays.fill(lent.bytes, (byte) '?');
      ord = saved.ord;
    }
  }

  private void seekByOrdinal(BytesRef near) throws IOException {
    int place = Collections.binarySearch(sorted, near);
    ord = Math.min(place < 0 ? -1 - place : place, sorted.size() - 1);
    found.seekExact(ord);
  }

  private void startAgain() throws IOException {
    found = actual.iterator();
    ord = FRESH;
  }

  private void next(int count) throws IOException {
    for (int left = count; left > 0 && ord != LOST; left--) {
      ord = ord + 1 < sorted.size() ? ord + 1 : LOST;
      assertEquals(ord == LOST ? null : sorted.get(ord), found.next(), "next");
    }
  }

  /** Asks only some of the questions, since a dictionary decodes each answer when it must. */
  private void checkTerm(TermsEnum terms, int at) throws IOException {
    assertEquals(sorted.get(at), terms.term(), "term");
    assertTrue(reference.seekExact(sorted.get(at)));
    for (int left = random.nextInt(4); left > 0; left--) {
      switch (random.nextInt(7)) {
        case 0 -> assertEquals(reference.docFreq(), terms.docFreq(), "docFreq");
        case 1 -> assertEquals(reference.totalTermFreq(), terms.totalTermFreq(), "totalTermFreq");
        case 2 -> states.add(new Saved(at, terms.termState()));
        case 3 -> checkDocs(terms);
        case 5 -> assertEquals(at, terms.ord(), "ord");
        case 4 -> {
          reused = terms.postings(reused, PostingsEnum.ALL);
          Checks.assertSameList(
              reference.postings(null, PostingsEnum.ALL), reused, expected.hasPositions());
        }
        default -> {
          if (unread != null) {
            Checks.assertSameList(unreadExpected, unread, expected.hasPositions());
          }
          unreadExpected = reference.postings(null, PostingsEnum.ALL);
          unread =
              random.nextBoolean()
                  ? terms.impacts(PostingsEnum.ALL)
                  : terms.postings(null, PostingsEnum.ALL);
        }
      }
    }
  }

  private void checkDocs(TermsEnum terms) throws IOException {
    PostingsEnum wanted = reference.postings(null, PostingsEnum.NONE);
    reused = terms.postings(reused, PostingsEnum.NONE);
    while (wanted.docID() != NO_MORE_DOCS) {
      assertEquals(wanted.nextDoc(), reused.nextDoc(), "doc");
    }
  }
}
