package org.eliaspostings.cli.convert;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.Bits;
import org.eliaspostings.cli.index.Checksums;
import org.eliaspostings.cli.index.DocValuesCheck;
import org.eliaspostings.cli.index.FormatNames;
import org.eliaspostings.cli.index.OfflineReader;
import org.eliaspostings.cli.index.PostingsCheck;
import org.eliaspostings.cli.index.TermsByField;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;

/** Opens a converted index as a user would, and holds it against its source. */
final class Verifier {
  private Verifier() {}

  /**
   * Checks every checksum, the commit data, and each segment's deletions, postings and doc values.
   */
  static void requireSame(
      List<? extends LeafReader> source,
      Map<String, String> commitData,
      Directory converted,
      Progress progress)
      throws IOException {
    try (OfflineReader result = OfflineReader.open(converted)) {
      require(
          commitData.equals(result.reader().getIndexCommit().getUserData()),
          "the commit data differs");
      require(source.size() == result.segments().size(), "a segment is missing");
      for (int i = 0; i < source.size(); i++) {
        requireSame(source.get(i), result.segments().get(i), progress);
      }
    }
  }

  private static void requireSame(LeafReader source, SegmentReader result, Progress progress)
      throws IOException {
    Checksums.verify(result);
    require(
        sameDocuments(source, result),
        "the documents of segment " + result.getSegmentName() + " differ");
    Set<String> fields = indexedFields(source);
    require(fields.equals(indexedFields(result)), "the indexed fields differ");
    TermsByField expected = TermsByField.of(source, fields, progress);
    for (String field : fields) {
      PostingsCheck.requireSame(field, expected.terms(field), result.terms(field));
    }
    if (hasOurDocValues(source) || hasOurDocValues(result)) {
      DocValuesCheck.requireSame(source, result);
    }
  }

  private static boolean hasOurDocValues(LeafReader segment) {
    return StreamSupport.stream(segment.getFieldInfos().spliterator(), false)
        .anyMatch(field -> FormatNames.isElias(FormatNames.ofDocValues(field)));
  }

  private static boolean sameDocuments(LeafReader source, LeafReader result) {
    if (source.maxDoc() != result.maxDoc() || source.numDocs() != result.numDocs()) {
      return false;
    }
    Bits expected = source.getLiveDocs();
    Bits actual = result.getLiveDocs();
    return !source.hasDeletions()
        || IntStream.range(0, source.maxDoc())
            .allMatch(doc -> expected.get(doc) == actual.get(doc));
  }

  /** Runs all of CheckIndex, for an index in which more than the postings is new. */
  static void checkAll(Directory converted, Terminal terminal) throws IOException {
    try (CheckIndex check = new CheckIndex(converted);
        Progress progress = terminal.progress("Checking the result", -1)) {
      check.setLevel(CheckIndex.Level.MIN_LEVEL_FOR_INTEGRITY_CHECKS);
      check.setThreadCount(1);
      check.setFailFast(true);
      require(check.checkIndex().clean, "CheckIndex found a fault");
      progress.stepBy(1);
    } catch (CheckIndex.CheckIndexException e) {
      throw new IOException("verification failed: " + e.getMessage(), e);
    }
  }

  /** Runs Lucene's own test of the postings, which also covers skip data and impacts. */
  static void checkPostings(Directory converted, Terminal terminal) throws IOException {
    try (OfflineReader result = OfflineReader.open(converted);
        Progress progress = terminal.progress("Checking skip data", result.reader().maxDoc())) {
      for (SegmentReader segment : result.segments()) {
        Throwable fault =
            CheckIndex.testPostings(
                    segment,
                    /* infoStream= */ null,
                    /* verbose= */ false,
                    CheckIndex.Level.MIN_LEVEL_FOR_INTEGRITY_CHECKS,
                    /* failFast= */ false)
                .error;
        if (fault != null) {
          throw new IOException("verification failed: " + fault.getMessage(), fault);
        }
        progress.stepBy(segment.maxDoc());
      }
    }
  }

  private static Set<String> indexedFields(LeafReader segment) {
    Set<String> fields = new TreeSet<>();
    for (FieldInfo field : segment.getFieldInfos()) {
      if (field.getIndexOptions() != IndexOptions.NONE) {
        fields.add(field.name);
      }
    }
    return fields;
  }

  private static void require(boolean holds, String otherwise) throws IOException {
    if (!holds) {
      throw new IOException("verification failed: " + otherwise);
    }
  }
}
