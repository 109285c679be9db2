package org.eliaspostings.cli.compare.input;

import java.nio.charset.Charset;
import java.util.List;
import org.apache.lucene.index.IndexOptions;
import org.jspecify.annotations.Nullable;

/**
 * How the user wants an input to be read.
 *
 * @param fields the JSON keys, columns or index fields to take; empty if none was named
 * @param linesAreKeys whether each line of text is one term
 * @param indexOptions what to index of text; null for positions
 * @param encoding the encoding of text; null to detect it
 */
record InputOptions(
    List<WantedField> fields,
    boolean linesAreKeys,
    @Nullable IndexOptions indexOptions,
    @Nullable Charset encoding) {
  /** The fields that the documents will have. */
  List<WantedField> indexed() {
    return fields.isEmpty() ? List.of(linesAreKeys ? WantedField.KEY : WantedField.BODY) : fields;
  }

  boolean hasKeywords() {
    return indexed().stream().anyMatch(WantedField::isKeyword);
  }
}
