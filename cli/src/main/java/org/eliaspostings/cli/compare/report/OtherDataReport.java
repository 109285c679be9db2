package org.eliaspostings.cli.compare.report;

import static org.eliaspostings.cli.compare.report.Figures.count;
import static org.eliaspostings.cli.compare.report.Figures.percent;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eliaspostings.cli.compare.input.Source.IndexFacts;
import org.eliaspostings.cli.compare.report.Report.Findings;
import org.eliaspostings.cli.compare.size.DataKind;
import org.eliaspostings.cli.compare.size.DocValuesSizes;
import org.eliaspostings.cli.compare.size.Format;
import org.eliaspostings.cli.compare.size.KindBytes;
import org.eliaspostings.cli.compare.size.OrderEffect;
import org.eliaspostings.cli.compare.size.Sizes;

/** What every kind of report says of the data beside the postings. */
@SuppressWarnings("BadInstanceof") // Each pattern names a part that may be null, where it is not.
final class OtherDataReport {
  private static final String LUCENE = "Lucene90";
  private static final String ELIAS = Format.ELIAS.label();

  /** Takes a figure for the CSV table. */
  interface Rows {
    void add(String order, String subject, String measure, Number value) throws IOException;
  }

  private OtherDataReport() {}

  /** The tables that go with the findings for one order. */
  static List<Table> tables(Report report, Findings findings) {
    List<Table> tables = new ArrayList<>();
    if (findings.equals(report.original())) {
      if (report.other().kinds() instanceof KindBytes kinds) {
        tables.add(kinds(kinds));
      }
      if (report.other().docValues() instanceof DocValuesSizes docValues) {
        tables.add(docValues(docValues, findings.total().sizes()));
      }
    } else if (findings.equals(report.reordered())
        && report.other().order() instanceof OrderEffect order) {
      tables.add(order(order));
    }
    return tables;
  }

  /** The sentences that follow the verdict on one order's postings. */
  static List<String> verdicts(Report report, Findings findings) {
    if (findings.equals(report.original())
        && report.other().docValues() instanceof DocValuesSizes docValues) {
      return List.of(withDocValues(report, docValues));
    }
    if (findings.equals(report.reordered())
        && report.other().order() instanceof OrderEffect order) {
      return List.of(orderVerdict(report, findings, order));
    }
    return List.of();
  }

  private static Table kinds(KindBytes kinds) {
    List<List<String>> rows = new ArrayList<>();
    for (DataKind kind : DataKind.values()) {
      long bytes = kinds.bytes(kind);
      if (bytes > 0) {
        rows.add(List.of(kind.label(), count(bytes), percent((double) bytes / kinds.total())));
      }
    }
    rows.add(List.of("total", count(kinds.total()), percent(1)));
    return new Table("The whole index as it is (real files)", List.of("", "bytes", "share"), rows);
  }

  private static Table docValues(DocValuesSizes docValues, Sizes postings) {
    long lucene = postings.bytes(Format.LUCENE);
    long elias = postings.bytes(Format.ELIAS);
    return new Table(
        "With the sorted doc values of %s, %d sharing the postings' dictionary (real files)"
            .formatted(count(docValues.fields().size(), "field"), docValues.sharing().size()),
        List.of("", "Lucene", ELIAS, "saving"),
        List.of(
            saving("postings", lucene, elias),
            saving("doc values", docValues.lucene(), docValues.elias()),
            saving("together", lucene + docValues.lucene(), elias + docValues.elias())));
  }

  private static List<String> saving(String label, long before, long after) {
    return List.of(label, count(before), count(after), percent(1 - (double) after / before));
  }

  private static Table order(OrderEffect order) {
    List<List<String>> rows = new ArrayList<>();
    for (DataKind kind : OrderEffect.KINDS) {
      if (order.original().bytes(kind) > 0) {
        rows.add(ratio(kind.label(), order.original().bytes(kind), order.reordered().bytes(kind)));
      }
    }
    rows.add(
        ratio("total", OrderEffect.total(order.original()), OrderEffect.total(order.reordered())));
    return new Table(
        "The rest of the index in each order (real files, both written anew)",
        List.of("", "original", "reordered", "ratio"),
        rows);
  }

