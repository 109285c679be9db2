package org.eliaspostings.cli.compare.input;

import java.util.List;
import java.util.Set;
import org.apache.lucene.index.CodecReader;
import org.jspecify.annotations.Nullable;

/**
 * An input, as Lucene segments.
 *
 * @param name what the user calls it
 * @param kind what it was detected to be
 * @param segments groups of segments; each group is measured as one merged segment
 * @param fields the fields to measure
 * @param documents the number of documents that are not deleted
 * @param index what else is known if the input is a Lucene index
 */
public record Source(
    String name,
    Kind kind,
    List<List<CodecReader>> segments,
    Set<String> fields,
    int documents,
    @Nullable IndexFacts index) {

  /** The kinds of input. */
  public enum Kind {
    TEXT,
    FOLDER,
    JSON,
    TABLE,
    TREC,
    INDEX,
    CIFF,
    PISA
  }

  /**
   * An existing index as it lies on disk.
   *
   * @param bytes the size of all files of its latest commit
   * @param segments the number of segments
   * @param deletedDocuments documents that are deleted, hard or soft, and not yet merged away
   */
  public record IndexFacts(long bytes, int segments, int deletedDocuments) {}
}
