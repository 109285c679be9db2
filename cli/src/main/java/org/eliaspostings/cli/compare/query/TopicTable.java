package org.eliaspostings.cli.compare.query;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eliaspostings.cli.compare.query.Topics.Text;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Notes;
import org.eliaspostings.cli.table.Table;
import org.jspecify.annotations.Nullable;

/** Takes query texts from lines that also hold IDs, such as "id TAB text" or "id:text". */
final class TopicTable {
  private static final List<String> SEPARATORS = List.of("\t", ",", ";", "|", ":", " ");
  private static final Pattern ID = Pattern.compile("(?=\\D*\\d)[\\w#][\\w./#-]*");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");
  private static final Pattern ID_NAME =
      Pattern.compile("(?i)(q|query|topic|question)?[ _-]?(id|no|num|number)|");

  private static final Pattern NAME =
      Pattern.compile("(?i)(?!(nan?|inf|infinity|null|none)$)[\\p{L}#][\\p{L} ._-]*");

  /** Only a program quotes an ID, or doubles a quote or keeps a tab inside a quoted cell. */
  private static final Pattern EXPORTED_TSV =
      Pattern.compile("^\"[^\\s\"]+\"\t|\t\"[^\t]*\"\"|\t\"[^\"\t]*\t[^\"]*\"(\t|$)");

  private static final Pattern OPEN_QUOTE = Pattern.compile("(^|\t)\"[^\"\t]*$");
  private static final Pattern ID_AND_TAB = Pattern.compile(ID.pattern() + "\t");

  /** Words with a space between them, but neither a label such as "Topic 7" nor a time. */
  private static final Pattern PHRASE =
      Pattern.compile("(?s)(?!\\p{L}+:? #?\\d+$|.*\\d:\\d\\d).*\\S\\s+\\S.*");

  /** Answers come as a list in JSON or Python. */
  private static final Pattern ANSWERS = Pattern.compile("(?s)\\[\\s*[\"'].*]");

  /** Notes or a title may stand above a header. */
  private static final int HEADER_ROWS = 10;

  /** With fewer, numbers before a space could as well be years or amounts. */
  private static final int LEAST_NUMBERED_LINES = 3;

