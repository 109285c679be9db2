package org.eliaspostings.cli.compare.input;

import org.eliaspostings.cli.compare.input.Source.Kind;

/** How a text file is cut into documents. */
enum InputFormat {
  /** A document for each line. */
  LINES(Kind.TEXT),
  /** A document for the whole file. */
  FILES(Kind.TEXT),
  /** A document for each object, but for the envelopes of bulk requests and search hits. */
  JSON(Kind.JSON),
  /** A document for each object, whatever its keys. */
  OBJECTS(Kind.JSON),
  /** A document for each row. */
  TABLE(Kind.TABLE),
  /** A document for each {@code <DOC>}. */
  TREC(Kind.TREC);

  final Kind kind;

  InputFormat(Kind kind) {
    this.kind = kind;
  }
}
