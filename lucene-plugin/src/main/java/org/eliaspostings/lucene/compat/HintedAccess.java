package org.eliaspostings.lucene.compat;

import org.apache.lucene.store.FileDataHint;
import org.apache.lucene.store.FileTypeHint;
import org.apache.lucene.store.IOContext;

/** From Lucene 10.3, a format says what a file holds, and the directory decides how to read it. */
final class HintedAccess implements FileAccess {
  @Override
  public IOContext dataContext(IOContext segment) {
    return segment.withHints(FileTypeHint.DATA);
  }

  @Override
  public IOContext postingsContext(IOContext segment) {
    return segment.withHints(FileTypeHint.DATA, FileDataHint.POSTINGS);
  }

  @Override
  public IOContext indexContext(IOContext segment) {
    return segment.withHints(FileTypeHint.INDEX);
  }
}
