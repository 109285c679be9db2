package org.eliaspostings.cli.compare.report;

import java.util.Locale;
import java.util.SequencedMap;
import org.eliaspostings.cli.compare.bits.CodeCosts;
import org.eliaspostings.cli.compare.input.Source;
import org.eliaspostings.cli.compare.query.QueryTimes;
import org.eliaspostings.cli.compare.size.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a comparison found.
 *
 * @param input the name of the input
 * @param kind what it was detected to be
 * @param documents the number of documents that are not deleted
 * @param index what else is known if the input is a Lucene index
 * @param decoder the Elias decoder that read the postings back
 * @param original the findings with the documents in their own order
 * @param reordered the findings after graph bisection, if it was asked for
 */
public record Report(
    String input,
    Source.Kind kind,
    int documents,
    Source.@Nullable IndexFacts index,
    String decoder,
    Findings original,
    @Nullable Findings reordered) {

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

  String kindName() {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
