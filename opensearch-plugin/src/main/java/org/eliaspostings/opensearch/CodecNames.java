package org.eliaspostings.opensearch;

import java.util.Set;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.eliaspostings.lucene.guard.GuardCodec;
import org.eliaspostings.lucene.guard.Guards;
import org.opensearch.index.codec.CodecAliases;

/**
 * Makes our names valid values of {@code index.codec}. OpenSearch accepts a new name only from a
 * codec registered with Lucene's SPI, so this is one, but it never writes a segment.
 */
public final class CodecNames extends FilterCodec implements CodecAliases {
  static final String ELIAS = "elias";
  static final String BEST_COMPRESSION = "elias_best_compression";
  static final Set<String> ALL = Set.of(ELIAS, BEST_COMPRESSION);
  static final String SPI_NAME = "EliasCodecNames";

  /** Called by Lucene's SPI. */
  public CodecNames() {
    super(SPI_NAME, new Guards.Lucene104()); // any codec that loads nothing until it is used
  }

  @Override
  public Set<String> aliases() {
    return ALL;
  }

  /** OpenSearch would accept our SPI names too, and then write without regard to the mapping. */
  static void refuseSpiName(String codec) {
    boolean guard =
        Codec.availableCodecs().contains(codec) && Codec.forName(codec) instanceof GuardCodec;
    if (guard || codec.equals(SPI_NAME)) {
      throw new IllegalArgumentException(
          "[%s] is internal to the Elias plugin: set [index.codec] to [%s] or [%s]"
              .formatted(codec, ELIAS, BEST_COMPRESSION));
    }
  }
}
