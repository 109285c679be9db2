package org.eliaspostings.lucene.store;

import java.io.IOException;
import org.apache.lucene.store.IndexOutput;

/** Files that are being written: the postings', or those of a doc-values dictionary. */
@FunctionalInterface
public interface FileSink {
  /** Returns a file, which is created on first use. */
  IndexOutput get(FileKind kind) throws IOException;
}
