package org.eliaspostings.lucene.compat;

import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.ReadAdvice;

/** In Lucene 10.0 to 10.2, a format says how a file will be read. */
final class AdvisedAccess implements FileAccess {
  @Override
  public IOContext postingsContext(IOContext segment) {
    return advise(segment, "NORMAL");
  }

  @Override
  public IOContext indexContext(IOContext segment) {
    return advise(segment, "RANDOM_PRELOAD");
  }

  /** Neither release that we compile against has this method. It runs once for each file. */
  private static IOContext advise(IOContext segment, String advice) {
    try {
      return (IOContext)
          IOContext.class
              .getMethod("withReadAdvice", ReadAdvice.class)
              .invoke(segment, ReadAdvice.valueOf(advice));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot call IOContext.withReadAdvice", e);
    }
  }
}