  private static List<String> ratio(String label, long before, long after) {
    return List.of(label, count(before), count(after), Figures.decimal((double) after / before));
  }

  private static String withDocValues(Report report, DocValuesSizes docValues) {
    Sizes postings = report.original().total().sizes();
    long saved = savedTogether(report, docValues);
    String verdict =
        "With sorted doc values too, it is "
            + Tables.change(saved, postings.bytes(Format.LUCENE) + docValues.lucene());
    return report.index() instanceof IndexFacts index
        ? verdict
            + ": "
            + percent((double) Math.abs(saved) / index.bytes())
            + " of the whole index."
        : verdict + ".";
  }

  private static long savedTogether(Report report, DocValuesSizes docValues) {
    return report.original().total().sizes().bytesSaved(Format.ELIAS) + docValues.bytesSaved();
  }

  private static String orderVerdict(Report report, Findings reordered, OrderEffect order) {
    long rest = OrderEffect.total(order.original());
    long restSaved = rest - OrderEffect.total(order.reordered());
    long postings = report.original().total().sizes().bytes(Format.ELIAS);
    long postingsSaved = postings - reordered.total().sizes().bytes(Format.ELIAS);
    String verdict =
        "The order makes the rest of the index %s, and the rest and Elias104 together %s."
            .formatted(
                Tables.change(restSaved, rest),
                Tables.change(restSaved + postingsSaved, rest + postings));
    return order.notMeasured().isEmpty()
        ? verdict
        : verdict + " Not measured: " + String.join(", ", order.notMeasured()) + ".";
  }

  /** Adds to the root of the JSON report, once its other keys are there. */
  static void put(ObjectNode root, Report report) {
    if (report.other().kinds() instanceof KindBytes kinds) {
      ObjectNode node = root.withObjectProperty("index").putObject("kinds");
      for (DataKind kind : DataKind.values()) {
        node.put(kind.key(), kinds.bytes(kind));
      }
    }
    if (report.other().docValues() instanceof DocValuesSizes docValues) {
      ObjectNode node = root.putObject("docValues");
      docValues.fields().forEach(node.putArray("fields")::add);
      docValues.sharing().forEach(node.putArray("sharing")::add);
      ObjectNode formats = node.putObject("formats");
      formats.putObject(LUCENE).put("bytes", docValues.lucene());
      ObjectNode elias = formats.putObject(ELIAS).put("bytes", docValues.elias());
      elias.put("saving", (double) docValues.bytesSaved() / docValues.lucene());
      if (report.index() instanceof IndexFacts index) {
        elias.put("savingOfIndex", (double) docValues.bytesSaved() / index.bytes());
      }
    }
    if (report.other().order() instanceof OrderEffect order) {
      ObjectNode node = root.withObjectProperty("reordered").putObject("rest");
      for (DataKind kind : OrderEffect.KINDS) {
        node.putObject(kind.key())
            .put("original", order.original().bytes(kind))
            .put("reordered", order.reordered().bytes(kind));
      }
      order.notMeasured().forEach(node.putArray("notMeasured")::add);
    }
  }

  static void write(Report report, Rows rows) throws IOException {
    if (report.other().kinds() instanceof KindBytes kinds) {
      for (DataKind kind : DataKind.values()) {
        rows.add("original", "index", "bytes." + kind.key(), kinds.bytes(kind));
      }
    }
    if (report.other().docValues() instanceof DocValuesSizes docValues) {
      rows.add("original", LUCENE, "docValuesBytes", docValues.lucene());
      rows.add("original", ELIAS, "docValuesBytes", docValues.elias());
    }
    if (report.other().order() instanceof OrderEffect order) {
      for (DataKind kind : OrderEffect.KINDS) {
        rows.add("original", "rest", "bytes." + kind.key(), order.original().bytes(kind));
        rows.add("reordered", "rest", "bytes." + kind.key(), order.reordered().bytes(kind));
      }
    }
  }
}
