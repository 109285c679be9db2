package org.eliaspostings.bench.query;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.apache.lucene.document.FeatureField;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.Shape;
import org.eliaspostings.bench.mix.Operation;
import org.eliaspostings.bench.mix.Workload;

/** Queries of each {@link SpecialClass}. A task's arguments are its terms, with a filter's last. */
public final class SpecialWorkload implements Workload {
  private final IndexSearcher text;
  private final IndexSearcher features;
  private final LeafReader wrapped;
  private final IndexSearcher wrappedText;

  /** Takes the corpus's index of text, and its index of features. */
  public SpecialWorkload(List<OpenIndex> indexes) {
    text = indexes.get(0).searcher();
    features = indexes.get(1).searcher();
    wrapped = new PlainPostingsReader(indexes.get(0).segments()[0]);
    wrappedText = new IndexSearcher(wrapped);
    wrappedText.setQueryCache(null);
  }

  @Override
  public Operation prepare(String kind, List<String> terms) {
    SpecialClass special = SpecialClass.of(kind);
    return switch (special) {
      case SPARSE_8, SPARSE_40, SPARSE_8_FILTERED, SPARSE_40_FILTERED ->
          Operation.topTen(features, weighted(terms, special.features()));
      case COUNT_HIGH_NOT_HIGH, COUNT_HIGH_NOT_MID, COUNT_MID_NOT_HIGH ->
          Operation.count(text, join(terms, Occur.MUST, Occur.MUST_NOT));
      case OR_4_SHORT, OR_16_SHORT, OR_HIGH_3_SHORT ->
          Operation.topTen(text, join(terms, Occur.SHOULD, Occur.SHOULD));
      case WRAPPED_COUNT_OR_HIGH_HIGH ->
          Operation.count(wrappedText, join(terms, Occur.SHOULD, Occur.SHOULD));
      case WRAPPED_NEXT_DOC_HIGH, WRAPPED_NEXT_DOC_MID -> {
        Term term = new Term(Corpus.FIELD, terms.getFirst());
        yield () -> sum(wrapped.postings(term, PostingsEnum.NONE));
      }
    };
  }

  private static long sum(PostingsEnum docs) throws IOException {
    long sum = 0;
    for (int doc = docs.nextDoc(); doc != PostingsEnum.NO_MORE_DOCS; doc = docs.nextDoc()) {
      sum += doc;
    }
    return sum;
  }

  private static Query join(List<String> terms, Occur first, Occur rest) {
    BooleanQuery.Builder query = new BooleanQuery.Builder();
    for (int i = 0; i < terms.size(); i++) {
      query.add(new TermQuery(new Term(Corpus.FIELD, terms.get(i))), i == 0 ? first : rest);
    }
    return query.build();
  }

  private static Query weighted(List<String> terms, int clauses) {
    Random random = new Random(terms.hashCode());
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    for (String term : terms.subList(0, clauses)) {
      any.add(FeatureField.newLinearQuery(Corpus.FIELD, term, Shape.weight(random)), Occur.SHOULD);
    }
    return terms.size() == clauses
        ? any.build()
        : new BooleanQuery.Builder()
            .add(any.build(), Occur.MUST)
            .add(new TermQuery(new Term(Corpus.FIELD, terms.getLast())), Occur.FILTER)
            .build();
  }
}
