package org.eliaspostings.cli.compare.bits;

import java.util.List;
import java.util.Map;

/**
 * Computed code lengths, without padding, skip data or dictionary.
 *
 * @param names the chosen codes, then the {@link #REFERENCES}
 * @param overall all lists
 * @param byListLength the lists of 1 to 9 postings, of 10 to 99 and so on, where there are any
 * @param gapCounts element i counts the gaps from 2^i to 2^(i+1) - 1
 */
public record CodeCosts(
    List<String> names, Lists overall, List<Lists> byListLength, List<Long> gapCounts) {

  /** What every comparison of codes includes. */
  public static final List<String> REFERENCES =
      List.of("adaptive", "variable-byte", "elias-fano", "interpolative", "entropy");

  /**
   * The lists whose length is in a range.
   *
   * @param minLength the least number of postings
   * @param maxLength the greatest
   * @param lists how many lists there are
   * @param postings how many postings they hold
   * @param bits for each symbol that occurs, the bits for each value under each name; NaN where a
   *     value is out of the code's range
   */
  public record Lists(
      long minLength, long maxLength, long lists, long postings, Map<Symbol, List<Double>> bits) {
    /** The bits for each value under each name; empty if the symbol does not occur. */
    public List<Double> bitsOf(Symbol symbol) {
      return bits.getOrDefault(symbol, List.of());
    }
  }
}