  private record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column).strip() : "";
    }
  }

  private final String file;
  private final String separator;
  private final List<Row> rows;
  private final Notes notes;

  private TopicTable(String file, List<String> lines, String separator, Notes notes) {
    this.notes = notes;
    this.file = file;
    this.separator = separator;
    boolean quoted = ",;".contains(separator) || (separator.equals("\t") && hasQuotedCells(lines));
    rows = quoted ? quotedRows(lines) : plainRows(lines);
    rows.removeIf(row -> row.cells().stream().allMatch(String::isBlank));
  }

  /** A quote that is left open above a line without an ID is no phrase, but a cell that goes on. */
  private static boolean hasQuotedCells(List<String> lines) {
    return lines.stream().anyMatch(EXPORTED_TSV.asPredicate())
        || IntStream.range(1, lines.size())
            .anyMatch(
                i ->
                    OPEN_QUOTE.matcher(lines.get(i - 1)).find()
                        && !ID_AND_TAB.matcher(lines.get(i)).lookingAt());
  }

  /** The texts, unless the lines are nothing but queries. */
  static Optional<Topics> read(
      String file,
      List<String> lines,
      @Nullable String column,
      Predicate<String> isField,
      Notes notes) {
    for (String separator : SEPARATORS) {
      Topics topics = new TopicTable(file, lines, separator, notes).topics(column, isField);
      if (topics != null) {
        return Optional.of(topics);
      }
    }
    if (column != null) {
      throw new InputException(file + ": --query-column: the file has no column '" + column + "'");
    }
    if (lines.size() > 1
        && !lines.getFirst().isEmpty()
        && ID_NAME.matcher(lines.getFirst()).matches()
        && ID.matcher(lines.get(1)).matches()) {
      throw new InputException(file + ": holds IDs, but no column with the queries' text");
    }
    return Optional.empty();
  }

  private @Nullable Topics topics(@Nullable String column, Predicate<String> isField) {
    Integer number =
        column != null && column.matches("[1-9]\\d{0,5}") ? Integer.valueOf(column) : null;
    for (int i = 0; i < Math.min(rows.size(), HEADER_ROWS); i++) {
      Row row = rows.get(i);
      int named = Topics.choose(row.cells(), number == null ? column : null);
      if (named >= 0 && isHeader(row, column != null && number == null)) {
        rows.subList(0, i + 1).clear();
        return take(number == null ? named : number - 1, row.cells().size());
      }
    }
    if (!": ".contains(separator)) {
      skipHeadings();
    }
    if (number != null) {
      return mostRows(row -> row.cells().size() > 1) ? take(number - 1, usualWidth()) : null;
    }
    return column == null ? withoutHeader(isField) : null;
  }

  /** Drops titles, comments and a header of unknown names, if all other rows start with an ID. */
  private void skipHeadings() {
    int top = (int) rows.stream().takeWhile(row -> !startsWithId(row)).count();
    List<Row> others = rows.stream().filter(row -> !startsWithId(row)).toList();
    if (top <= HEADER_ROWS
        && rows.size() - others.size() >= 2
        && others.stream().limit(top).allMatch(TopicTable::isHeading)
        && others.stream().skip(top).allMatch(row -> row.cell(0).matches("[#%].*"))) {
      for (Row row : others) {
        String text = String.join(separator, row.cells());
        notes.add(file, row.line(), "skipped as a heading or a comment: " + Table.quote(text));
      }
      rows.removeIf(row -> !startsWithId(row));
    }
  }

  /** A row whose ID is only missing or odd is a topic still. */
  private static boolean isHeading(Row row) {
    boolean isOneCell = row.cells().stream().skip(1).allMatch(String::isBlank);
    return isOneCell ? !ID.matcher(row.cell(0).split(" ", 2)[0]).matches() : matches(NAME, row, 0);
  }

  private boolean isHeader(Row row, boolean named) {
    if (row.cells().size() < 2
        || (!named && matches(ID, row, 0))
        || (!named && ": ".contains(separator))) {
      return false;
    }
    boolean namesAnId =
        row.cells().stream().anyMatch(cell -> ID_NAME.matcher(cell.strip()).matches());
    return named
        || namesAnId
        || (separator.equals("\t") && row.cells().stream().noneMatch(ID.asMatchPredicate()));
  }

  private @Nullable Topics withoutHeader(Predicate<String> isField) {
    if (separator.equals("\t") && mostRows(row -> row.cells().size() > 1)) {
      return take(textColumn(), usualWidth());
    }
    if (",;".contains(separator) && mostRows(row -> matches(ANSWERS, row, 1))) {
      return take(0, usualWidth());
    }
    boolean numbered =
        switch (separator) {
          case " " -> numbersRise();
          case ":" ->
              mostRows(TopicTable::startsWithId)
                  && rows.stream().anyMatch(row -> startsWithId(row) && !isField.test(row.cell(0)));
          default -> mostRows(TopicTable::startsWithId);
        };
    if (!numbered) {
      return null;
    }
    // The Million Query track puts a priority between the ID and the text.
    boolean twoNumbers =
        separator.equals(":")
            && rows.stream().allMatch(row -> row.cells().size() > 2 && matches(NUMBER, row, 1));
    int column = twoNumbers ? 2 : 1;
    for (Row row : rows) {
      if (!startsWithId(row)) {
        throw refusal(row);
      }
    }
    return take(column, column + 1);
  }

  /** The first column that holds neither IDs nor one label throughout, such as a language. */
  private int textColumn() {
    // A query log has counts after the text, and a set of questions has answers.
    if (!mostRows(row -> matches(ID, row, 0))
        && mostRows(
            row ->
                matches(PHRASE, row, 0) || matches(NUMBER, row, 1) || matches(ANSWERS, row, 1))) {
      return 0;
    }
    for (int i = 1; i < usualWidth(); i++) {
      int column = i;

      boolean isLabel =
          rows.size() > 1
              && rows.stream().map(row -> row.cell(column)).distinct().count() == 1
              && !matches(PHRASE, rows.getFirst(), column);
      if (!isLabel && !mostRows(row -> row.cell(column).isEmpty() || matches(ID, row, column))) {
        return column;
      }
    }
    return 1;
  }

  /** A column of a table so wide. The last one takes the rest of its line, separators and all. */
  private Topics take(int column, int width) {
    List<Text> texts = new ArrayList<>();
    for (Row row : rows) {
      List<String> cells = row.cells();
      if (column >= cells.size()) {
        throw refusal(row);
      }
      int end = column >= width - 1 ? cells.size() : column + 1;
      texts.add(new Text(row.line(), String.join(separator, cells.subList(column, end))));
    }
    String splitAt = separator.equals("\t") ? "tabs" : "'" + separator + "'";
    return new Topics(texts, "column " + (column + 1) + ", split at " + splitAt);
  }

  private InputException refusal(Row row) {
    return InputException.at(
        file,
        row.line(),
        "lacks the columns of the other lines; --query-column all takes whole lines");
  }

  private int usualWidth() {
    return rows.stream().mapToInt(row -> row.cells().size()).filter(n -> n > 1).min().orElse(1);
  }

  private boolean numbersRise() {
    return rows.size() >= LEAST_NUMBERED_LINES
        && rows.stream().allMatch(row -> row.cells().size() > 1 && matches(NUMBER, row, 0))
        && IntStream.range(1, rows.size())
            .allMatch(
                i -> Long.parseLong(rows.get(i - 1).cell(0)) < Long.parseLong(rows.get(i).cell(0)));
  }

  private boolean mostRows(Predicate<Row> test) {
    return 2 * rows.stream().filter(test).count() > rows.size();
  }

  private static boolean startsWithId(Row row) {
    return row.cells().size() > 1 && matches(ID, row, 0);
  }

  private static boolean matches(Pattern pattern, Row row, int column) {
    return column < row.cells().size() && pattern.matcher(row.cell(column)).matches();
  }

  /** Quotes are part of the text here, and mark a phrase. */
  private List<Row> plainRows(List<String> lines) {
    List<Row> plain = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      plain.add(new Row(i + 1, List.of(lines.get(i).split(Pattern.quote(separator), -1))));
    }
    return plain;
  }

  private List<Row> quotedRows(List<String> lines) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreEmptyLines(false).get();
    List<Row> quoted = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(String.join("\n", lines), format)) {
      int line = 1;
      for (CSVRecord record : parser) {
        quoted.add(new Row(line, record.toList()));
        line = (int) parser.getCurrentLineNumber() + 1;
      }
      return quoted;
    } catch (IOException | UncheckedIOException notCsv) {
      return plainRows(lines);
    }
  }
}
