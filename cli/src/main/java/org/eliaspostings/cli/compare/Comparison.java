package org.eliaspostings.cli.compare;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.eliaspostings.cli.compare.bits.CodeCosts;
import org.eliaspostings.cli.compare.bits.CodeExperiment;
import org.eliaspostings.cli.compare.input.Source;
import org.eliaspostings.cli.compare.query.QueryExperiment;
import org.eliaspostings.cli.compare.query.QueryTimes;
import org.eliaspostings.cli.compare.report.Report;
import org.eliaspostings.cli.compare.report.Report.Findings;
import org.eliaspostings.cli.compare.size.Measured;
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
 * @param codes the codes to price; empty for no such experiment
 * @param queries the queries to time, if any
 * @param reorder whether to repeat everything after graph bisection
 */
record Comparison(List<Code> codes, @Nullable QueryExperiment queries, boolean reorder) {
  Report run(Source source, Workspace workspace) throws IOException {
    Measured original = SizeExperiment.run(source.segments(), source.fields(), workspace);
    String defaultField = original.fields().firstEntry().getKey();
    Findings findings = findings(original, defaultField, workspace.terminal()::warn, workspace);
    Findings reordered = null;
    if (reorder) {
      Measured measured =
          SizeExperiment.run(
              Reordering.of(original.lucene(), workspace), source.fields(), workspace);
      reordered = findings(measured, defaultField, toldAlready -> {}, workspace);
    }
    return new Report(
        source.name(),
        source.kind(),
        source.documents(),
        source.index(),
        Elias104PostingsFormat.decoder(),
        findings,
        reordered);
  }

  private Findings findings(
      Measured measured, String defaultField, Consumer<String> notices, Workspace workspace)
      throws IOException {
    QueryTimes times =
        queries == null
            ? null
            : queries.run(measured.lucene(), measured.elias(), defaultField, notices, workspace);
    CodeCosts costs = null;
    if (!codes.isEmpty()) {
      long postings = measured.total().postings();
      try (Progress progress = workspace.terminal().progress("Pricing codes", postings)) {
        costs = CodeExperiment.run(measured.lucene(), codes, progress);
      }
    }
    return new Findings(measured.total(), measured.fields(), costs, times);
  }
}
