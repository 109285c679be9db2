package org.eliaspostings.cli.compare.query;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.lucene.queryparser.classic.QueryParser;

/** How to take the text of a query. */
enum Syntax {
  LUCENE,
  WORDS;

  /** What people type on purpose. A bare ?, / or ( is as common in prose. */
  private static final Pattern OPERATOR =
      Pattern.compile(
          String.join(
              "|",
              "(?<![^\\s(])(\\+[\\p{L}\\d\"(]|[-!][\\p{L}\"(])",
              "(?<!\\S)(AND|OR|NOT|&&|\\|\\|)(?!\\S)",
              "\"[^\"]*\"",
              "[*~]|\\^\\d| TO |\\\\[^\\w\\s]",
              "\\w\\?+\\w",
              "(?<![^\\s(])/[^\\s/]+/(?![^\\s)])",
              "(?<![^\\s(])[\\p{L}_@][\\w.-]*:(?!//)\\S"));

  private static final Pattern PREFIX = Pattern.compile("(?<![^\\s(])([^\\s(:]+):");
  private static final Pattern QUESTION = Pattern.compile("\\p{L}[^\\s:]*\\s+\\S+\\s.*\\?");
  private static final Pattern LONE_WORD = Pattern.compile("[\\p{L}\\d]\\S*(?<!\\?)");
  private static final Pattern OPERATOR_WORD = Pattern.compile("(?<!\\S)(AND|OR|NOT)(?!\\S)");

  /**
   * The syntax that a text looks to be in.
   *
   * @param isTopic whether it came with an ID, as the questions of test collections do
   */
  static Syntax of(String text, boolean isTopic, Predicate<String> isField) {
    if (QUESTION.matcher(text).matches()) {
      return WORDS;
    }
    boolean isPattern =
        !isTopic
            && text.chars().noneMatch(Character::isWhitespace)
            && !LONE_WORD.matcher(text).matches();
    boolean namesField = PREFIX.matcher(text).results().anyMatch(p -> isField.test(p.group(1)));
    return isPattern || namesField || OPERATOR.matcher(text).find() ? LUCENE : WORDS;
  }

  /** The query in Lucene's syntax. */
  String translate(String text) {
    return this == LUCENE
        ? text
        : OPERATOR_WORD.matcher(QueryParser.escape(text)).replaceAll("\\\\$1");
  }
}
