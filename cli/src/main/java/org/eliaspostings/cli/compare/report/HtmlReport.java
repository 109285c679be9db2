package org.eliaspostings.cli.compare.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eliaspostings.cli.compare.bits.Baseline;
import org.eliaspostings.cli.compare.bits.CodeCosts;
import org.eliaspostings.cli.compare.bits.Symbol;
import org.eliaspostings.cli.compare.query.QueryTimes;
import org.eliaspostings.cli.compare.report.Chart.Series;
import org.eliaspostings.cli.compare.report.Report.Findings;
import org.eliaspostings.cli.compare.size.Format;
import org.eliaspostings.cli.compare.size.Part;
import org.eliaspostings.cli.compare.size.Sizes;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Writes a report as one page with charts, which has no scripts and loads nothing. */
public final class HtmlReport {
  /** The baselines that the chart by list length draws beside the first chosen codes. */
  private static final List<Baseline> DRAWN =
      List.of(
          Baseline.OPT_PFOR,
          Baseline.ADAPTIVE,
          Baseline.GOLOMB,
          Baseline.PARTITIONED_ELIAS_FANO,
          Baseline.INTERPOLATIVE);

  private HtmlReport() {}

  /** Writes the page in UTF-8. */
  public static void write(Report report, OutputStream out) throws IOException {
    Document page;
    try (InputStream template = HtmlReport.class.getResourceAsStream("report.html")) {
      page = Jsoup.parse(template, UTF_8.name(), "");
    }
    page.title("Elias104 against Lucene104: " + report.input());
    Element body = page.body();
    body.appendElement("h1").text(report.input());
    body.appendElement("p").text(Tables.contents(report) + ". " + Tables.check(report));
    addFindings(body, report, report.original());
    Findings reordered = report.reordered();
    if (reordered != null) {
      body.appendElement("h2").text(Tables.REORDERED);
      body.appendElement("p").text(Tables.reorderingEffect(report.original(), reordered));
      addFindings(body, report, reordered);
    }
    Findings shuffled = report.shuffled();
    if (shuffled != null) {
      body.appendElement("h2").text(Tables.SHUFFLED);
      addFindings(body, report, shuffled);
    }
    List<Table> orders = Tables.orders(report);
    if (!orders.isEmpty()) {
      body.appendElement("h2").text("The orders side by side");
      Element section = body.appendElement("section");
      orders.forEach(table -> addTable(section, table));
    }
    Setup setup = report.setup();
    body.appendElement("footer")
        .text(String.join(", ", setup.namedVersions()) + ": " + setup.command());
    out.write(page.outerHtml().getBytes(UTF_8));
  }

  private static void addFindings(Element body, Report report, Findings findings) {
    body.appendElement("p").addClass("verdict").text(Tables.verdict(report, findings));
    OtherDataReport.verdicts(report, findings).forEach(text -> body.appendElement("p").text(text));
    Element sizes = body.appendElement("section");
    addPartsChart(sizes, findings.total().sizes());
    addTable(sizes, Tables.parts(report, findings.total()));
    if (Tables.showsFields(report)) {
      addTable(body.appendElement("section"), Tables.fields(findings));
    }
    for (Table table : OtherDataReport.tables(report, findings)) {
      addTable(body.appendElement("section"), table);
    }
    QueryTimes queries = findings.queries();
    if (queries != null) {
      addTable(body.appendElement("section"), Tables.queries(queries));
    }
    CodeCosts codes = findings.codes();
    if (codes != null) {
      Element gaps = body.appendElement("section");
      addGapChart(gaps, codes);
      addListLengthChart(gaps, codes);
      for (Symbol symbol : codes.overall().bits().keySet()) {
        Element section = body.appendElement("section");
        SequencedMap<String, Double> bits = codes.overall().bitsOf(symbol);
        String title = "Bits for each " + symbol.key() + Tables.onLongLists(codes);
        new Chart(section, title + " by code (computed)").ranking(bits, Baseline.ADAPTIVE.key());
        addTable(section, Tables.codes(codes, symbol));
      }
    }
  }

  private static void addPartsChart(Element parent, Sizes sizes) {
    List<Series> parts = new ArrayList<>();
    for (Part part : Tables.usedParts(sizes)) {
      parts.add(
          new Series(
              part.label(),
              Tables.FORMATS.stream().map(format -> (double) sizes.bytes(format, part)).toList()));
    }
    new Chart(parent, "Bytes by part (real files)")
        .bars(Tables.FORMATS.stream().map(Format::label).toList(), parts, Figures::brief);
  }

  private static void addGapChart(Element parent, CodeCosts costs) {
    List<String> bitLengths =
        IntStream.rangeClosed(1, costs.gapCounts().size()).mapToObj(Integer::toString).toList();
    List<Double> shares =
        costs.gapCounts().stream().map(gaps -> 100.0 * gaps / costs.overall().postings()).toList();
    new Chart(parent, "Gap distribution (% of gaps)")
        .columns(bitLengths, new Series("% of gaps", shares), "binary digits of the gap");
  }

  private static void addListLengthChart(Element parent, CodeCosts costs) {
    SequencedMap<String, Double> overall = costs.overall().bitsOf(Symbol.GAP);
    double limit = Chart.limit(overall.values());
    // No line shares a colour with another, or hides it. The tables have the other codes.
    Map<Double, String> byBits = new LinkedHashMap<>();
    overall.forEach(
        (code, bits) -> {
          if (!Baseline.isKey(code) && bits <= limit) {
            byBits.putIfAbsent(bits, code);
          }
        });
    Stream<String> chosen = byBits.values().stream().limit(Chart.COLOURS - DRAWN.size());
    List<Series> codes = new ArrayList<>();
    for (String code : Stream.concat(DRAWN.stream().map(Baseline::key), chosen).toList()) {
      List<Double> bits =
          costs.byListLength().stream()
              .map(lists -> lists.bitsOf(Symbol.GAP).getOrDefault(code, Double.NaN))
              .toList();
      codes.add(new Series(code, bits));
    }
    List<String> lengths = costs.byListLength().stream().map(Figures::lengths).toList();
    new Chart(parent, "Bits for each gap by list length, in some codes (computed)")
        .lines(lengths, codes, "postings in the list");
  }

  private static void addTable(Element parent, Table table) {
    Element figure = parent.appendElement("figure");
    figure.appendElement("figcaption").text(table.title());
    Element element = figure.appendElement("div").appendElement("table");
    Element header = element.appendElement("thead").appendElement("tr");
    table.header().forEach(name -> header.appendElement("th").attr("scope", "col").text(name));
    Element body = element.appendElement("tbody");
    for (List<String> cells : table.rows()) {
      Element row = body.appendElement("tr");
      row.appendElement("th").attr("scope", "row").text(cells.getFirst());
      cells.stream().skip(1).forEach(cell -> row.appendElement("td").text(cell));
    }
  }
}
