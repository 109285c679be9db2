package org.eliaspostings.cli.compare.query;

import java.util.List;

/**
 * How long the queries of a file take.
 *
 * @param lucene the mean times on Lucene104, in the median pass over the file
 * @param elias the same on Elias104's default setting
 * @param each the queries in the file's order
 */
public record QueryTimes(Micros lucene, Micros elias, List<Timed> each) {
  /**
   * The time of a query in microseconds.
   *
   * @param top10 to find the ten best hits
   * @param count to count all hits
   */
  public record Micros(double top10, double count) {}

  /**
   * One query, with its median times over the passes.
   *
   * @param line where it stands in its file, from 1
   * @param query what was searched, as Lucene prints it
   * @param hits how many documents match it
   */
  public record Timed(int line, String query, int hits, Micros lucene, Micros elias) {}

  /** How many queries there are. */
  public int queries() {
    return each.size();
  }

  /** How many of them match nothing. */
  public int withoutHits() {
    return (int) each.stream().filter(query -> query.hits() == 0).count();
  }
}
