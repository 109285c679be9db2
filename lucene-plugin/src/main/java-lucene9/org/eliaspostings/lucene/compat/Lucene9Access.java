package org.eliaspostings.lucene.compat;

import java.io.IOException;
import org.apache.lucene.store.ChecksumIndexInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;

/** In Lucene 9.12, a format picks one of a few fixed contexts. */
final class Lucene9Access implements FileAccess {
  @Override
  public ChecksumIndexInput openChecksumInput(Directory directory, String name) throws IOException {
    return directory.openChecksumInput(name, IOContext.READONCE);
  }

  @Override
  public IOContext indexContext(IOContext segment) {
    return IOContext.LOAD;
  }
}
