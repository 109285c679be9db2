package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.eliaspostings.opensearch.cluster.Index;

/** The two requests of docs/opensearch.md that must find nothing before the plugin is removed. */
final class RemovalCheck {
  private static final String FILES =
      "/_stats/segments?expand_wildcards=all&include_segment_file_sizes"
          + "&filter_path=indices.*.total.**.edm";
  private static final String CODECS = "/_segments?expand_wildcards=all&filter_path=**.elias*codec";

  private RemovalCheck() {}

  static boolean findsFiles(Index index) throws IOException {
    return !index.client().get(index.path(FILES)).isEmpty();
  }

  static boolean findsCodec(Index index) throws IOException {
    return !index.client().get(index.path(CODECS)).isEmpty();
  }

  static void assertFinds(Index index, boolean expected) throws IOException {
    assertEquals(expected, findsFiles(index), "Elias104's files");
    assertEquals(expected, findsCodec(index), "our codec name");
  }
}
