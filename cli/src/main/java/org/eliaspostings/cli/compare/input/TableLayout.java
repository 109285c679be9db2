package org.eliaspostings.cli.compare.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Where the wanted columns of a CSV or TSV file are.
 *
 * @param delimiter what stands between cells
 * @param firstRow the index of the first row with a document, after any title and header
 * @param width the number of columns
 * @param columns the index of each wanted column
 */
record TableLayout(char delimiter, int firstRow, int width, List<Integer> columns) {
  private static final String DELIMITERS = ",;\t|";
  private static final Pattern DECLARED_DELIMITER = Pattern.compile("(?i)\"?sep=(.)\"?.*\n");
  private static final int MAX_ROWS_ABOVE_HEADER = 20;

  private record Row(char delimiter, int index, List<String> cells) {}

  /** Finds the header that has all fields. Fields that are numbers need none. */
  static TableLayout find(TextFile file, List<String> fields) throws IOException {
    List<Row> rows = firstRows(file);
    Comparator<Row> widest = Comparator.comparingInt(row -> -row.cells().size());
    Optional<Row> header =
        rows.stream()
            .filter(row -> !fields.isEmpty() && !columns(row, fields).contains(-1))
            .min(Comparator.comparingInt(Row::index).thenComparing(widest));
    if (header.isPresent()) {
      Row row = header.get();
      return new TableLayout(
          row.delimiter(), row.index() + 1, row.cells().size(), columns(row, fields));
    }

    Row first =
        rows.stream()
            .min(
                Comparator.comparing((Row row) -> row.cells().size() == 1)
                    .thenComparingInt(Row::index)
                    .thenComparing(row -> row.delimiter() != '\t')
                    .thenComparing(widest))
            .orElse(new Row(',', 0, List.of()));
    if (fields.isEmpty()) {
      throw FieldChoice.needed(file.name(), "a table", first.cells());
    }
    List<Integer> columns = new ArrayList<>();
    for (String field : fields) {
      if (!field.matches("[1-9]\\d{0,5}") || Integer.parseInt(field) > first.cells().size()) {
        String missing = fields.get(Math.max(0, columns(first, fields).indexOf(-1)));
        throw FieldChoice.unknown(file.name(), "column", missing, first.cells());
      }
      columns.add(Integer.parseInt(field) - 1);
    }
    return new TableLayout(first.delimiter(), first.index(), first.cells().size(), columns);
  }

  static CSVFormat.Builder format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true);
  }

  static boolean isBlank(CSVRecord row) {
    return row.stream().allMatch(String::isBlank);
  }

  /** The first rows that are not blank, as each possible delimiter would split them. */
  private static List<Row> firstRows(TextFile file) throws IOException {
    String head = file.head();
    Matcher declared = DECLARED_DELIMITER.matcher(head);
    boolean isDeclared = declared.lookingAt();
    String usual = file.extension().equals("csv") ? DELIMITERS : "\t" + DELIMITERS;
    List<Row> rows = new ArrayList<>();
    for (char delimiter : (isDeclared ? declared.group(1) : usual).toCharArray()) {
      // The head can end inside a quoted cell.
      CSVFormat lenient = format(delimiter).setLenientEof(true).setTrailingData(true).get();
      try (CSVParser parser = CSVParser.parse(head, lenient)) {
        parser.stream()
            .skip(isDeclared ? 1 : 0)
            .filter(row -> !isBlank(row))
            .limit(MAX_ROWS_ABOVE_HEADER + 1)
            .map(row -> new Row(delimiter, (int) row.getRecordNumber() - 1, row.toList()))
            .forEach(rows::add);
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }
    return rows;
  }

  private static List<Integer> columns(Row header, List<String> fields) {
    return fields.stream().map(field -> column(header.cells(), field)).toList();
  }

  private static int column(List<String> names, String field) {
    return names.contains(field)
        ? names.indexOf(field)
        : IntStream.range(0, names.size())
            .filter(i -> names.get(i).strip().equalsIgnoreCase(field))
            .findFirst()
            .orElse(-1);
  }
}
