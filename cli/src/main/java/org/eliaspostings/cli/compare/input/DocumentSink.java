package org.eliaspostings.cli.compare.input;

import java.io.IOException;
import java.util.List;

/** Takes documents in the order of the input. */
interface DocumentSink {
  void add(List<Value> document) throws IOException;

  /** Adds a document of plain text, unless it is blank. */
  default void addText(String text) throws IOException {
    if (!text.isBlank()) {
      add(List.of(new Value.Text(WantedField.BODY.name(), text)));
    }
  }
}
