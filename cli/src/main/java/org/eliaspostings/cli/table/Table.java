package org.eliaspostings.cli.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Notes;
import org.jspecify.annotations.Nullable;

/** A table that is read once, row by row. Its delimiter and header are found in its first lines. */
public final class Table {
  private static final int HEAD_LENGTH = 1 << 18;
  private static final int QUOTED_LENGTH = 60;
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"\\w])\"?[,;\\s]*");
  private static final Pattern POSITION = Pattern.compile("[+-]?\\d{1,9}");

  /**
   * What is known of a table before it is read.
   *
   * @param file what messages call it
   * @param columns the wanted columns, each a name or a number from 1
   * @param triesSpaces whether spaces may be the delimiter, as they cannot be in prose
   */
  public record Request(
      String file, List<String> columns, TableOptions options, boolean triesSpaces) {}

  private final String file;
  private final Notes notes;
  private final Sample sample;
  private final Top top;
  private final boolean hasComments;
  private final RowReader reader;
  private long rowsRead;

  /** Looks at the first lines of a text that supports marks, and notes what it guesses. */
  public Table(BufferedReader text, Request request, Notes notes) throws IOException {
    String head = peek(text);
    List<String> names = request.columns().stream().filter(name -> !isPosition(name)).toList();
    Delimiters.Choice choice = Delimiters.choose(head, names, request);
    this.file = request.file();
    this.notes = notes;
    this.sample = choice.sample();
    Top found = findTop(sample, names, request);
    this.top = found.unmarked(sample);
    Row marked = found.header();
    this.hasComments = marked != null && !top.equals(found) && marked.cell(0).startsWith("#");
    this.reader = new RowReader(text, file, sample.dialect(), notes);
    if (choice.isDoubtful()) {
      String delimiter = sample.dialect().describe();
      notes.add(file, "took " + delimiter + " as the delimiter; --delimiter names another");
    }
    noteTop();
    noteAlignment(found, names);
  }

  /** The delimiter that a spreadsheet's {@code sep=} line declares, or -1 for any other line. */
  public static int declaredDelimiter(String line) {
    Matcher declaration = SEP_LINE.matcher(line);
    return declaration.matches() ? declaration.group(1).charAt(0) : -1;
  }

  /** Whether a column is given by its number. */
  public static boolean isPosition(String column) {
    return POSITION.matcher(column).matches();
  }

  /** A file's extension in lower case, that before any of compression. */
  public static String extension(String file) {
    String plain = InputFile.plainName(file).toLowerCase(Locale.ROOT);
    return plain.substring(plain.lastIndexOf('.') + 1);
  }

  /** The start of a text that supports marks, up to the end of a line. It stays unread. */
  public static String peek(BufferedReader text) throws IOException {
    text.mark(HEAD_LENGTH + 1);
    StringBuilder head = new StringBuilder();
    char[] piece = new char[HEAD_LENGTH / 64];
    for (int read = piece.length; read == piece.length && head.length() < HEAD_LENGTH; ) {
      read = IOUtils.read(text, piece);
      head.append(piece, 0, read);
    }
    text.reset();
    int lastLineEnd = head.lastIndexOf("\n");
    return head.substring(
        0, head.length() == HEAD_LENGTH && lastLineEnd > 0 ? lastLineEnd : head.length());
  }

  /** A value for a message: in quotes, and cut short if it is long. */
  public static String quote(CharSequence text) {
    boolean cut = text.length() > QUOTED_LENGTH;
    return "'" + (cut ? text.subSequence(0, QUOTED_LENGTH) + "..." : text) + "'";
  }

  /** The row that names the columns, if there is one. */
  public @Nullable Row header() {
    return top.header();
  }

  /** The header or, without one, the first row of data; empty for a table without rows. */
  public List<String> firstCells() {
    Top likeliest = top.header() != null ? top : Top.unnamed(sample, null);
    Row header = likeliest.header();
    if (header != null) {
      return header.cells();
    }
    return sample.rows().isEmpty()
        ? List.of()
        : sample.rows().get(likeliest.firstDataRow()).cells();
  }

  /** The indexes of the header's cells that have this name. */
  public List<Integer> columnsNamed(String name) {
    Row header = top.header();
    return header == null ? List.of() : header.find(name);
  }

  /** Fails on a fault in the first rows, which may be why a column was not found. */
  public void checkFirstRows() throws IOException {
    for (int i = 0; i <= Sample.MAX_TITLES; i++) {
      reader.next();
    }
  }

  /** The next row of data, or null after the last. */
  public @Nullable Row next() throws IOException {
    Row header = top.header();
    for (Row row = reader.next(); row != null; row = reader.next()) {
      if (rowsRead++ < top.firstDataRow()) {
        continue;
      }
      if (isComment(row)) {
        notes.add(file, row.line(), "skipped as a comment: " + quote(text(row)));
      } else if (header != null && repeats(row, header)) {
        notes.add(file, row.line(), "skipped a repeat of the header");
      } else {
        return row;
      }
    }
    return null;
  }

  /** A fault in a row. */
  public InputException fault(Row row, String problem) {
    return InputException.at(file, row.line(), problem);
  }

  /** Below a header in a comment, there may be more comments. */
  private boolean isComment(Row row) {
    return hasComments && row.cell(0).startsWith("#");
  }

  /** Joined files repeat their header. One word, or numbers, may be data though. */
  private static boolean repeats(Row row, Row header) {
    return row.cells().equals(header.cells())
        && row.cells().size() > 1
        && !row.cells().stream().allMatch(Sample::isNumber);
  }

  private static Top findTop(Sample sample, List<String> names, Request request) {
    TableOptions options = request.options();
    if (!names.isEmpty() && options.deniesHeader()) {
      throw new InputException(
          "%s: with --no-header, give column %s by its number"
              .formatted(request.file(), quote(names.getFirst())));
    }
    // A number beyond the last column, such as a year, can only be a name.
    List<String> inHeader =
        request.columns().stream()
            .filter(name -> !isPosition(name) || isBeyond(sample, Integer.parseInt(name)))
            .toList();
    if (!names.isEmpty()) {
      return Top.named(sample, inHeader, options.demandsHeader());
    }
    Top guessed = Top.unnamed(sample, options.header);
    int index = inHeader.isEmpty() || options.deniesHeader() ? -1 : sample.rowNaming(inHeader);
    return index == guessed.firstDataRow()
            && guessed.header() == null
            && !isAllNumbers(sample, index)
        ? new Top(sample.rows().get(index), index + 1, true)
        : guessed;
  }

  private static boolean isBeyond(Sample sample, int position) {
    return sample.rows().stream().allMatch(row -> row.cells().size() < position);
  }

  private static boolean isAllNumbers(Sample sample, int index) {
    return sample.rows().get(index).cells().stream().allMatch(Sample::isNumber);
  }

  private void noteTop() {
    Row header = top.header();
    int titles = top.firstDataRow() - (header == null ? 0 : 1);
    for (Row title : sample.rows().subList(0, titles)) {
      if (header == null || title.filled() > 1 || text(title).matches("(?s).*\\d.*")) {
        notes.add(file, title.line(), "skipped as a heading: " + quote(text(title)));
      }
    }
    if (top.isGuess() && header != null) {
      notes.add(
          file,
          header.line(),
          "took " + quote(text(header)) + " as the header; --no-header takes it as data");
    } else if (top.isGuess()) {
      Row first = sample.rows().get(top.firstDataRow());
      notes.add(
          file, first.line(), "took " + quote(text(first)) + " as data; --header skips that row");
    }
  }

  private void noteAlignment(Top found, List<String> names) {
    Row header = top.header();
    List<Row> below = top.data(sample).stream().filter(row -> !isComment(row)).toList();
    if (header == null || names.isEmpty() || below.isEmpty()) {
      return;
    }
    boolean hadMarker = !top.equals(found);
    if (hadMarker || Alignment.isDoubtful(header, below)) {
      List<Integer> columns = names.stream().flatMap(name -> header.find(name).stream()).toList();
      notes.add(
          file,
          header.line(),
          "%s, and read line %s as %s; a number chooses another column"
              .formatted(
                  hadMarker
                      ? "took the start of the header for a marker"
                      : "the header may not line up with the rows",
                  below.getFirst().line(),
                  Alignment.describe(header, below.getFirst(), columns)));
    }
  }

  private String text(Row row) {
    return String.join(
        String.valueOf(sample.dialect().delimiter()), row.cells().subList(0, row.width()));
  }
}
