package org.eliaspostings.lucene.compat;

import org.apache.lucene.index.FreqAndNormBuffer;
import org.apache.lucene.index.Impacts;

/** Impacts as Lucene takes them from 10.4: in one buffer, which each call fills again. */
final class BufferedImpacts extends Impacts implements ImpactSink {
  private final ImpactSource source;
  private final FreqAndNormBuffer pairs = new FreqAndNormBuffer();

  BufferedImpacts(ImpactSource source) {
    this.source = source;
  }

  @Override
  public int numLevels() {
    return source.numLevels();
  }

  @Override
  public int getDocIdUpTo(int level) {
    return source.docIdUpTo(level);
  }

  @Override
  public FreqAndNormBuffer getImpacts(int level) {
    source.read(level, this);
    return pairs;
  }

  @Override
  public void start(int size) {
    pairs.growNoCopy(size);
    pairs.size = size;
  }

  @Override
  public void set(int index, int freq, long norm) {
    pairs.freqs[index] = freq;
    pairs.norms[index] = norm;
  }
}
