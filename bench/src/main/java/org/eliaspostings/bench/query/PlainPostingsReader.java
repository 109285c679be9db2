package org.eliaspostings.bench.query;

import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.eliaspostings.bench.data.UncachedReader;
import org.jspecify.annotations.Nullable;

/**
 * Hides the postings' bulk methods, such as {@code intoBitSet}, so that every doc costs a call of
 * {@code nextDoc}. OpenSearch's wrapper for cancelling queries does the same.
 */
final class PlainPostingsReader extends UncachedReader {
  PlainPostingsReader(LeafReader in) {
    super(in);
  }

  @Override
  public Terms terms(String field) throws IOException {
    return new FilterTerms(super.terms(field)) {
      @Override
      public TermsEnum iterator() throws IOException {
        return new FilterTermsEnum(in.iterator()) {
          @Override
          public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
            return new FilterPostingsEnum(in.postings(null, flags)) {};
          }
        };
      }
    };
  }
}
