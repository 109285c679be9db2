package org.eliaspostings.cli.compare.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The texts of a query file, without what stands around them.
 *
 * @param texts those that are not blank
 * @param place where in the file they were found, for the user; empty for whole lines
 */
record Topics(List<Text> texts, String place) {
  static final String WHOLE_LINE = "all";

  /** What collections call a query's text, the likeliest first. */
  private static final List<String> TEXT_NAMES =
      List.of("query", "query_text", "question", "text", "title", "topic", "contents", "q");

  /** A text on a line, counted from 1. */
  record Text(int line, String value) {
    Text {
      // Through UTF-8, since half a surrogate pair could not be written for the timing JVM.
      value = new String(value.getBytes(UTF_8), UTF_8).replaceAll("[\\h\\v]", " ").strip();
    }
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
      String file, List<String> lines, @Nullable String column, Predicate<String> isField) {
    List<Text> whole =
        IntStream.range(0, lines.size())
            .filter(i -> !lines.get(i).isBlank())
            .mapToObj(i -> new Text(i + 1, lines.get(i)))
            .toList();
    if (whole.isEmpty() || WHOLE_LINE.equals(column)) {
      return new Topics(whole, "");
    }
    String content = String.join("\n", lines);
    if (TopicRecords.isJson(content)) {
      return TopicRecords.json(file, content, column);
    }
    if (TopicRecords.isTagged(content)) {
      return TopicRecords.tagged(file, content, column);
    }
    return TopicTable.read(file, lines, column, isField).orElse(new Topics(whole, ""));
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
