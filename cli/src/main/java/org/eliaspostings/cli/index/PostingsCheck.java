package org.eliaspostings.cli.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Checks that a field that was written anew reads back the same as its source. */
public final class PostingsCheck {
  private PostingsCheck() {}

  /**
   * Compares every term, doc, freq, position, offset and payload. Null stands for no terms.
   *
   * @throws IOException naming the first difference
   */
  public static void requireSame(String field, @Nullable Terms expected, @Nullable Terms actual)
      throws IOException {
    TermsEnum expectedTerms = expected == null ? TermsEnum.EMPTY : expected.iterator();
    TermsEnum actualTerms = actual == null ? TermsEnum.EMPTY : actual.iterator();
    boolean positions = expected != null && expected.hasPositions();
    // Without offsets, what an enum returns for them is not defined.
    boolean offsets = expected != null && expected.hasOffsets();
    int flags = positions ? PostingsEnum.ALL : PostingsEnum.FREQS;
    PostingsEnum expectedList = null;
    PostingsEnum actualList = null;
    for (BytesRef term = expectedTerms.next(); term != null; term = expectedTerms.next()) {
      if (!term.equals(actualTerms.next())) {
        throw mismatch(field, term, "is missing");
      }
      expectedList = expectedTerms.postings(expectedList, flags);
      actualList = actualTerms.postings(actualList, flags);
      if (!sameList(expectedList, actualList, positions, offsets)) {
        throw mismatch(field, term, "differs at doc " + expectedList.docID());
      }
    }
    BytesRef extra = actualTerms.next();
    if (extra != null) {
      throw mismatch(field, extra, "is not in the source");
    }
  }

  private static boolean sameList(
      PostingsEnum expected, PostingsEnum actual, boolean positions, boolean offsets)
      throws IOException {
    while (expected.nextDoc() != NO_MORE_DOCS) {
      if (actual.nextDoc() != expected.docID()
          || actual.freq() != expected.freq()
          || (positions && !samePositions(expected, actual, offsets))) {
        return false;
      }
    }
    return actual.nextDoc() == NO_MORE_DOCS;
  }

  private static boolean samePositions(PostingsEnum expected, PostingsEnum actual, boolean offsets)
      throws IOException {
    for (int left = expected.freq(); left > 0; left--) {
      if (actual.nextPosition() != expected.nextPosition()
          || (offsets && actual.startOffset() != expected.startOffset())
          || (offsets && actual.endOffset() != expected.endOffset())
          || !samePayload(expected.getPayload(), actual.getPayload())) {
        return false;
      }
    }
    return true;
  }

  /** Lucene makes no difference between an empty payload and none. */
  private static boolean samePayload(@Nullable BytesRef expected, @Nullable BytesRef actual) {
    return (expected == null || expected.length == 0)
        ? actual == null || actual.length == 0
        : expected.equals(actual);
  }

  private static IOException mismatch(String field, BytesRef term, String how) {
    return new IOException(
        "verification failed: the term %s of field '%s' %s"
            .formatted(TermText.quote(term), field, how));
  }
}
