package org.eliaspostings.cli.compare.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.eliaspostings.cli.compare.bits.CodeCosts;
import org.eliaspostings.cli.compare.bits.Symbol;
import org.eliaspostings.cli.compare.input.Source.IndexFacts;
import org.eliaspostings.cli.compare.query.QueryTimes;
import org.eliaspostings.cli.compare.report.Report.Findings;
import org.eliaspostings.cli.compare.size.Footprint;
import org.eliaspostings.cli.compare.size.Format;
import org.eliaspostings.cli.compare.size.Part;
import org.eliaspostings.cli.compare.size.Sizes;
import org.jspecify.annotations.Nullable;

/** Prints a report as one long table with a figure on each row, ready for a pivot table. */
public final class CsvReport {
  private static final CSVFormat CSV =
      CSVFormat.DEFAULT
          .builder()
          .setRecordSeparator('\n')
          .setHeader("order", "field", "subject", "measure", "min", "max", "value", "basis")
          .get();

  /** What a spreadsheet could take for a formula, a number, a date or a truth value. */
  private static final Pattern NOT_PLAIN_TEXT =
      Pattern.compile(
          "(?is)[^\\p{L}_].*|true|false"
              + "|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[-/. ]*\\d[-/., \\d]*");

  /** Some spreadsheets split rows at these, even inside quotes that do not start the row. */
  private static final Pattern FORMULA_AFTER_BREAK =
      Pattern.compile("([;\\t\\r\\n][\\s\"]*)([-=+@])");

  private static final String FILES = "files";
  private static final String COUNTED = "counted";

  private final CSVPrinter rows;
  private final String order;
  private final @Nullable IndexFacts index;

  private CsvReport(CSVPrinter rows, String order, @Nullable IndexFacts index) {
    this.rows = rows;
    this.order = order;
    this.index = index;
  }

  /** Prints the report. */
  public static void write(Report report, PrintWriter out) throws IOException {
    CSVPrinter rows = CSV.print(out);
    IndexFacts index = report.index();
    CsvReport original = new CsvReport(rows, "original", index);
    original.row("", "", "documents", report.documents(), COUNTED);
    if (index != null) {
      original.row("", "index", "bytes", index.bytes(), FILES);
      original.row("", "index", "segments", index.segments(), COUNTED);
      original.row("", "index", "deletedDocuments", index.deletedDocuments(), COUNTED);
    }
    for (Map.Entry<String, Findings> order : report.orders().entrySet()) {
      new CsvReport(rows, order.getKey(), index).write(order.getValue());
    }
    OtherDataReport.write(
        report,
        (order, subject, measure, value) ->
            new CsvReport(rows, order, index).row("", subject, measure, value, FILES));
    // These texts stand as subjects, so that the column of values holds only numbers.
    for (String version : report.setup().namedVersions()) {
      original.row("", version, "version", Double.NaN, "given");
    }
    original.row("", asText(report.setup().command()), "command", Double.NaN, "given");
  }

  private void write(Findings findings) throws IOException {
    write("", findings.total());
    for (Map.Entry<String, Footprint> field : findings.fields().entrySet()) {
      write(asText(field.getKey()), field.getValue());
    }
    CodeCosts codes = findings.codes();
    if (codes != null) {
      write(codes);
    }
    QueryTimes times = findings.queries();
    if (times != null) {
      row("", "", "queries", times.queries(), COUNTED);
      row("", "", "queriesWithoutHits", times.withoutHits(), COUNTED);
      write(Format.LUCENE, times.lucene());
      write(Format.ELIAS, times.elias());
    }
  }

  private void write(String field, Footprint footprint) throws IOException {
    Sizes sizes = footprint.sizes();
    row(field, "", "postings", footprint.postings(), COUNTED);
    row(field, "", "positions", footprint.positions(), COUNTED);
    for (Format format : Format.values()) {
      String name = format.label();
      row(field, name, "bytes", sizes.bytes(format), FILES);
      for (Part part : Part.values()) {
        row(field, name, "bytes." + part.key(), sizes.bytes(format, part), FILES);
      }
      row(field, name, "bitsPerPosting", footprint.bitsPerPosting(format), FILES);
      row(field, name, "saving", sizes.saving(format), FILES);
      if (index != null) {
        row(field, name, "savingOfIndex", (double) sizes.bytesSaved(format) / index.bytes(), FILES);
      }
    }
  }

  private void write(CodeCosts costs) throws IOException {
    write(costs.overall(), "", "");
    for (CodeCosts.Lists lists : costs.byListLength()) {
      write(lists, lists.minLength(), lists.maxLength());
    }
    for (int power = 0; power < costs.gapCounts().size(); power++) {
      long gaps = costs.gapCounts().get(power);
      rows.printRecord(order, "", "", "gaps", 1L << power, (2L << power) - 1, gaps, COUNTED);
    }
  }

  private void write(CodeCosts.Lists lists, Object min, Object max) throws IOException {
    rows.printRecord(order, "", "", "lists", min, max, lists.lists(), COUNTED);
    for (Symbol symbol : lists.bits().keySet()) {
      for (Map.Entry<String, Double> code : lists.bitsOf(symbol).entrySet()) {
        String bits = plain(code.getValue());
        rows.printRecord(
            order, "", code.getKey(), "bits." + symbol.key(), min, max, bits, "computed");
      }
    }
  }

  private void write(Format format, QueryTimes.Micros micros) throws IOException {
    row("", format.label(), "top10Micros", micros.top10(), "timed");
    row("", format.label(), "countMicros", micros.count(), "timed");
  }

  private void row(String field, String subject, String measure, Number value, String basis)
      throws IOException {
    rows.printRecord(order, field, subject, measure, "", "", plain(value), basis);
  }

  private static String plain(Number value) {
    return Double.isNaN(value.doubleValue())
        ? ""
        : new BigDecimal(value.toString()).toPlainString();
  }

  /** Puts an apostrophe before a name that a spreadsheet would not keep as text. */
  static String asText(String name) {
    String safe = FORMULA_AFTER_BREAK.matcher(name).replaceAll("$1'$2");
    return name.isEmpty() || NOT_PLAIN_TEXT.matcher(name).matches() ? "'" + safe : safe;
  }
}
