package org.eliaspostings.cli.index;

import java.io.IOException;
import java.util.Iterator;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.FilterLeafReader.FilterTerms;
import org.apache.lucene.index.FilterLeafReader.FilterTermsEnum;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.cli.io.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Chosen fields, in the form that a postings writer takes. Each term read is a step of progress.
 */
public final class TermsByField extends Fields {
  private final SortedMap<String, Terms> terms;
  private final Progress progress;

  public TermsByField(SortedMap<String, Terms> terms, Progress progress) {
    this.terms = terms;
    this.progress = progress;
  }

  /** Those of a segment's named fields that have terms. */
  public static TermsByField of(LeafReader segment, Set<String> fields, Progress progress)
      throws IOException {
    SortedMap<String, Terms> terms = new TreeMap<>();
    for (String field : fields) {
      Terms found = segment.terms(field);
      if (found != null) {
        terms.put(field, found);
      }
    }
    return new TermsByField(terms, progress);
  }

  @Override
  public Iterator<String> iterator() {
    return terms.keySet().iterator();
  }

  @Override
  public @Nullable Terms terms(String field) {
    Terms found = terms.get(field);
    return found == null ? null : new CountedTerms(found);
  }

  @Override
  public int size() {
    return terms.size();
  }

  private final class CountedTerms extends FilterTerms {
    CountedTerms(Terms in) {
      super(in);
    }

    @Override
    public TermsEnum iterator() throws IOException {
      return new FilterTermsEnum(in.iterator()) {
        @Override
        public @Nullable BytesRef next() throws IOException {
          BytesRef term = in.next();
          progress.stepBy(term == null ? 0 : 1);
          return term;
        }
      };
    }
  }
}
