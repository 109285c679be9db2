package org.eliaspostings.cli.compare.input;

import java.util.ArrayList;
import java.util.List;

/**
 * A part of each record that is to be indexed.
 *
 * @param source the JSON key, column or tag that holds it
 * @param name the field that it becomes
 * @param isKeyword whether its values are whole terms, and not text
 */
record WantedField(String source, String name, boolean isKeyword) {
  /** The text of a document that has no named parts. */
  static final WantedField BODY = new WantedField("", "body", false);

  /** A line as a key. */
  static final WantedField KEY = new WantedField("", "key", true);

  /** What is wanted both ways gets OpenSearch's name for its keyword field. */
  static List<WantedField> of(List<String> fields, List<String> keywords) {
    List<WantedField> wanted = new ArrayList<>();
    fields.forEach(field -> wanted.add(new WantedField(field, field, false)));
    for (String keyword : keywords) {
      String name = keyword;
      while (fields.contains(name) || (!name.equals(keyword) && keywords.contains(name))) {
        name += ".keyword";
      }
      wanted.add(new WantedField(keyword, name, true));
    }
    return wanted.stream().distinct().toList();
  }

  String option() {
    return isKeyword ? "--keyword" : "--field";
  }

  /** The value of what was found on this line of a file. */
  Value value(String text, String file, long line) {
    return isKeyword
        ? new Value.Key(name, Value.checkTerm(text, file, line))
        : new Value.Text(name, text);
  }
}
