package org.eliaspostings.lucene.compat;

/** Takes the (freq, norm) pairs of one level. */
public interface ImpactSink {
  /** Drops the earlier pairs, and makes room for this many. */
  void start(int size);

  void set(int index, int freq, long norm);
}
