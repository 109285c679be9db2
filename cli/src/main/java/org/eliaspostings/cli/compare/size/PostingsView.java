package org.eliaspostings.cli.compare.size;

import java.io.IOException;
import java.util.Set;
import java.util.function.LongConsumer;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.jspecify.annotations.Nullable;

/** Shows only the postings and norms of some fields, and counts the postings that are read. */
final class PostingsView extends PartialView {
  private final LongConsumer postingsRead;

  PostingsView(CodecReader segment, Set<String> fields, LongConsumer postingsRead) {
    super(segment, field -> fields.contains(field.name) ? Set.of(DataKind.POSTINGS) : Set.of());
    this.postingsRead = postingsRead;
  }

  @Override
  public @Nullable Terms terms(String field) throws IOException {
    Terms terms = super.terms(field);
    if (terms == null) {
      return null;
    }
    return new FilterTerms(terms) {
      @Override
      public TermsEnum iterator() throws IOException {
        return new CountingTermsEnum(terms.iterator());
      }
    };
  }

  private final class CountingTermsEnum extends FilterTermsEnum {
    CountingTermsEnum(TermsEnum terms) {
      super(terms);
    }

    @Override
    public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
      postingsRead.accept(in.docFreq());
      return in.postings(reuse, flags);
    }
  }
}
