package org.eliaspostings.opensearch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.lucene.codecs.Codec;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.AdditionalCodecs;
import org.opensearch.index.codec.CodecService;
import org.opensearch.index.mapper.MapperService;

/** Adds the index codecs {@code elias} and {@code elias_best_compression} to OpenSearch 3.5 on. */
public final class EliasPlugin extends BasePlugin {
  /** Called by the node. */
  public EliasPlugin() {}

  // Unlike a codec service factory, this hook can be shared with other plugins, such as k-NN.
  @Override
  public Optional<AdditionalCodecs> getAdditionalCodecs(IndexSettings indexSettings) {
    return Optional.of(this::codecs);
  }

  private Map<String, Codec> codecs(
      @Nullable MapperService mapping, IndexSettings settings, Supplier<Codec> stock) {
    Codec compressed =
        new CodecService(mapping, settings, logger, List.of())
            .codec(CodecService.BEST_COMPRESSION_CODEC);
    return Map.of(
        CodecNames.ELIAS, new EliasCodec(stock.get(), mapping),
        CodecNames.BEST_COMPRESSION, new EliasCodec(compressed, mapping));
  }
}
