package org.eliaspostings.cli.convert;

import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.store.Directory;
import org.eliaspostings.cli.index.Checksums;
import org.eliaspostings.cli.index.PostingsCheck;
import org.eliaspostings.cli.index.TermsByField;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;

/** Opens a converted index as a user would, and holds it against its source. */
final class Verifier {
  private Verifier() {}

  /** Checks every checksum, the documents of each segment, the commit data and every posting. */
  static void requireSame(DirectoryReader source, Directory converted, Progress progress)
      throws IOException {
    try (DirectoryReader result = DirectoryReader.open(converted)) {
      require(
          source.getIndexCommit().getUserData().equals(result.getIndexCommit().getUserData()),
          "the commit data differs");
      require(source.leaves().size() == result.leaves().size(), "a segment is missing");
      for (int i = 0; i < source.leaves().size(); i++) {
        requireSame(segment(source, i), segment(result, i), progress);
      }
    }
  }

  private static void requireSame(SegmentReader source, SegmentReader result, Progress progress)
      throws IOException {
    Checksums.verify(result);
    require(
        source.maxDoc() == result.maxDoc() && source.numDocs() == result.numDocs(),
        "the documents of segment " + source.getSegmentName() + " differ");
    Set<String> fields = indexedFields(source);
    require(fields.equals(indexedFields(result)), "the indexed fields differ");
    TermsByField expected = TermsByField.of(source, fields, progress);
    for (String field : fields) {
      PostingsCheck.requireSame(field, expected.terms(field), result.terms(field));
    }
  }

  /** Runs Lucene's own test of the postings, which also covers skip data and impacts. */
  static void checkPostings(Directory converted, Terminal terminal) throws IOException {
    try (DirectoryReader result = DirectoryReader.open(converted);
        Progress progress = terminal.progress("Checking skip data", result.maxDoc())) {
      for (int i = 0; i < result.leaves().size(); i++) {
        SegmentReader segment = segment(result, i);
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

  private static SegmentReader segment(DirectoryReader index, int number) {
    return (SegmentReader) index.leaves().get(number).reader();
  }

  private static Set<String> indexedFields(SegmentReader segment) {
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
