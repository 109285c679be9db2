package org.eliaspostings.cli.compare.bits;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;

/**
 * Computed code lengths, without padding, skip data or dictionary.
 *
 * @param overall all lists that are long enough to count
 * @param byListLength the lists of 1 to 9 postings, of 10 to 99 and so on, where there are any
 * @param gapCounts element i counts the gaps from 2^i to 2^(i+1) - 1
 */
public record CodeCosts(Lists overall, List<Lists> byListLength, List<Long> gapCounts) {

  /**
   * The lists whose length is in a range.
   *
   * @param minLength the least number of postings
   * @param maxLength the greatest
   * @param lists how many lists there are
   * @param postings how many postings they hold
   * @param bits for each symbol that occurs, the bits for each value under each chosen code and
   *     each {@link Baseline}; NaN where a value is out of the code's range
   */
  public record Lists(
      long minLength,
      long maxLength,
      long lists,
      long postings,
      Map<Symbol, SequencedMap<String, Double>> bits) {
    /** The bits for each value under each name; empty if the symbol does not occur. */
    public SequencedMap<String, Double> bitsOf(Symbol symbol) {
      return bits.getOrDefault(symbol, Collections.emptySortedMap());
    }
  }
}
