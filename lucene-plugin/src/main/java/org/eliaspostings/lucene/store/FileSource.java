package org.eliaspostings.lucene.store;

import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.page.bits.CorruptPageException;

/** Open files that enums read from: the postings', or those of a doc-values dictionary. */
public interface FileSource {
  /** Returns a clone of a file that something points into. */
  IndexInput cloneOf(FileKind kind) throws CorruptIndexException;

  /** Turns a decoder's complaint into Lucene's exception, which names these files. */
  CorruptIndexException corrupt(CorruptPageException cause);
}
