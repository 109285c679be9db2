package org.eliaspostings.bench.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.OpenIndex;
import org.jspecify.annotations.Nullable;

/** Draws seeded queries from a corpus and its Lucene104 index. */
final class QueryDrawer {
  private static final int FEWEST = 40;
  private static final int MOST = 2000;

  /** Cheap classes get more queries, until their terms hold this many postings. */
  private static final long POSTINGS = 4_000_000;

  private static final int SAMPLED_DOCUMENTS = 10_000;

  private final OpenIndex index;
  private final Random random = new Random(1);
  private final Map<Tier, List<String>> termsByTier = new EnumMap<>(Tier.class);
  private final Map<Set<Tier>, List<List<String>>> adjacentByTiers = new HashMap<>();

  QueryDrawer(Corpus corpus, OpenIndex index) throws IOException {
    this.index = index;
    Map<String, Tier> commonTiers = sortTerms();
    int documents = index.reader().maxDoc();
    try (Stream<String> all = corpus.documents();
        Analyzer analyzer = new StandardAnalyzer()) {
      for (Iterator<String> texts = all.iterator(); texts.hasNext(); ) {
        String text = texts.next();
        if (random.nextInt(documents) < SAMPLED_DOCUMENTS) {
          collectAdjacent(analyzer, text, commonTiers);
        }
      }
    }
  }

  /** Returns different queries of a class; none if the corpus lacks the terms. */
  List<CheckedQuery> draw(QueryClass kind) throws IOException {
    IndexSearcher searcher = index.searcher();
    Set<Set<String>> seen = new HashSet<>();
    List<CheckedQuery> queries = new ArrayList<>();
    long postings = 0;
    for (int tries = 0;
        tries < 10 * MOST && queries.size() < (postings < POSTINGS ? MOST : FEWEST);
        tries++) {
      List<String> terms = candidate(kind);
      Set<String> distinct = Set.copyOf(terms);
      if (distinct.size() == kind.tiers().size() && seen.add(distinct)) {
        queries.add(CheckedQuery.of(kind, terms, CheckedQuery.of(kind, terms, 0).digest(searcher)));
        for (String term : terms) {
          postings += index.reader().docFreq(new Term(Corpus.FIELD, term));
        }
      }
    }
    return queries;
  }

  private List<String> candidate(QueryClass kind) {
    if (kind.isPhrase()) {
      return pick(adjacentByTiers.get(Set.copyOf(kind.tiers()))).orElse(List.of());
    }
    return kind.tiers().stream().flatMap(tier -> pick(termsByTier.get(tier)).stream()).toList();
  }

  private <T> Optional<T> pick(@Nullable List<T> choices) {
    return Optional.ofNullable(choices).map(list -> list.get(random.nextInt(list.size())));
  }

  /** Files every term under its tier, and returns the tiers of all but the rare. */
  private Map<String, Tier> sortTerms() throws IOException {
    Map<String, Tier> commonTiers = new HashMap<>();
    TermsEnum terms = index.terms();
    for (BytesRef bytes = terms.next(); bytes != null; bytes = terms.next()) {
      Tier tier = Tier.of(terms.docFreq(), index.reader().maxDoc()).orElse(null);
      if (tier != null) {
        String term = bytes.utf8ToString();
        termsByTier.computeIfAbsent(tier, t -> new ArrayList<>()).add(term);
        if (tier != Tier.RARE) {
          commonTiers.put(term, tier);
        }
      }
    }
    return commonTiers;
  }

  private void collectAdjacent(Analyzer analyzer, String text, Map<String, Tier> tiers)
      throws IOException {
    try (TokenStream tokens = analyzer.tokenStream(Corpus.FIELD, text)) {
      CharTermAttribute token = tokens.addAttribute(CharTermAttribute.class);
      tokens.reset();
      for (String previous = ""; tokens.incrementToken(); ) {
        String term = token.toString();
        Tier first = tiers.get(previous);
        Tier second = tiers.get(term);
        if (first != null && second != null) {
          adjacentByTiers
              .computeIfAbsent(Set.copyOf(List.of(first, second)), t -> new ArrayList<>())
              .add(List.of(previous, term));
        }
        previous = term;
      }
      tokens.end();
    }
  }
}
