package org.eliaspostings.cli.compare.report;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.SequencedMap;
import org.eliaspostings.cli.compare.bits.CodeCosts;
import org.eliaspostings.cli.compare.input.Source;
import org.eliaspostings.cli.compare.query.QueryTimes;
import org.eliaspostings.cli.compare.size.Footprint;
import org.eliaspostings.cli.compare.size.OtherData;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a comparison found.
 *
 * @param setup the versions and the options
 * @param input the name of the input
 * @param kind what it was detected to be
 * @param documents the number of documents that are not deleted
 * @param index what else is known if the input is a Lucene index
 * @param decoder the Elias decoder that read the postings back
 * @param original the findings with the documents in their own order
 * @param reordered the findings after graph bisection, if it was asked for
 * @param shuffled the findings in a random order, if it was asked for
 * @param other what the input holds beside its postings
 */
public record Report(
    Setup setup,
    String input,
    Source.Kind kind,
    int documents,
    Source.@Nullable IndexFacts index,
    String decoder,
    Findings original,
    @Nullable Findings reordered,
    @Nullable Findings shuffled,
    OtherData other) {

  /**
   * The findings for one order of the documents.
   *
   * @param total the files of each format
   * @param fields each field's share of them, the largest first
   * @param codes computed code lengths, if they were asked for
   * @param queries query times, if they were asked for
   */
  public record Findings(
      Footprint total,
      SequencedMap<String, Footprint> fields,
      @Nullable CodeCosts codes,
      @Nullable QueryTimes queries) {}

  /** The findings of each order that was measured, by the order's name. */
  SequencedMap<String, Findings> orders() {
    SequencedMap<String, Findings> orders = new LinkedHashMap<>();
    orders.put("original", original);
    if (reordered != null) {
      orders.put("reordered", reordered);
    }
    if (shuffled != null) {
      orders.put("shuffled", shuffled);
    }
    return orders;
  }

  String kindName() {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
