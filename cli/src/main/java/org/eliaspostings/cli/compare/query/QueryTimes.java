package org.eliaspostings.cli.compare.query;

/**
 * How long the queries of a file take.
 *
 * @param queries how many there are
 * @param withoutHits how many of them match nothing
 * @param lucene the times on Lucene104
 * @param elias the times on Elias104's default setting
 */
public record QueryTimes(int queries, int withoutHits, Micros lucene, Micros elias) {
  /**
   * The mean time of a query in microseconds, in the median pass over the file.
   *
   * @param top10 to find the ten best hits
   * @param count to count all hits
   */
  public record Micros(double top10, double count) {}
}
