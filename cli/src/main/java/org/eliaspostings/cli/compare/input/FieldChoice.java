package org.eliaspostings.cli.compare.input;

import java.util.Collection;
import java.util.stream.Collectors;
import org.eliaspostings.cli.io.InputException;

/** The messages for a {@code --field} that is missing or wrong, which list the choices. */
final class FieldChoice {
  static final int MAX_LISTED = 20;

  private static final int MAX_NAME_LENGTH = 40;

  private FieldChoice() {}

  static InputException needed(String input, String kind, Collection<String> choices) {
    return new InputException(
        "%s: is %s; name the text to index with --field (found: %s)"
            .formatted(input, kind, list(choices)));
  }

  static InputException unknown(
      String input, String noun, String field, Collection<String> choices) {
    return unknown(input, noun, new WantedField(field, field, false), choices);
  }

  static InputException unknown(
      String input, String noun, WantedField field, Collection<String> choices) {
    return new InputException(
        "%s: has no %s '%s' for %s (found: %s)"
            .formatted(input, noun, field.source(), field.option(), list(choices)));
  }

  /** The first few names, with commas between them. */
  static String list(Collection<String> names) {
    String listed =
        names.stream()
            .limit(MAX_LISTED)
            .map(FieldChoice::shorten)
            .collect(Collectors.joining(", "));
    return names.isEmpty() ? "none" : listed + (names.size() > MAX_LISTED ? ", ..." : "");
  }

  private static String shorten(String name) {
    return name.length() > MAX_NAME_LENGTH ? name.substring(0, MAX_NAME_LENGTH) + "..." : name;
  }
}
