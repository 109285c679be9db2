package org.eliaspostings.cli.compare.report;

import static org.eliaspostings.cli.compare.report.Figures.count;
import static org.eliaspostings.cli.compare.report.Figures.decimal;
import static org.eliaspostings.cli.compare.report.Figures.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eliaspostings.cli.compare.bits.CodeCosts;
import org.eliaspostings.cli.compare.bits.Symbol;
import org.eliaspostings.cli.compare.input.Source.IndexFacts;
import org.eliaspostings.cli.compare.query.QueryTimes;
import org.eliaspostings.cli.compare.report.Report.Findings;
import org.eliaspostings.cli.compare.size.Footprint;
import org.eliaspostings.cli.compare.size.Format;
import org.eliaspostings.cli.compare.size.Part;
import org.eliaspostings.cli.compare.size.Sizes;

/** The sentences and tables that the terminal and the HTML page share. */
final class Tables {
  static final List<Format> FORMATS = List.of(Format.values());
  static final String REORDERED = "After reordering the documents by graph bisection";

  static final String SHUFFLED = "With the documents in a random order";

  private Tables() {}

  /** What the input holds. */
  static String contents(Report report) {
    Footprint total = report.original().total();
    List<String> facts = new ArrayList<>();
    facts.add(count(report.documents(), "document"));
    IndexFacts index = report.index();
    if (index != null) {
      facts.add(count(index.deletedDocuments()) + " deleted");
      facts.add(count(index.segments(), "segment"));
    }
    facts.add(count(total.postings(), "posting"));
    if (total.positions() > 0) {
      facts.add(count(total.positions(), "position"));
    }
    return String.join(", ", facts);
  }

  /** The answer in one sentence. */
  static String verdict(Report report, Findings findings) {
    Sizes sizes = findings.total().sizes();
    long saved = sizes.bytesSaved(Format.ELIAS);
    String verdict = "Elias104 is " + change(saved, sizes.bytes(Format.LUCENE)) + " than Lucene104";
    IndexFacts index = report.index();
    if (index == null) {
      return verdict + ".";
    }
    return "%s: %s of the whole index (%s)."
        .formatted(
            verdict,
            percent((double) Math.abs(saved) / index.bytes()),
            count(index.bytes(), "byte"));
  }

  /** What reordering alone does to each of the two formats. */
  static String reorderingEffect(Findings original, Findings reordered) {
    List<String> changes = new ArrayList<>();
    for (Format format : List.of(Format.LUCENE, Format.ELIAS)) {
      long before = original.total().sizes().bytes(format);
      changes.add(
          format.label() + " " + change(before - reordered.total().sizes().bytes(format), before));
    }
    return "Reordering makes " + String.join(" and ", changes) + ".";
  }

  static String change(long bytesSaved, long whole) {
    return percent((double) Math.abs(bytesSaved) / whole)
        + (bytesSaved < 0 ? " larger" : " smaller");
  }

  static String check(Report report) {
    return "Every posting read back the same. Decoder: " + report.decoder() + ".";
  }

  /** The parts on which any format spends a byte. */
  static List<Part> usedParts(Sizes sizes) {
    return Arrays.stream(Part.values())
        .filter(part -> FORMATS.stream().anyMatch(format -> sizes.bytes(format, part) > 0))
        .toList();
  }

  static Table parts(Report report, Footprint total) {
    Sizes sizes = total.sizes();
    List<List<String>> rows = new ArrayList<>();
    for (Part part : usedParts(sizes)) {
      rows.add(row(part.label(), FORMATS, format -> count(sizes.bytes(format, part))));
    }
    rows.add(row("total", FORMATS, format -> count(sizes.bytes(format))));
    rows.add(row("bits a posting", FORMATS, format -> decimal(total.bitsPerPosting(format))));
    rows.add(savings("saving", sizes, sizes.bytes(Format.LUCENE)));
    IndexFacts index = report.index();
    if (index != null) {
      rows.add(savings("of whole index", sizes, index.bytes()));
    }
    return new Table("Bytes on disk (real files)", row("", FORMATS, Format::label), rows);
  }

