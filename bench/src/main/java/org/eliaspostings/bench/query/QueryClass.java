package org.eliaspostings.bench.query;

import java.util.List;
import java.util.Locale;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.eliaspostings.bench.data.Corpus;

/** A kind of query. Its name gives the operator, and each term's tier or that they are in a row. */
enum QueryClass {
  TERM_HIGH,
  TERM_MID,
  TERM_LOW,
  AND_HIGH_HIGH,
  AND_HIGH_MID,
  AND_HIGH_LOW,
  AND_MID_MID,
  OR_HIGH_HIGH,
  OR_HIGH_MID,
  OR_HIGH_LOW,
  OR_HIGH_MID_MID_LOW,
  PHRASE_HIGH_HIGH,
  PHRASE_HIGH_MID,
  PHRASE_MID_LOW,
  COUNT_AND_HIGH_HIGH,
  COUNT_AND_HIGH_MID,
  COUNT_OR_HIGH_HIGH,
  COUNT_OR_HIGH_MID,
  COUNT_PHRASE_HIGH_HIGH,
  COUNT_PHRASE_HIGH_MID,
  LOOKUP_RARE,
  WORDS_AND,
  WORDS_OR,
  WORDS_PHRASE;

  static QueryClass of(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Tells whether all hits are counted, instead of the best ten found. */
  boolean counts() {
    return name().startsWith("COUNT_");
  }

  boolean isWordsInARow() {
    return name().startsWith("WORDS_");
  }

  boolean isPhrase() {
    return words().getFirst().equals("PHRASE");
  }

  List<Tier> tiers() {
    return words().stream().skip(1).map(Tier::valueOf).toList();
  }

  Query query(List<String> terms) {
    if (isPhrase()) {
      return new PhraseQuery(Corpus.FIELD, terms.toArray(String[]::new));
    }
    List<TermQuery> clauses =
        terms.stream().map(t -> new TermQuery(new Term(Corpus.FIELD, t))).toList();
    if (clauses.size() == 1) {
      return clauses.getFirst();
    }
    BooleanClause.Occur occur =
        words().getFirst().equals("AND") ? BooleanClause.Occur.MUST : BooleanClause.Occur.SHOULD;
    BooleanQuery.Builder query = new BooleanQuery.Builder();
    clauses.forEach(clause -> query.add(clause, occur));
    return query.build();
  }

  private List<String> words() {
    return List.of(name().replaceFirst("^(COUNT|WORDS)_", "").split("_"));
  }
}
