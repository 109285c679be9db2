package org.eliaspostings.bench.cost;

import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.eliaspostings.bench.data.UncachedReader;
import org.eliaspostings.bench.harness.Heap;
import org.jspecify.annotations.Nullable;

/** Weighs the live heap at several points of each list that is read from it, and at the end. */
final class HeapSamplingReader extends UncachedReader {
  private static final int SAMPLES = 8;

  private final long baseline = Heap.liveBytes();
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

  private final class SamplingList extends FilterPostingsEnum {
    private long nextSample;

    SamplingList(PostingsEnum in) {
      super(in);
    }

    @Override
    public int nextDoc() throws IOException {
      int doc = in.nextDoc();
      if (doc >= nextSample) {
        peakBytes = Math.max(peakBytes, Heap.liveBytes() - baseline);
        nextSample = (long) doc + maxDoc() / SAMPLES;
      }
      return doc;
    }
  }
}
