package org.eliaspostings.bench.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.Shape;

/** Draws queries that mix common and rare words as the corpus does: short stretches of its text. */
final class WordsInARow {
  private static final int QUERIES = 150;
  private static final int FEWEST_WORDS = 2;
  private static final int MOST_WORDS = 4;

  /** More than there are queries, since a document may be too short. */
  private static final int SAMPLED_DOCUMENTS = 10 * QUERIES;

  private WordsInARow() {}

  /** Returns different stretches, each from a random document and with no word twice. */
  static List<List<String>> draw(Corpus corpus) throws IOException {
    Random random = new Random(1);
    List<String> sample = sample(corpus, random);
    Set<List<String>> queries = new LinkedHashSet<>();
    try (Analyzer analyzer = new StandardAnalyzer()) {
      while (queries.size() < QUERIES && !sample.isEmpty()) {
        List<String> words = Shape.words(analyzer, sample.remove(random.nextInt(sample.size())));
        int length = FEWEST_WORDS + queries.size() % (MOST_WORDS - FEWEST_WORDS + 1);
        if (words.size() >= length) {
          int start = random.nextInt(words.size() - length + 1);
          List<String> stretch = List.copyOf(words.subList(start, start + length));
          if (Set.copyOf(stretch).size() == length) {
            queries.add(stretch);
          }
        }
      }
    }
    return List.copyOf(queries);
  }

  /** Takes an even sample in one pass, by reservoir sampling. */
  private static List<String> sample(Corpus corpus, Random random) throws IOException {
    List<String> sample = new ArrayList<>();
    try (Stream<String> documents = corpus.documents()) {
      Iterator<String> texts = documents.iterator();
      for (int seen = 1; texts.hasNext(); seen++) {
        String text = texts.next();
        int place = random.nextInt(seen);
        if (sample.size() < SAMPLED_DOCUMENTS) {
          sample.add(text);
        } else if (place < SAMPLED_DOCUMENTS) {
          sample.set(place, text);
        }
      }
    }
    return sample;
  }
}
