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
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.Shape;
import org.jspecify.annotations.Nullable;

/** Draws the terms of seeded queries from an index in Lucene's format. */
final class QueryDrawer {
  private static final int FEWEST = 40;
  private static final int MOST = 2000;

  /** Cheap classes get more queries, until their terms hold this many postings. */
  private static final long POSTINGS = 4_000_000;

  private static final int SAMPLED_DOCUMENTS = 10_000;

  private final OpenIndex index;
  private final Random random = new Random(1);
  private final Map<Tier, List<String>> termsByTier = new EnumMap<>(Tier.class);
  private final Map<String, Tier> commonTiers = new HashMap<>();
  private final Map<Set<Tier>, List<List<String>>> adjacentByTiers = new HashMap<>();

  /** Files every term under its tiers. */
  QueryDrawer(OpenIndex index) throws IOException {
    this.index = index;
    TermsEnum terms = index.terms();
    for (BytesRef bytes = terms.next(); bytes != null; bytes = terms.next()) {
      String term = bytes.utf8ToString();
      Tier tier = Tier.of(terms.docFreq(), index.reader().maxDoc()).orElse(null);
      if (tier != null) {
        termsByTier.computeIfAbsent(tier, t -> new ArrayList<>()).add(term);
        if (tier != Tier.RARE) {
          commonTiers.put(term, tier);
        }
      }
      if (Tier.isShort(terms.docFreq())) {
        termsByTier.computeIfAbsent(Tier.SHORT, t -> new ArrayList<>()).add(term);
      }
    }
  }

  /** Also samples the corpus for phrases. */
  QueryDrawer(Corpus corpus, OpenIndex index) throws IOException {
    this(index);
    int documents = index.reader().maxDoc();
    try (Stream<String> all = corpus.documents();
        Analyzer analyzer = new StandardAnalyzer()) {
      for (Iterator<String> texts = all.iterator(); texts.hasNext(); ) {
        String text = texts.next();
        if (random.nextInt(documents) < SAMPLED_DOCUMENTS) {
          collectAdjacent(Shape.words(analyzer, text));
        }
      }
    }
  }

  /** Returns different queries of a class; none if the corpus lacks the terms. */
  List<List<String>> draw(QueryClass kind) throws IOException {
    List<List<String>> phrases = adjacentByTiers.get(Set.copyOf(kind.tiers()));
    return kind.isPhrase()
        ? draw(kind.tiers().size(), () -> pick(phrases).orElse(List.of()))
        : draw(kind.tiers());
  }

  /** Returns different queries with a term of each tier. */
  List<List<String>> draw(List<Tier> tiers) throws IOException {
    return draw(
        tiers.size(),
        () -> tiers.stream().flatMap(tier -> pick(termsByTier.get(tier)).stream()).toList());
  }

  private List<List<String>> draw(int size, Supplier<List<String>> candidates) throws IOException {
    Set<Set<String>> seen = new HashSet<>();
    List<List<String>> queries = new ArrayList<>();
    long postings = 0;
    for (int tries = 0;
        tries < 10 * MOST && queries.size() < (postings < POSTINGS ? MOST : FEWEST);
        tries++) {
      List<String> terms = candidates.get();
      Set<String> distinct = Set.copyOf(terms);
      if (distinct.size() == size && seen.add(distinct)) {
        queries.add(terms);
        for (String term : terms) {
          postings += index.reader().docFreq(new Term(Corpus.FIELD, term));
        }
      }
    }
    return queries;
  }

  private <T> Optional<T> pick(@Nullable List<T> choices) {
    return Optional.ofNullable(choices).map(list -> list.get(random.nextInt(list.size())));
  }

  private void collectAdjacent(List<String> words) {
    for (int i = 1; i < words.size(); i++) {
      Tier first = commonTiers.get(words.get(i - 1));
      Tier second = commonTiers.get(words.get(i));
      if (first != null && second != null) {
        adjacentByTiers
            .computeIfAbsent(Set.copyOf(List.of(first, second)), t -> new ArrayList<>())
            .add(List.of(words.get(i - 1), words.get(i)));
      }
    }
  }
}