  private static List<String> savings(String label, Sizes sizes, long whole) {
    return row(
        label,
        FORMATS,
        format ->
            format == Format.LUCENE ? "" : percent((double) sizes.bytesSaved(format) / whole));
  }

  static boolean showsFields(Report report) {
    return report.index() != null || report.original().fields().size() > 1;
  }

  static Table fields(Findings findings) {
    List<String> header = row("field", FORMATS, Format::label);
    header.add(1, "postings");
    header.add(4, "saving");
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<String, Footprint> field : findings.fields().entrySet()) {
      Sizes sizes = field.getValue().sizes();
      List<String> row = row(field.getKey(), FORMATS, format -> count(sizes.bytes(format)));
      row.add(1, count(field.getValue().postings()));
      row.add(4, percent(sizes.saving(Format.ELIAS)));
      rows.add(row);
    }
    return new Table("Bytes by field (real files, without their headers)", header, rows);
  }

  /** Bits for each value of a symbol, overall and by list length. */
  static Table codes(CodeCosts costs, Symbol symbol) {
    List<CodeCosts.Lists> classes =
        costs.byListLength().stream().filter(lists -> lists.bits().containsKey(symbol)).toList();
    List<String> header = row("list length", classes, Figures::lengths);
    header.add(1, "all");
    List<SequencedMap<String, Double>> columns =
        Stream.concat(Stream.of(costs.overall()), classes.stream())
            .map(lists -> lists.bitsOf(symbol))
            .toList();
    String title = "Bits for each " + symbol.key() + onLongLists(costs) + " (computed, not files)";
    return new Table(title, header, rowsByCode(columns));
  }

  /** Says that short lists were left out, if they were. */
  static String onLongLists(CodeCosts costs) {
    long least = costs.overall().minLength();
    return least == 1 ? "" : " in lists of " + count(least) + " or more";
  }

  /** The orders of the documents side by side; nothing if only one was measured. */
  static List<Table> orders(Report report) {
    Collection<Findings> orders = report.orders().values();
    if (orders.size() == 1) {
      return List.of();
    }
    List<String> header = row("order", report.orders().keySet(), name -> name);
    List<List<String>> sizes =
        FORMATS.stream()
            .map(f -> row(f.label(), orders, order -> decimal(order.total().bitsPerPosting(f))))
            .toList();
    Table files = new Table("Bits a posting by document order (real files)", header, sizes);
    CodeCosts costs = report.original().codes();
    if (costs == null) {
      return List.of(files);
    }
    List<SequencedMap<String, Double>> gaps =
        orders.stream()
            .map(order -> Objects.requireNonNull(order.codes()).overall().bitsOf(Symbol.GAP))
            .toList();
    String title = "Bits for each gap" + onLongLists(costs) + " by document order (computed)";
    return List.of(files, new Table(title, header, rowsByCode(gaps)));
  }

  private static List<List<String>> rowsByCode(List<SequencedMap<String, Double>> columns) {
    return columns.getFirst().keySet().stream()
        .map(code -> row(code, columns, bits -> decimal(bits.getOrDefault(code, Double.NaN))))
        .toList();
  }

  static Table queries(QueryTimes times) {
    String title =
        "Microseconds for each query (%s run, %s without hits; both formats gave the same hits)"
            .formatted(count(times.queries()), count(times.withoutHits()));
    return new Table(
        title,
        List.of("", Format.LUCENE.label(), Format.ELIAS.label(), "ratio"),
        List.of(
            timeRow("top 10", times.lucene().top10(), times.elias().top10()),
            timeRow("count", times.lucene().count(), times.elias().count())));
  }

  private static List<String> timeRow(String label, double lucene, double elias) {
    return List.of(label, decimal(lucene), decimal(elias), decimal(elias / lucene));
  }

  private static <T> List<String> row(
      String label, Collection<T> columns, Function<T, String> cell) {
    List<String> row = new ArrayList<>(List.of(label));
    columns.stream().map(cell).forEach(row::add);
    return row;
  }
}
