package org.eliaspostings.cli.compare.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.eliaspostings.cli.compare.bits.CodeCosts;
import org.eliaspostings.cli.compare.bits.Symbol;
import org.eliaspostings.cli.compare.query.QueryTimes;
import org.eliaspostings.cli.compare.report.Report.Findings;

/** Prints a report as tables for a terminal. */
public final class TextReport {
  private static final int COLUMN_GAP = 2;

  private TextReport() {}

  /** Prints the report. */
  public static void write(Report report, PrintWriter out) {
    out.println(printable(report.input()) + ": " + Tables.contents(report));
    write(report, report.original(), out);
    Findings reordered = report.reordered();
    if (reordered != null) {
      out.println();
      out.println(Tables.REORDERED + ":");
      write(report, reordered, out);
      out.println(Tables.reorderingEffect(report.original(), reordered));
    }
    Findings shuffled = report.shuffled();
    if (shuffled != null) {
      out.println();
      out.println(Tables.SHUFFLED + ":");
      write(report, shuffled, out);
    }
    for (Table table : Tables.orders(report)) {
      write(table, out);
    }
    out.println(Tables.check(report));
  }

  private static void write(Report report, Findings findings, PrintWriter out) {
    write(Tables.parts(report, findings.total()), out);
    if (Tables.showsFields(report)) {
      write(Tables.fields(findings), out);
    }
    OtherDataReport.tables(report, findings).forEach(table -> write(table, out));
    CodeCosts codes = findings.codes();
    if (codes != null) {
      for (Symbol symbol : codes.overall().bits().keySet()) {
        write(Tables.codes(codes, symbol), out);
      }
    }
    QueryTimes queries = findings.queries();
    if (queries != null) {
      write(Tables.queries(queries), out);
    }
    out.println();
    out.println(Tables.verdict(report, findings));
    OtherDataReport.verdicts(report, findings).forEach(out::println);
  }

  private static void write(Table table, PrintWriter out) {
    List<List<String>> rows = new ArrayList<>(table.rows());
    rows.addFirst(table.header());
    int[] widths = new int[table.header().size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }

    out.println();
    out.println(table.title());
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(printable(row.getFirst()));
      int end = widths[0];
      for (int i = 1; i < widths.length; i++) {
        end += COLUMN_GAP + widths[i];
        line.repeat(' ', end - line.length() - row.get(i).length()).append(row.get(i));
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** A name from the input must not be able to steer the terminal. */
  private static String printable(String name) {
    return name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
  }
}
