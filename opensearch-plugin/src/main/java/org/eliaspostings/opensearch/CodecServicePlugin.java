package org.eliaspostings.opensearch;

import java.util.Optional;
import org.apache.lucene.codecs.Codec;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.CodecService;
import org.opensearch.index.codec.CodecServiceConfig;
import org.opensearch.index.codec.CodecServiceFactory;
import org.opensearch.index.engine.EngineConfig;
import org.opensearch.index.mapper.MapperService;

/** The plugin for OpenSearch 2.19 to 3.4, where one plugin alone may supply an index's codecs. */
public final class CodecServicePlugin extends BasePlugin {
  /** Called by the node. */
  public CodecServicePlugin() {}

  @Override
  public Optional<CodecServiceFactory> getCustomCodecServiceFactory(IndexSettings settings) {
    String codec = settings.getValue(EngineConfig.INDEX_CODEC_SETTING);
    if (!CodecNames.ALL.contains(codec)) {
      return Optional.empty();
    }
    if (settings.getSettings().getAsBoolean("index.knn", false)) {
      throw new IllegalArgumentException(
          "[index.codec] cannot be [%s] with [index.knn] before OpenSearch 3.5".formatted(codec));
    }
    return Optional.of(Codecs::new);
  }

  private static final class Codecs extends CodecService {
    private final @Nullable MapperService mapping;

    Codecs(CodecServiceConfig config) {
      super(config.getMapperService(), config.getIndexSettings(), config.getLogger());
      mapping = config.getMapperService();
    }

    @Override
    public Codec codec(String name) {
      return switch (name) {
        case CodecNames.ELIAS -> new EliasCodec(super.codec(DEFAULT_CODEC), mapping);
        case CodecNames.BEST_COMPRESSION ->
            new EliasCodec(super.codec(BEST_COMPRESSION_CODEC), mapping);
        default -> super.codec(name);
      };
    }
  }
}
