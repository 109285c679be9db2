package org.eliaspostings.cli.compare.size;

/** What an index spends its bytes on. Every byte is of just one kind. */
public enum DataKind {
  STORED_FIELDS("stored fields", "storedFields"),
  TERM_VECTORS("term vectors", "termVectors"),
  /** Numbers, binary values, and the ordinals of sorted fields. */
  DOC_VALUES("doc values", "docValues"),
  /** The terms of sorted and sorted-set fields. */
  DOC_VALUE_DICTIONARIES("doc values' dictionaries", "docValueDictionaries"),
  POINTS("points", "points"),
  VECTORS("vectors", "vectors"),
  NORMS("norms", "norms"),
  /** With their terms dictionary. */
  POSTINGS("postings", "postings"),
  /** Metadata, deletions, and files of a kind that we do not know. */
  REST("the rest", "rest");

  private final String label;
  private final String key;

  DataKind(String label, String key) {
    this.label = label;
    this.key = key;
  }

  /** The name for people. */
  public String label() {
    return label;
  }

  /** The name in JSON and CSV. */
  public String key() {
    return key;
  }
}
