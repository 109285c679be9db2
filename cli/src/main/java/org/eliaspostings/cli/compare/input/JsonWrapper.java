package org.eliaspostings.cli.compare.input;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eliaspostings.cli.compare.input.JsonRecord.Slot;
import org.eliaspostings.cli.table.Table;
import org.jspecify.annotations.Nullable;

/** Watches for signs that a JSON object only wraps the records, and says how to split it. */
final class JsonWrapper {
  /** What {@code --records} calls the outermost array or object. */
  static final String OUTERMOST = ".";

  private final List<WantedField> fields;

  /** The outermost of the first arrays of objects, which a wrapper would keep its records in. */
  private String firstArray = OUTERMOST;

  /** An array whose objects were joined in one document. */
  private @Nullable String joined;

  /** A field of the first document that looks to be of many records. */
  private @Nullable Slot crowded;

  JsonWrapper(List<WantedField> fields) {
    this.fields = fields;
  }

  /** Sees the end of an array of several objects inside one document. */
  void sawObjects(String path) {
    if (firstArray.equals(OUTERMOST) || firstArray.startsWith(path + ".")) {
      firstArray = path;
    }
    if (fields.stream().anyMatch(field -> field.source().startsWith(path + "."))) {
      joined = path;
    }
  }

  /** Sees a field of the first document. One value under "0.text" may be the first of many too. */
  void sawFirst(Slot slot) {
    if (crowded == null && slot.leaves.size() >= (slot.field.source().contains(".") ? 1 : 2)) {
      crowded = slot;
    }
  }

  /** The end of a message about a key that stands deeper than the user said. */
  String hint() {
    return hint(firstArray);
  }

  /** What to tell of a file that gave so many documents, if anything. */
  Optional<String> note(long documents) {
    if (documents == 1 && crowded != null) {
      String key = crowded.leaves.size() > 1 ? crowded.path : firstArray;
      return Optional.of(
          "took the whole file as one document, with the values of %s (%s), first %s%s"
              .formatted(
                  crowded.path,
                  crowded.leaves.size(),
                  Table.quote(crowded.leaves.getFirst().text()),
                  hint(Objects.requireNonNullElse(joined, key))));
    }
    return Optional.ofNullable(joined)
        .map(array -> "joined the objects of an array in one document" + hint(array));
  }

  private static String hint(String key) {
    return "; --records " + key + " takes each member as a document";
  }
}
