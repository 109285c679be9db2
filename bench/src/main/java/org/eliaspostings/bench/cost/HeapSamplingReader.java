package org.eliaspostings.bench.cost;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.Objects;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.jspecify.annotations.Nullable;

/** Weighs the live heap at several points of each list that is read from it, and at the end. */
final class HeapSamplingReader extends FilterLeafReader {
  private static final int SAMPLES = 8;

  private final long baseline = liveBytes();
  private long peakBytes;

  HeapSamplingReader(LeafReader in) {
    super(in);
  }

  /** Returns the most live heap seen, above that when this reader was made. */
  long peakBytes() {
    return peakBytes;
  }

  @Override
  public Terms terms(String field) throws IOException {
    return new FilterTerms(super.terms(field)) {
      @Override
      public TermsEnum iterator() throws IOException {
        return new FilterTermsEnum(in.iterator()) {
          @Override
          public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
            return new SamplingList(in.postings(null, flags));
          }
        };
      }
    };
  }

  @Override
  public @Nullable CacheHelper getCoreCacheHelper() {
    return null;
  }

  @Override
  public @Nullable CacheHelper getReaderCacheHelper() {
    return null;
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    // Usage as the collection left it does not count the allocation buffers handed out since.
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }

  private final class SamplingList extends FilterPostingsEnum {
    private long nextSample;

    SamplingList(PostingsEnum in) {
      super(in);
    }

    @Override
    public int nextDoc() throws IOException {
      int doc = in.nextDoc();
      if (doc >= nextSample) {
        peakBytes = Math.max(peakBytes, liveBytes() - baseline);
        nextSample = (long) doc + maxDoc() / SAMPLES;
      }
      return doc;
    }
  }
}
