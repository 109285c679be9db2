package org.eliaspostings.lucene.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexOptions;

/** What a field indexes. */
public record FieldKind(IndexOptions options, boolean payloads) {
  public static final FieldKind DOCS = new FieldKind(IndexOptions.DOCS, false);
  public static final FieldKind FREQS = new FieldKind(IndexOptions.DOCS_AND_FREQS, false);
  public static final FieldKind POSITIONS =
      new FieldKind(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, false);
  public static final FieldKind EVERYTHING =
      new FieldKind(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS, true);

  /** Returns every index option of the running Lucene, with and without payloads. */
  public static List<FieldKind> all() {
    return Stream.of(IndexOptions.values())
        .filter(options -> options != IndexOptions.NONE)
        .flatMap(options -> Stream.of(new FieldKind(options, false), new FieldKind(options, true)))
        .filter(kind -> kind.positions() || !kind.payloads)
        .toList();
  }

  public boolean freqs() {
    return options != IndexOptions.DOCS;
  }

  public boolean positions() {
    return options.name().contains("POSITIONS");
  }

  public boolean offsets() {
    return options.name().contains("OFFSETS");
  }

  /** Names a field of this kind. */
  @Override
  public String toString() {
    return options.name().toLowerCase(Locale.ROOT) + (payloads ? "_and_payloads" : "");
  }
}
