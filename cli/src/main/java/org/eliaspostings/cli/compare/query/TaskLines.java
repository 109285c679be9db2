package org.eliaspostings.cli.compare.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eliaspostings.cli.compare.query.Topics.Text;
import org.eliaspostings.cli.io.Notes;
import org.eliaspostings.cli.table.Table;

/** Takes queries from luceneutil's task files, whose lines are "Category: query # comment". */
final class TaskLines {
  private static final Pattern TASK = Pattern.compile("\\s*([A-Z]\\w*):\\s+(.*?)(\\s#.*)?");
  private static final Pattern CATEGORY =
      Pattern.compile("(And|Or|Count)*(High|Med|Low)[A-Z]\\w*|Term|Prefix3|Fuzzy[12]");

  /** Such as "near//a b" and "+facets:Date", which only luceneutil can run. */
  private static final Pattern OWN_SYNTAX = Pattern.compile("^\\w+//|(?<!\\S)\\+(facets:|\\w+=)");

  private TaskLines() {}

  /** The queries, unless the lines are something else. */
  static Optional<Topics> read(
      String file, List<Text> lines, Predicate<String> isField, Notes notes) {
    List<Matcher> tasks = lines.stream().map(line -> TASK.matcher(line.value())).toList();
    if (!tasks.stream().allMatch(task -> task.matches() && !isField.test(task.group(1)))) {
      return Optional.empty();
    }
    if (!Table.extension(file).equals("tasks")
        && tasks.stream()
            .noneMatch(
                task -> task.group(3) != null || CATEGORY.matcher(task.group(1)).matches())) {
      return Optional.empty();
    }
    List<Text> texts = new ArrayList<>();
    for (int i = 0; i < tasks.size(); i++) {
      Text query = new Text(lines.get(i).line(), tasks.get(i).group(2));
      if (OWN_SYNTAX.matcher(query.value()).find()) {
        notes.add(
            file, query.line(), "left out a task in luceneutil's own syntax: " + query.quote());
      } else {
        texts.add(query);
      }
    }
    return Optional.of(new Topics(texts, "luceneutil's tasks", /* areProse= */ false));
  }
}
