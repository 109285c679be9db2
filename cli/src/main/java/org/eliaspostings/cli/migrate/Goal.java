package org.eliaspostings.cli.migrate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/**
 * The codec that an index is to have, and what its segments then look like.
 *
 * @param formatVersion what the nodes write in Elias104, or empty if that is not known
 */
record Goal(String codec, String formatVersion) {
  private static final String FAST = "elias";
  private static final String COMPRESSED = "elias_best_compression";

  /** The codec of the wanted side that stores documents as {@code current} does, if any does. */
  static Optional<String> counterpart(String current, boolean toElias) {
    if (isElias(current) == toElias) {
      return Optional.of(current);
    }
    return Optional.ofNullable(
        switch (current) {
          case "default", "lz4", "lucene_default" -> FAST;
          case "best_compression", "zlib" -> COMPRESSED;
          case FAST -> "default";
          case COMPRESSED -> "best_compression";
          default -> null;
        });
  }

  static boolean isElias(String codec) {
    return codec.equals(FAST) || codec.equals(COMPRESSED);
  }

  boolean isElias() {
    return isElias(codec);
  }

  /** Whether a segment, given by its attributes, needs no rewriting. */
  boolean isMetBy(JsonNode attributes) {
    // Any attribute may name a format or a codec of ours: k-NN records the codec that it wrapped.
    boolean needsPlugin = attributes.valueStream().anyMatch(v -> v.asText().startsWith("Elias"));
    if (!isElias()) {
      return !needsPlugin;
    }
    String storedAs = codec.equals(COMPRESSED) ? "BEST_COMPRESSION" : "BEST_SPEED";
    return needsPlugin
        && attributes.path("elias.format_version").asText().equals(formatVersion)
        && attributes.path("Lucene90StoredFieldsFormat.mode").asText(storedAs).equals(storedAs);
  }
}
