package org.eliaspostings.cli.compare.bits;

/** The kinds of number in a posting list. Each is at least 1. */
public enum Symbol {
  /** A doc ID less the one before it; the first ID of a list plus 1. */
  GAP("gap"),
  /** How often a term occurs in a document. */
  FREQ("freq"),
  /** A position less the one before it in the document, plus 1, since they can be equal. */
  POSITION("position");

  private final String key;

  Symbol(String key) {
    this.key = key;
  }

  /** The name in every report. */
  public String key() {
    return key;
  }
}
