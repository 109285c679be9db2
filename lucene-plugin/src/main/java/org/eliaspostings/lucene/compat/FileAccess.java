package org.eliaspostings.lucene.compat;

import java.io.IOException;
import org.apache.lucene.store.ChecksumIndexInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;

/** How a release's default format opens its files. {@link Compat} describes each method. */
interface FileAccess {
  default ChecksumIndexInput openChecksumInput(Directory directory, String name)
      throws IOException {
    return directory.openChecksumInput(name);
  }

  default IOContext dataContext(IOContext segment) {
    return segment;
  }

  default IOContext postingsContext(IOContext segment) {
    return segment;
  }

  IOContext indexContext(IOContext segment);
}
