package org.eliaspostings.cli.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What SQL clients, Markdown and pandas print around the cells of a table. */
public final class Drawing {
  /** A table's first rule comes within this many lines that are not blank. */
  static final int TOP_LINES = 8;

  private static final int MAX_FOOTER_LENGTH = 100;
  private static final Pattern RULE_CHARACTERS = Pattern.compile("[-=+|:,;\\s\\u2500-\\u257f]*+");
  private static final Pattern STROKE = Pattern.compile("[-=─━═]{2}|[|+][ :]*-");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)[|│┃║┆]");
  private static final Pattern FOOTER =
      Pattern.compile(
          String.join(
              "|",
              "\\(\\d+ \\p{L}+( affected)?\\)",
              "\\d+ (rows?|record\\(s\\)) (in set|selected|affected)\\b.*",
              "Empty set\\b.*",
              "Time: [\\d.,]+ ?m?s\\b.*",
              "\\[\\d+ rows x \\d+ columns]",
              "(Name: .*, )?(Length: \\d+, )?dtype: \\w+"));

  private Drawing() {}

  /** Whether a line is only drawn, as {@code ----+----} or {@code |:--|--:|} is. */
  public static boolean isRule(String line) {
    return RULE_CHARACTERS.matcher(line).matches() && STROKE.matcher(line).find();
  }

  /** Whether a line is a count of rows, such as {@code (3 rows)}, or a query's time. */
  public static boolean isFooter(String line) {
    return line.indexOf(' ') >= 0
        && line.length() <= MAX_FOOTER_LENGTH
        && FOOTER.matcher(line.strip()).matches();
  }

  /** Whether a line opens or closes a block of code in Markdown. */
  public static boolean isFence(String line) {
    return line.startsWith("```") && line.matches("`+\\w*\\s*");
  }

  /** Whether a text starts with a table that has bars between its cells and a rule. */
  public static boolean hasBars(String head) {
    List<String> top = head.lines().filter(line -> !line.isBlank()).limit(TOP_LINES).toList();
    return IntStream.range(1, top.size())
        .anyMatch(
            i ->
                (isRule(top.get(i)) && BAR.matcher(top.get(i - 1)).find())
                    || (isRule(top.get(i - 1)) && hasBorder(top.get(i))));
  }

  /** The cells between a line's bars. */
  public static List<String> cells(String line) {
    List<String> cells = List.of(BAR.split(line.strip(), -1));
    // In psql an empty first cell is spaces, so only a bar at the very start is a border.
    int from = BAR.matcher(line).lookingAt() ? 1 : 0;
    int to = from == 1 && hasBorder(line) && cells.size() > 2 ? cells.size() - 1 : cells.size();
    return cells.subList(from, to).stream().map(cell -> cell.strip().replace("\\|", "|")).toList();
  }

  private static boolean hasBorder(String line) {
    String text = line.stripTrailing();
    return BAR.matcher(text).lookingAt()
        && BAR.matcher(text.substring(text.length() - 1)).matches();
  }
}
