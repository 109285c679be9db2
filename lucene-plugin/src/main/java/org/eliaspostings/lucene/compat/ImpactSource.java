package org.eliaspostings.lucene.compat;

/** Lucene's {@code Impacts}, without the return type that changed in 10.4. */
public interface ImpactSource {
  int numLevels();

  int docIdUpTo(int level);

  /** Gives the sink the level's number of pairs, and then each pair. */
  void read(int level, ImpactSink into);
}
