package org.eliaspostings.solr;

import org.apache.lucene.codecs.Codec;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SchemaCodecFactory;
import org.eliaspostings.lucene.Elias104PostingsFormat;
import org.eliaspostings.lucene.EliasCodecs;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Solr's SchemaCodecFactory, with the same options, whose segments make CheckIndex stop when it
 * lacks our jars. See {@link EliasCodecs#guarded}.
 */
public final class GuardedCodecFactory extends SchemaCodecFactory {
  private static final Logger LOG = LoggerFactory.getLogger(GuardedCodecFactory.class);

  @Override
  public void init(NamedList<?> options) {
    super.init(options);
    LOG.info("Elias104 postings use the [{}] decoder", Elias104PostingsFormat.decoder());
  }

  @Override
  public Codec getCodec() {
    return EliasCodecs.guarded(super.getCodec());
  }
}
