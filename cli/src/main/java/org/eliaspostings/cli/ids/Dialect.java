package org.eliaspostings.cli.ids;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** How a table's rows split into cells. A space as the delimiter stands for any run of spaces. */
record Dialect(char delimiter) {
  /** Commas and spaces come last, since they also occur inside the cells of other dialects. */
  private static final List<Dialect> CANDIDATES =
      "\t;|, ".chars().mapToObj(c -> new Dialect((char) c)).toList();

  /** Finds the dialect of a table's first lines, whose header names this column if one is given. */
  static Dialect of(List<String> lines, @Nullable String column) throws IOException {
    int declared = lines.isEmpty() ? -1 : Headings.declaredDelimiter(lines.getFirst());
    if (declared >= 0) {
      return new Dialect((char) declared);
    }
    Dialect best = new Dialect(',');
    int bestScore = 0;
    for (Dialect candidate : CANDIDATES) {
      int score = candidate.score(lines, column);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  static boolean names(String cell, String column) {
    return Cells.clean(cell).equalsIgnoreCase(Cells.clean(column));
  }

  CSVParser parser(Reader text) throws IOException {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(delimiter != ' ')
        .setTrailingData(true)
        .get()
        .parse(text);
  }

  List<String> cells(CSVRecord row) {
    return delimiter == ' ' ? row.stream().filter(cell -> !cell.isEmpty()).toList() : row.toList();
  }

  /** Finding the column counts most, and then splitting at least half the lines, or any. */
  private int score(List<String> lines, @Nullable String column) throws IOException {
    boolean named = false;
    int split = 0;
    for (String line : lines) {
      List<String> cells = split(line);
      named |= column != null && cells.stream().anyMatch(cell -> names(cell, column));
      split += cells.size() > 1 ? 1 : 0;
    }
    return (named ? 3 : 0) + (split == 0 ? 0 : 2 * split >= lines.size() ? 2 : 1);
  }

  private List<String> split(String line) throws IOException {
    try (CSVParser parser = parser(new StringReader(line))) {
      return cells(parser.iterator().next());
    } catch (UncheckedIOException quoteSpansLines) {
      return List.of();
    }
  }
}
