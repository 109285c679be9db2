package org.eliaspostings.cli.compare.input;

import java.io.IOException;
import java.util.List;

/** Takes documents in the order of the input. */
interface DocumentSink {
  /** The field that holds plain text. */
  String BODY = "body";

  /** One value of a field. */
  record Value(String field, String text) {}

  void add(List<Value> document) throws IOException;

  /** Adds a document of plain text, unless it is blank. */
  default void addText(String text) throws IOException {
    if (!text.isBlank()) {
      add(List.of(new Value(BODY, text)));
    }
  }
}
