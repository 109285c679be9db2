package org.eliaspostings.cli.compare;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.lucene.index.Sorter;
import org.eliaspostings.cli.compare.bits.CodeCosts;
import org.eliaspostings.cli.compare.bits.CodeExperiment;
import org.eliaspostings.cli.compare.input.Source;
import org.eliaspostings.cli.compare.query.QueryExperiment;
import org.eliaspostings.cli.compare.query.QueryTimes;
import org.eliaspostings.cli.compare.report.Report;
import org.eliaspostings.cli.compare.report.Report.Findings;
import org.eliaspostings.cli.compare.report.Setup;
import org.eliaspostings.cli.compare.size.Measured;
import org.eliaspostings.cli.compare.size.OtherData;
import org.eliaspostings.cli.compare.size.Reordering;
import org.eliaspostings.cli.compare.size.SizeExperiment;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.codes.Code;
import org.eliaspostings.lucene.Elias104PostingsFormat;
import org.jspecify.annotations.Nullable;

/**
 * The experiments to run beside that on sizes.
 *
 * @param codes the codes to price beside the baselines, or null for no such experiment
 * @param leastLength the fewest postings of a list that is priced
 * @param queries the queries to time, if any
 * @param reorder whether to repeat everything after graph bisection
 * @param seed the seed of a random order to repeat everything in, if any
 */
record Comparison(
    @Nullable List<Code> codes,
    int leastLength,
    @Nullable QueryExperiment queries,
    boolean reorder,
    @Nullable Long seed) {
  Report run(Source source, Setup setup, Workspace workspace) throws IOException {
    Measured original = SizeExperiment.run(source.segments(), source.fields(), workspace);
    String defaultField = original.fields().firstEntry().getKey();
    Findings findings = findings(original, defaultField, workspace.terminal()::warn, workspace);
    Findings reordered = null;
    List<Sorter.DocMap> orders = List.of();
    if (reorder) {
      orders = Reordering.orders(original.lucene(), workspace);
      Measured measured =
          SizeExperiment.run(
              Reordering.apply(orders, original.lucene()), source.fields(), workspace);
      reordered = findings(measured, defaultField, toldAlready -> {}, workspace);
    }
    Findings shuffled = null;
    if (seed != null) {
      Measured measured =
          SizeExperiment.run(Shuffle.of(original.lucene(), seed), source.fields(), workspace);
      shuffled = findings(measured, defaultField, toldAlready -> {}, workspace);
    }
    return new Report(
        setup,
        source.name(),
        source.kind(),
        source.documents(),
        source.index(),
        Elias104PostingsFormat.decoder(),
        findings,
        reordered,
        shuffled,
        OtherData.measure(source, orders, workspace));
  }

  private Findings findings(
      Measured measured, String defaultField, Consumer<String> notices, Workspace workspace)
      throws IOException {
    QueryTimes times =
        queries == null
            ? null
            : queries.run(measured.lucene(), measured.elias(), defaultField, notices, workspace);
    CodeCosts costs = null;
    if (codes != null) {
      long postings = measured.total().postings();
      try (Progress progress = workspace.terminal().progress("Pricing codes", postings)) {
        costs = CodeExperiment.run(measured.lucene(), codes, leastLength, progress);
      }
      if (costs == null) {
        notices.accept(
            "no list has "
                + leastLength
                + " postings, so no code was priced; lower --min-list-length");
      }
    }
    return new Findings(measured.total(), measured.fields(), costs, times);
  }
}
