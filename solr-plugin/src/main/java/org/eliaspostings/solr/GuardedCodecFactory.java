package org.eliaspostings.solr;

import org.apache.lucene.codecs.Codec;
import org.apache.solr.core.SchemaCodecFactory;
import org.eliaspostings.lucene.EliasCodecs;

/**
 * Solr's SchemaCodecFactory, with the same options, whose segments make CheckIndex stop when it
 * lacks our jars. See {@link EliasCodecs#guarded}.
 */
public final class GuardedCodecFactory extends SchemaCodecFactory {
  @Override
  public Codec getCodec() {
    return EliasCodecs.guarded(super.getCodec());
  }
}
