package org.eliaspostings.cli.compare.input;

import java.nio.charset.Charset;
import java.nio.file.PathMatcher;
import java.util.List;
import org.apache.lucene.index.IndexOptions;
import org.eliaspostings.cli.table.TableOptions;
import org.jspecify.annotations.Nullable;

/**
 * How the user wants an input to be read. What is null was not given.
 *
 * @param fields the JSON keys, columns, tags or index fields to take; empty if none was named
 * @param linesAreKeys whether each line of text is one term
 * @param indexOptions what to index of text
 * @param files which files of a folder to take
 * @param records the JSON key whose members are the documents, or "." for the outermost value
 * @param weightScale what weights are multiplied by
 * @param takesWeights whether an object of numbers is terms with weights
 */
record InputOptions(
    List<WantedField> fields,
    boolean linesAreKeys,
    @Nullable IndexOptions indexOptions,
    @Nullable Charset encoding,
    @Nullable InputFormat format,
    @Nullable PathMatcher files,
    @Nullable String records,
    TableOptions table,
    @Nullable Double weightScale,
    boolean takesWeights) {

  /** The fields that the documents will have. */
  List<WantedField> indexed() {
    return fields.isEmpty() ? List.of(linesAreKeys ? WantedField.KEY : WantedField.BODY) : fields;
  }

  /** The keys, columns, tags or index fields that were named. */
  List<String> sources() {
    return fields.stream().map(WantedField::source).distinct().toList();
  }

  /** The name of one given option that cuts a user's own text into documents, or null. */
  @Nullable String anyForText() {
    if (indexed().stream().anyMatch(WantedField::isKeyword)) {
      return "--keyword";
    } else if (format != null) {
      return "--input-format";
    } else if (files != null) {
      return "--files";
    } else if (records != null) {
      return "--records";
    } else if (weightScale != null) {
      return "--weight-scale";
    }
    return takesWeights ? table.anyGiven() : "--no-weights";
  }
}
