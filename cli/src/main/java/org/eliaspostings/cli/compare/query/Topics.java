package org.eliaspostings.cli.compare.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Notes;
import org.eliaspostings.cli.table.Drawing;
import org.eliaspostings.cli.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The texts of a query file, without what stands around them.
 *
 * @param texts those that are not blank
 * @param place where in the file they were found, for the user; empty for whole lines
 * @param areProse whether they came with IDs, as the questions of test collections do
 */
record Topics(List<Text> texts, String place, boolean areProse) {
  static final String WHOLE_LINE = "all";

  /** What collections call a query's text, the likeliest first. */
  private static final List<String> TEXT_NAMES =
      List.of("query", "query_text", "question", "text", "title", "topic", "contents", "q");

  /** A hashtag has no space after its mark. */
  private static final Pattern COMMENT = Pattern.compile("\\s*(#+|//)( |$)");

  /** PISA's queries: the numbers of terms, perhaps behind an ID and a colon. */
  private static final Pattern TERM_NUMBERS = Pattern.compile("([\\w-]++: *+)?\\d[\\d ]*+");

  private static final Pattern ID_BEFORE_NUMBERS = Pattern.compile("\\t\\d++ ++\\d");

  private static final Pattern JUDGMENT =
      Pattern.compile("\\S+ (Q0 \\S+|0 (?!\\d+ )\\S+) -?\\d+( \\S+ \\S+)?");

  /** A text on a line, counted from 1. */
  record Text(int line, String value) {
    Text {
      // Through UTF-8, since half a surrogate pair could not be written for the timing JVM.
      value = new String(value.getBytes(UTF_8), UTF_8).replaceAll("[\\h\\v]+", " ").strip();
    }

    String quote() {
      return Table.quote(value);
    }
  }

  /** Topics with IDs, or whole lines if the place is empty. */
  Topics(List<Text> texts, String place) {
    this(texts, place, !place.isEmpty());
  }

  Topics {
    texts = texts.stream().filter(text -> !text.value().isEmpty()).toList();
  }

  /**
   * Finds the texts by the file's layout.
   *
   * @param column the key, tag or column that the user named
   * @param isField knows the index's fields, which tells "field:term" from "id:text"
   */
  static Topics of(
      String file,
      List<String> all,
      @Nullable String column,
      Predicate<String> isField,
      Notes notes) {
    if (WHOLE_LINE.equals(column)) {
      return new Topics(whole(all), "");
    }
    List<String> lines = withoutComments(file, all, column, notes);
    List<Text> whole = whole(lines);
    String content = TopicRecords.withoutSmartMarks(String.join("\n", lines));
    if (whole.isEmpty()) {
      return new Topics(whole, "");
    }
    if (TopicRecords.isJson(content)) {
      return TopicRecords.json(file, content, column);
    }
    if (TopicRecords.isTagged(content)) {
      return TopicRecords.tagged(file, content, column);
    }
    if (column == null
        && whole.stream().allMatch(line -> JUDGMENT.matcher(line.value()).matches())) {
      throw new InputException(file + ": holds TREC's judgments or a run, not queries");
    }
    Optional<Topics> known =
        column != null
            ? Optional.empty()
            : termNumbers(content, whole, isField)
                .or(() -> TaskLines.read(file, whole, isField, notes));
    return known
        .or(() -> TopicTable.read(file, lines, column, isField, notes))
        .orElse(new Topics(whole, ""));
  }

  private static List<Text> whole(List<String> lines) {
    return IntStream.range(0, lines.size())
        .mapToObj(i -> new Text(i + 1, lines.get(i)))
        .filter(text -> !text.value().isEmpty())
        .toList();
  }

  /** Comments become blank lines, so that the others keep their numbers. One may be a header. */
  private static List<String> withoutComments(
      String file, List<String> lines, @Nullable String column, Notes notes) {
    List<String> kept = new ArrayList<>();
    for (String line : lines) {
      Matcher mark = COMMENT.matcher(line);
      if (!mark.lookingAt()) {
        kept.add(Drawing.isFence(line) ? "" : line);
        continue;
      }
      String rest = line.substring(mark.end());
      List<String> cells = List.of(rest.split("[\t,;|]"));
      if (cells.size() > 1 && choose(cells, column) >= 0) {
        kept.add(rest);
      } else {
        kept.add("");
        notes.add(
            file,
            kept.size(),
            "skipped a comment, " + Table.quote(line) + "; --query-column all takes every line");
      }
    }
    return kept;
  }

  /** Where all cells are numbers, none is a text that the others could be the IDs of. */
  private static Optional<Topics> termNumbers(
      String content, List<Text> lines, Predicate<String> isField) {
    if (ID_BEFORE_NUMBERS.matcher(content).find()
        || lines.stream().noneMatch(line -> line.value().contains(" "))) {
      return Optional.empty();
    }
    List<Text> texts = new ArrayList<>();
    for (Text line : lines) {
      int colon = line.value().indexOf(':');
      if (!TERM_NUMBERS.matcher(line.value()).matches()
          || (colon > 0 && isField.test(line.value().substring(0, colon)))) {
        return Optional.empty();
      }
      texts.add(new Text(line.line(), line.value().substring(colon + 1)));
    }
    return Optional.of(new Topics(texts, "all the numbers of each line, as PISA's terms"));
  }

  /** The place among the names of the one that was asked for, or of the likeliest; else -1. */
  static int choose(List<String> names, @Nullable String column) {
    List<String> plain = names.stream().map(Topics::plain).toList();
    return (column == null ? TEXT_NAMES : List.of(column))
        .stream()
            .mapToInt(name -> plain.indexOf(plain(name)))
            .filter(place -> place >= 0)
            .findFirst()
            .orElse(-1);
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\h_\"-]", "");
  }
}
