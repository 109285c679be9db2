package org.eliaspostings.cli.compare.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one JSON object holds for the wanted fields, and whether it is a bulk request's action. */
final class JsonRecord {
  private static final Set<String> ACTIONS = Set.of("index", "create", "update", "delete");
  private static final Set<String> ACTION_KEYS =
      Set.of("routing", "pipeline", "version", "version_type", "require_alias");

  private static final Pattern QUOTED_NUMBER = Pattern.compile("\\d{1,9}(\\.\\d++)?([eE]-\\d++)?");

  /**
   * A value that is neither an object, an array nor null.
   *
   * @param term its key, if it is a number right inside the wanted object
   */
  record Leaf(String text, @Nullable String term) {}

  /** One path at which a field may be. */
  static final class Slot {
    final WantedField field;
    final String path;
    final List<Leaf> leaves = new ArrayList<>();
    boolean isPresent;

    Slot(WantedField field, String path) {
      this.field = field;
      this.path = path;
    }
  }

  private final List<Slot> slots = new ArrayList<>();
  private int topKeys;
  private @Nullable String action;
  private boolean namesTarget;
  private boolean hasOtherKeys;

  /** A field is looked for under each prefix, and the first that has it wins. */
  JsonRecord(List<WantedField> fields, List<String> prefixes) {
    for (WantedField field : fields) {
      prefixes.forEach(prefix -> slots.add(new Slot(field, prefix + field.source())));
    }
  }

  /** Sees a key whose value starts at the parser's token. */
  void key(String prefix, String key, JsonParser parser) {
    if (prefix.isEmpty()) {
      boolean isAction = topKeys++ == 0 && ACTIONS.contains(key);
      action = isAction && parser.currentToken() == JsonToken.START_OBJECT ? key : null;
    } else if (action != null && prefix.length() == action.length() + 1) {
      namesTarget |= key.equals("_index") || key.equals("_id") || key.equals("_type");
      hasOtherKeys |= !key.startsWith("_") && !ACTION_KEYS.contains(key);
    }
  }

  /** Sees the start of a value. Its key is null inside an array. */
  void value(String path, @Nullable String key, JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    for (Slot slot : slots) {
      int length = slot.path.length();
      if (path.startsWith(slot.path) && (path.length() == length || path.charAt(length) == '.')) {
        slot.isPresent = true;
        if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
          boolean isWeight =
              key != null
                  && path.length() == length + 1 + key.length()
                  && (token.isNumeric() || QUOTED_NUMBER.matcher(parser.getText()).matches());
          slot.leaves.add(new Leaf(parser.getText(), isWeight ? key : null));
        }
      }
    }
  }

  /** Where a field was found, or null. */
  @Nullable Slot slot(WantedField field) {
    for (Slot slot : slots) {
      if (slot.isPresent && slot.field.equals(field)) {
        return slot;
      }
    }
    return null;
  }

  /** The name of the bulk action that the object is shaped as, or null. */
  @Nullable String action() {
    return action;
  }

  /** Whether the action names an index or a document, as no ordinary object would. */
  boolean namesTarget() {
    return namesTarget;
  }

  /** Whether the action has keys that a bulk request does not. */
  boolean hasOtherKeys() {
    return hasOtherKeys;
  }
}
