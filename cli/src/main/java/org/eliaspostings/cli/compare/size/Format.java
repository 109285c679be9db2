package org.eliaspostings.cli.compare.size;

/** The formats and settings that are compared. */
public enum Format {
  LUCENE("Lucene104"),
  ELIAS("Elias104"),
  ELIAS_GAMMA("Elias104-gamma"),
  ELIAS_DELTA("Elias104-delta");

  private final String label;

  Format(String label) {
    this.label = label;
  }

  /** The name in every report. */
  public String label() {
    return label;
  }
}
