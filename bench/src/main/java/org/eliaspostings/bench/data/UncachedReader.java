package org.eliaspostings.bench.data;

import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/** A view of a segment that no cache may confuse with the segment. */
public abstract class UncachedReader extends FilterLeafReader {
  /** Wraps a segment. */
  protected UncachedReader(LeafReader in) {
    super(in);
  }

  @Override
  public final @Nullable CacheHelper getCoreCacheHelper() {
    return null;
  }

  @Override
  public final @Nullable CacheHelper getReaderCacheHelper() {
    return null;
  }
}
