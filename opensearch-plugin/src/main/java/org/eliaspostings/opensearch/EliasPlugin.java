package org.eliaspostings.opensearch;

import java.util.Map;
import java.util.Optional;
import org.apache.logging.log4j.LogManager;
import org.eliaspostings.lucene.Elias104PostingsFormat;
import org.opensearch.index.IndexModule;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.AdditionalCodecs;
import org.opensearch.index.engine.EngineConfig;
import org.opensearch.plugins.EnginePlugin;
import org.opensearch.plugins.Plugin;

/** Adds the index codecs {@code elias} and {@code elias_best_compression} to a node. */
public final class EliasPlugin extends Plugin implements EnginePlugin {
  /** Called by the node. */
  public EliasPlugin() {
    LogManager.getLogger(EliasPlugin.class)
        .info("Elias104 postings use the [{}] decoder", Elias104PostingsFormat.decoder());
  }

  // Unlike a codec service factory, this hook can be shared with other plugins, such as k-NN.
  @Override
  public Optional<AdditionalCodecs> getAdditionalCodecs(IndexSettings indexSettings) {
    return Optional.of(
        (mapperService, settings, stock) ->
            Map.of(
                CodecNames.ELIAS, EliasCodec.over(stock.get()),
                CodecNames.BEST_COMPRESSION, EliasCodec.withBestCompression(stock.get())));
  }

  // The node calls this when it tries out a new index, a template or a change of settings.
  @Override
  public void onIndexModule(IndexModule module) {
    CodecNames.refuseSpiName(EngineConfig.INDEX_CODEC_SETTING.get(module.getSettings()));
  }
}
