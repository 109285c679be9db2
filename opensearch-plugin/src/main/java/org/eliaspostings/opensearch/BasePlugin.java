package org.eliaspostings.opensearch;

import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.eliaspostings.lucene.Elias104PostingsFormat;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.IndexModule;
import org.opensearch.index.engine.EngineConfig;
import org.opensearch.plugins.EnginePlugin;
import org.opensearch.plugins.Plugin;

/**
 * What the plugin does on every release. Its two subclasses differ in how they hand the node our
 * codecs, and the build compiles the one that fits the release.
 */
abstract class BasePlugin extends Plugin implements EnginePlugin {
  final Logger logger = LogManager.getLogger(getClass());

  BasePlugin() {
    logger.info("Elias104 postings use the [{}] decoder", Elias104PostingsFormat.decoder());
  }

  /** The nodes API shows these attributes, and {@code elias migrate} reads the version. */
  @Override
  public Settings additionalSettings() {
    return Settings.builder()
        .put("node.attr.elias_decoder", Elias104PostingsFormat.decoder())
        .put("node.attr.elias_format_version", EliasCodec.FORMAT_VERSION)
        .build();
  }

  // The node calls this when it tries out a new index, a template or a change of settings.
  @Override
  public void onIndexModule(IndexModule module) {
    CodecNames.refuseSpiName(EngineConfig.INDEX_CODEC_SETTING.get(module.getSettings()));
  }
}
