package org.eliaspostings.releases.probe;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/** Walks a field of one segment in both formats. */
record FieldComparison(String field, Random random) {
  void compare(Terms expected, Terms actual) throws IOException {
    Expect.same(statistics(expected), statistics(actual), field);
    TermsEnum theirs = expected.iterator();
    TermsEnum ours = actual.iterator();
    PostingsEnum theirList = null;
    PostingsEnum ourList = null;
    for (BytesRef term = theirs.next(); term != null; term = theirs.next()) {
      Expect.same(term, ours.next(), field);
      Expect.same(theirs.docFreq(), ours.docFreq(), term);
      Expect.same(theirs.totalTermFreq(), ours.totalTermFreq(), term);
      theirList = theirs.postings(theirList, PostingsEnum.ALL);
      ourList = ours.postings(ourList, PostingsEnum.ALL);
      compareLists(theirList, ourList, expected.hasPositions(), term);
    }
    Expect.same(null, ours.next(), field);
    compareSeeks(expected.iterator(), actual.iterator());
  }

  private static List<Object> statistics(Terms terms) throws IOException {
    return List.of(
        terms.size(),
        terms.getDocCount(),
        terms.getSumDocFreq(),
        terms.getSumTotalTermFreq(),
        terms.getMin(),
        terms.getMax(),
        terms.hasFreqs(),
        terms.hasPositions(),
        terms.hasOffsets(),
        terms.hasPayloads());
  }

  private void compareLists(PostingsEnum theirs, PostingsEnum ours, boolean positions, Object term)
      throws IOException {
    while (true) {
      int target = theirs.docID() + 1 + random.nextInt(400);
      boolean jumps = random.nextInt(40) == 0;
      int doc = jumps ? theirs.advance(target) : theirs.nextDoc();
      Expect.same(doc, jumps ? ours.advance(target) : ours.nextDoc(), term);
      if (doc == NO_MORE_DOCS) {
        return;
      }
      Expect.same(theirs.freq(), ours.freq(), term);
      for (int left = positions ? theirs.freq() : 0; left > 0; left--) {
        Expect.same(theirs.nextPosition(), ours.nextPosition(), term);
        Expect.same(theirs.startOffset(), ours.startOffset(), term);
        Expect.same(theirs.endOffset(), ours.endOffset(), term);
        Expect.same(theirs.getPayload(), ours.getPayload(), term);
      }
    }
  }

  private void compareSeeks(TermsEnum theirs, TermsEnum ours) throws IOException {
    for (int i = 0; i < 300; i++) {
      var term = new BytesRef((random.nextBoolean() ? "k" : "w") + random.nextInt(20_000));
      Expect.same(theirs.seekExact(term), ours.seekExact(term), term);
      TermsEnum.SeekStatus status = theirs.seekCeil(term);
      Expect.same(status, ours.seekCeil(term), term);
      if (status != TermsEnum.SeekStatus.END) {
        Expect.same(theirs.term(), ours.term(), term);
      }
    }
  }
}
