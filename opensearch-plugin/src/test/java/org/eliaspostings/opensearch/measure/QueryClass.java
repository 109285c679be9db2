package org.eliaspostings.opensearch.measure;

import java.util.List;
import java.util.Map;
import java.util.Random;

/** A kind of search. Words are drawn as they occur in a document, so common ones come up most. */
enum QueryClass {
  TOP_TERM("top 10, term", Shape.TERM, false),
  TOP_AND("top 10, AND", Shape.AND, false),
  TOP_OR("top 10, OR", Shape.OR, false),
  TOP_PHRASE("top 10, phrase", Shape.PHRASE, false),
  COUNT_AND("count, AND", Shape.AND, true),
  COUNT_OR("count, OR", Shape.OR, true),
  COUNT_PHRASE("count, phrase", Shape.PHRASE, true);

  private enum Shape {
    TERM,
    AND,
    OR,
    PHRASE
  }

  final String label;
  private final Shape shape;
  private final boolean count;

  QueryClass(String label, Shape shape, boolean count) {
    this.label = label;
    this.shape = shape;
    this.count = count;
  }

  /** The body of a search that matches the document with these words. */
  Map<String, Object> draw(List<String> words, Random random) {
    int at = random.nextInt(words.size() - 1);
    String word = words.get(at);
    String other = words.get(shape == Shape.PHRASE ? at + 1 : random.nextInt(words.size()));
    String both = word + " " + other;
    Map<String, ?> query =
        switch (shape) {
          case TERM -> Map.of("term", Map.of("text", word));
          case PHRASE -> Map.of("match_phrase", Map.of("text", both));
          case AND, OR ->
              Map.of("match", Map.of("text", Map.of("query", both, "operator", shape.name())));
        };
    return count
        ? Map.of("query", query, "size", 0, "track_total_hits", true)
        : Map.of("query", query);
  }
}
