package org.eliaspostings.bench.terms;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.mix.Operation;
import org.eliaspostings.bench.mix.Workload;

/** Work on dictionaries. A task's first argument is the number of its index. */
public record TermsWorkload(List<OpenIndex> indexes) implements Workload {
  @Override
  public Operation prepare(String kind, List<String> arguments) throws IOException {
    OpenIndex index = indexes.get(Integer.parseInt(arguments.getFirst()));
    Terms field = index.field();
    List<BytesRef> texts = arguments.stream().skip(1).map(BytesRef::new).toList();
    BytesRef text = texts.getFirst();
    Term term = new Term(Corpus.FIELD, text);
    return switch (TermsClass.of(kind)) {
      case HIT, MISS -> () -> lookUp(field.iterator(), text);
      case CEILING -> () -> ceiling(field.iterator(), text);
      case SCAN -> () -> scan(field.iterator());
      case PREFIX -> Operation.count(index.searcher(), new PrefixQuery(term));
      case WILDCARD, LEADING_WILDCARD -> Operation.count(index.searcher(), new WildcardQuery(term));
      case FUZZY_1 -> fuzzy(index.searcher(), term, 1);
      case FUZZY_2 -> fuzzy(index.searcher(), term, 2);
      case TERM_IN_SET ->
          Operation.count(index.searcher(), new TermInSetQuery(Corpus.FIELD, texts));
    };
  }

  private static Operation fuzzy(IndexSearcher searcher, Term term, int edits) {
    return Operation.topTen(searcher, new FuzzyQuery(term, edits));
  }

  private static long lookUp(TermsEnum terms, BytesRef text) throws IOException {
    return terms.seekExact(text) ? terms.docFreq() : 0;
  }

  private static long ceiling(TermsEnum terms, BytesRef text) throws IOException {
    return terms.seekCeil(text) == TermsEnum.SeekStatus.END ? 0 : digest(terms.term());
  }

  private static long scan(TermsEnum terms) throws IOException {
    long digest = 0;
    for (BytesRef term = terms.next(); term != null; term = terms.next()) {
      digest = 31 * digest + digest(term);
    }
    return digest;
  }

  /** Reads little of the term, so that the dictionary's work is what is timed. */
  private static long digest(BytesRef term) {
    return term.length == 0 ? 1 : 256L * term.length + term.bytes[term.offset + term.length - 1];
  }
}
