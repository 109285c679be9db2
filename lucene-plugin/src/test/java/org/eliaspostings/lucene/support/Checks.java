package org.eliaspostings.lucene.support;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.BytesRef;

/** Assertions on whole fields and indexes. */
public final class Checks {
  private Checks() {}

  /** Compares every term, statistic and posting, in order. */
  public static void assertSamePostings(Terms expected, Terms actual) throws IOException {
    assertEquals(expected.hasFreqs(), actual.hasFreqs());
    assertEquals(expected.hasPositions(), actual.hasPositions());
    assertEquals(expected.hasOffsets(), actual.hasOffsets());
    assertEquals(expected.hasPayloads(), actual.hasPayloads());
    TermsEnum wanted = expected.iterator();
    TermsEnum found = actual.iterator();
    PostingsEnum postings = null;
    while (wanted.next() != null) {
      assertEquals(wanted.term(), found.next());
      try {
        assertEquals(wanted.docFreq(), found.docFreq(), "docFreq");
        assertEquals(wanted.totalTermFreq(), found.totalTermFreq(), "totalTermFreq");
        postings = found.postings(postings, PostingsEnum.ALL);
        assertSameList(wanted.postings(null, PostingsEnum.ALL), postings, expected.hasPositions());
      } catch (AssertionError e) {
        throw new AssertionError("term " + describe(wanted.term()) + ": " + e, e);
      }
    }
    assertNull(found.next());
  }

  static void assertSameList(PostingsEnum expected, PostingsEnum actual, boolean positions)
      throws IOException {
    while (expected.nextDoc() != NO_MORE_DOCS) {
      assertEquals(expected.docID(), actual.nextDoc(), "doc");
      assertEquals(expected.freq(), actual.freq(), "freq");
      for (int left = positions ? expected.freq() : 0; left > 0; left--) {
        assertSameOccurrence(expected, actual, PostingsEnum.ALL);
      }
    }
    assertEquals(NO_MORE_DOCS, actual.nextDoc());
  }

  /** Moves both enums to their next position, and compares what the flags ask for. */
  static void assertSameOccurrence(PostingsEnum expected, PostingsEnum actual, int flags)
      throws IOException {
    assertEquals(expected.nextPosition(), actual.nextPosition(), "position");
    if (PostingsEnum.featureRequested(flags, PostingsEnum.OFFSETS)) {
      assertEquals(expected.startOffset(), actual.startOffset(), "start offset");
      assertEquals(expected.endOffset(), actual.endOffset(), "end offset");
    }
    if (PostingsEnum.featureRequested(flags, PostingsEnum.PAYLOADS)) {
      BytesRef payload = expected.getPayload();
      assertEquals(
          payload == null || payload.length == 0 ? null : payload, actual.getPayload(), "payload");
    }
  }

  /** Returns the start of a term, which may be any bytes, for a message. */
  static String describe(BytesRef term) {
    var start = new BytesRef(term.bytes, term.offset, Math.min(term.length, 60));
    return start + " of " + term.length + " bytes";
  }

  /** Runs CheckIndex at its most thorough level. */
  public static void assertCleanIndex(Directory directory) throws IOException {
    var log = new ByteArrayOutputStream();
    try (var checker =
        new CheckIndex(directory, NoLockFactory.INSTANCE.obtainLock(directory, ""))) {
      checker.setLevel(CheckIndex.Level.MAX_VALUE);
      checker.setThreadCount(1);
      checker.setInfoStream(new PrintStream(log, true, StandardCharsets.UTF_8));
      assertTrue(checker.checkIndex().clean, () -> log.toString(StandardCharsets.UTF_8));
    }
  }

  /** Returns the name of the postings format in which a segment holds a field. */
  public static String formatOf(LeafReader segment, String field) {
    return segment
        .getFieldInfos()
        .fieldInfo(field)
        .getAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY);
  }
}
