package org.eliaspostings.bench.query;

import java.util.List;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.mix.Operation;
import org.eliaspostings.bench.mix.Workload;

/** Queries of each {@link QueryClass} on one index. A task's arguments are its terms. */
public final class QueryWorkload implements Workload {
  private final IndexSearcher searcher;

  /** Searches the first index. */
  public QueryWorkload(List<OpenIndex> indexes) {
    searcher = indexes.getFirst().searcher();
  }

  @Override
  public Operation prepare(String kind, List<String> terms) {
    QueryClass queryClass = QueryClass.of(kind);
    Query query = queryClass.query(terms);
    return queryClass.counts()
        ? Operation.count(searcher, query)
        : Operation.topTen(searcher, query);
  }
}
