package org.eliaspostings.cli.ids;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises the lines above the IDs: titles and a header. */
final class Headings {
  /** The most lines of text above the first ID. */
  static final int MAX_LINES = 50;

  private static final int MAX_LENGTH = 1 << 14;
  private static final Pattern DELIMITER = Pattern.compile("[,;\t|]");
  private static final Pattern SPACES = Pattern.compile("[ \\[\\]]+");

  private Headings() {}

  /** The next line, unread, and cut short if it is too long for a heading. */
  static String peekLine(BufferedReader text) throws IOException {
    text.mark(MAX_LENGTH + 1);
    StringBuilder line = new StringBuilder();
    for (int c = text.read(); c >= 0 && c != '\n' && line.length() < MAX_LENGTH; c = text.read()) {
      line.append((char) c);
    }
    text.reset();
    return line.toString();
  }

  /** Whether a line is a title such as "Export of May 5, 2024" or a header, and no row of IDs. */
  static boolean isHeading(String line) {
    List<String> cells = cells(line).stream().filter(cell -> !cell.isEmpty()).toList();
    List<String> words = words(String.join(" ", cells));
    if (line.length() >= MAX_LENGTH || words.isEmpty() || !Cells.isName(words.getFirst())) {
      return false;
    }
    boolean isPhrase = words(cells.getFirst()).size() > 1;
    return 2 * words.stream().filter(Cells::isNumber).count() <= words.size()
        && (isPhrase || cells.stream().noneMatch(Cells::isNumber));
  }

  /** The columns that a heading would name if it were a table's header. */
  static List<String> columns(String heading) {
    List<String> cells = cells(heading);
    return cells.size() > 1 ? cells : words(String.join("", cells));
  }

  static boolean hasSeveralCells(String heading) {
    return cells(heading).size() > 1;
  }

  private static List<String> cells(String line) {
    return DELIMITER.splitAsStream(line).map(Cells::clean).toList();
  }

  private static List<String> words(String text) {
    return SPACES.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }
}
