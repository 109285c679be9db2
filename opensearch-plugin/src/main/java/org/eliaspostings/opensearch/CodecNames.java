package org.eliaspostings.opensearch;

import java.util.Set;
import org.apache.lucene.codecs.FilterCodec;
import org.eliaspostings.lucene.EliasCodecs;
import org.opensearch.index.codec.CodecAliases;

/**
 * Makes our names valid values of {@code index.codec}. OpenSearch accepts a new name only from a
 * codec registered with Lucene's SPI, so this is one, but it never writes a segment.
 */
public final class CodecNames extends FilterCodec implements CodecAliases {
  static final String ELIAS = "elias";
  static final String BEST_COMPRESSION = "elias_best_compression";
  static final String SPI_NAME = "EliasCodecNames";

  /** Called by Lucene's SPI. */
  public CodecNames() {
    super(SPI_NAME, EliasCodecs.allFields());
  }

  @Override
  public Set<String> aliases() {
    return Set.of(ELIAS, BEST_COMPRESSION);
  }

  /** OpenSearch would accept the SPI name too, and then write without regard to the mapping. */
  static void refuseSpiName(String codec) {
    if (codec.equals(SPI_NAME)) {
      throw new IllegalArgumentException(
          "[%s] is internal to the Elias plugin: set [index.codec] to [%s] or [%s]"
              .formatted(SPI_NAME, ELIAS, BEST_COMPRESSION));
    }
  }
}
