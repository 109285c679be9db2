package org.eliaspostings.cli.compare.size;

/** What the bytes of a postings format are spent on. */
public enum Part {
  DOCS("docs", "docs"),
  FREQS("freqs", "freqs"),
  POSITIONS("positions", "positions"),
  OFFSETS_AND_PAYLOADS("offsetsAndPayloads", "offsets, payloads"),
  SKIP("skip", "skip data"),
  DICTIONARY("dictionary", "dictionary"),
  /** File headers, footers and metadata, which belong to no field. */
  HEADERS("headers", "file headers");

  private final String key;
  private final String label;

  Part(String key, String label) {
    this.key = key;
    this.label = label;
  }

  /** The name in JSON and CSV. */
  public String key() {
    return key;
  }

  /** The name that people read. */
  public String label() {
    return label;
  }
}
