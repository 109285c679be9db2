package org.eliaspostings.cli.compare.query;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.queryparser.classic.QueryParser;

/** How to take the text of a query. */
enum Syntax {
  LUCENE,
  WORDS;

  /** What people type only on purpose. */
  private static final Pattern SURE_OPERATOR =
      Pattern.compile("(?<!\\S)(AND|OR|NOT|&&|\\|\\|)(?!\\S)|\"[^\"]*\"|\\^\\d|[\\[{]\\S+ TO ");

  /** What prose has too, as in "-quiet" and "+4". A bare ?, / or ( is never taken for one. */
  private static final Pattern OPERATOR =
      Pattern.compile(
          String.join(
              "|",
              "(?<![^\\s(])(\\+[\\p{L}\\d\"(]|[-!][\\p{L}\"(])",
              "[*~]| TO |\\\\[^\\w\\s]",
              "\\w\\?+\\w",
              "(?<![^\\s(])/[^\\s/]+/(?![^\\s)])",
              "(?<![^\\s(])[\\p{L}_@][\\w.-]*:(?!//)\\S"));

  private static final Pattern PREFIX = Pattern.compile("(?<![^\\s(])([^\\s(:]+):");
  private static final Pattern QUESTION = Pattern.compile("\\p{L}[^\\s:]*\\s+\\S+\\s.*\\?");
  private static final Pattern LONE_WORD = Pattern.compile("[\\p{L}\\d]\\S*(?<!\\?)");
  private static final Pattern OPERATOR_WORD = Pattern.compile("AND|OR|NOT");

  /** Learned-sparse topics give a token its weight by repeating it, and a quote may be a token. */
  private static final Pattern REPEATS = Pattern.compile("(?<!\\S)(\\S++) \\1 \\1(?!\\S)");

  /**
   * The syntax that a text looks to be in.
   *
   * @param isTopic whether it came with an ID, as the questions of test collections do
   */
  static Syntax of(String text, boolean isTopic, Predicate<String> isField) {
    if (QUESTION.matcher(text).matches() || REPEATS.matcher(text).find()) {
      return WORDS;
    }
    boolean isPattern =
        !isTopic
            && text.chars().noneMatch(Character::isWhitespace)
            && !LONE_WORD.matcher(text).matches();
    boolean namesField = PREFIX.matcher(text).results().anyMatch(p -> isField.test(p.group(1)));
    if (isPattern || namesField || SURE_OPERATOR.matcher(text).find()) {
      return LUCENE;
    }
    long operators = OPERATOR.matcher(text).results().count();
    return (isTopic ? 2 : 4) * operators >= words(text).count() ? LUCENE : WORDS;
  }

  /** Whether words would lose punctuation that Lucene's syntax gives a meaning. */
  static boolean hasPunctuation(String text) {
    return words(text).anyMatch(word -> !escape(word).equals(word));
  }

  /** The query in Lucene's syntax. A repeated word becomes a boost, which scores the same. */
  String translate(String text) {
    if (this == LUCENE) {
      return text;
    }
    Map<String, Integer> counts = new LinkedHashMap<>();
    words(text).forEach(word -> counts.merge(escape(word), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(word -> word.getKey() + (word.getValue() == 1 ? "" : "^" + word.getValue()))
        .collect(Collectors.joining(" "));
  }

  private static Stream<String> words(String text) {
    return Arrays.stream(text.split(" +"));
  }

  private static String escape(String word) {
    return OPERATOR_WORD.matcher(word).matches() ? "\\" + word : QueryParser.escape(word);
  }
}
