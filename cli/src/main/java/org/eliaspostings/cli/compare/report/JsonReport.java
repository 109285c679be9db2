package org.eliaspostings.cli.compare.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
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

/**
 * Prints a report as one JSON object. Scripts rely on its keys, which docs/experiments.md lists.
 */
public final class JsonReport {
  private JsonReport() {}

  /** Prints the report. */
  public static void write(Report report, PrintWriter out) throws JsonProcessingException {
    ObjectMapper json = new ObjectMapper();
    ObjectNode root =
        json.createObjectNode()
            .put("input", report.input())
            .put("kind", report.kindName())
            .put("decoder", report.decoder())
            .put("documents", report.documents());
    root.putPOJO("versions", report.setup().versions());
    root.putPOJO("options", report.setup().options());
    IndexFacts index = report.index();
    if (index != null) {
      root.putObject("index")
          .put("bytes", index.bytes())
          .put("segments", index.segments())
          .put("deletedDocuments", index.deletedDocuments());
    }
    put(root, report.original(), index);
    Findings reordered = report.reordered();
    if (reordered != null) {
      put(root.putObject("reordered"), reordered, index);
    }
    Findings shuffled = report.shuffled();
    if (shuffled != null) {
      put(root.putObject("shuffled"), shuffled, index);
    }
    OtherDataReport.put(root, report);
    out.println(json.writerWithDefaultPrettyPrinter().writeValueAsString(root));
  }

  private static void put(ObjectNode node, Findings findings, @Nullable IndexFacts index) {
    put(node, findings.total(), index);
    ObjectNode fields = node.putObject("fields");
    findings.fields().forEach((name, field) -> put(fields.putObject(name), field, index));
    CodeCosts codes = findings.codes();
    if (codes != null) {
      put(node.putObject("codes"), codes);
    }
    QueryTimes times = findings.queries();
    if (times != null) {
      put(node.putObject("queries"), times);
    }
  }

  private static void put(ObjectNode node, QueryTimes times) {
    node.put("count", times.queries()).put("withoutHits", times.withoutHits());
    put(node, times.lucene(), times.elias());
    ArrayNode each = node.putArray("each");
    for (QueryTimes.Timed one : times.each()) {
      ObjectNode entry =
          each.addObject()
              .put("line", one.line())
              .put("query", one.query())
              .put("hits", one.hits());
      put(entry, one.lucene(), one.elias());
    }
  }

  private static void put(ObjectNode node, QueryTimes.Micros lucene, QueryTimes.Micros elias) {
    ObjectNode formats = node.putObject("formats");
    put(formats.putObject(Format.LUCENE.label()), lucene);
    put(formats.putObject(Format.ELIAS.label()), elias);
  }

  private static void put(ObjectNode node, Footprint footprint, @Nullable IndexFacts index) {
    Sizes sizes = footprint.sizes();
    node.put("postings", footprint.postings()).put("positions", footprint.positions());
    ObjectNode formats = node.putObject("formats");
    for (Format format : Format.values()) {
      ObjectNode entry =
          formats
              .putObject(format.label())
              .put("bytes", sizes.bytes(format))
              .put("bitsPerPosting", footprint.bitsPerPosting(format))
              .put("saving", sizes.saving(format));
      if (index != null) {
        entry.put("savingOfIndex", (double) sizes.bytesSaved(format) / index.bytes());
      }
      ObjectNode parts = entry.putObject("parts");
      for (Part part : Part.values()) {
        parts.put(part.key(), sizes.bytes(format, part));
      }
    }
  }

  private static void put(ObjectNode node, CodeCosts costs) {
    node.put("basis", "computed").put("minListLength", costs.overall().minLength());
    put(node, costs.overall());
    ArrayNode byLength = node.putArray("byListLength");
    for (CodeCosts.Lists lists : costs.byListLength()) {
      ObjectNode entry =
          byLength.addObject().put("min", lists.minLength()).put("max", lists.maxLength());
      put(entry, lists);
    }
    ArrayNode gaps = node.putArray("gapDistribution");
    for (int power = 0; power < costs.gapCounts().size(); power++) {
      gaps.addObject()
          .put("min", 1L << power)
          .put("max", (2L << power) - 1)
          .put("gaps", costs.gapCounts().get(power));
    }
  }

  private static void put(ObjectNode node, CodeCosts.Lists lists) {
    node.put("lists", lists.lists()).put("postings", lists.postings());
    ObjectNode byCode = node.putObject("bits");
    for (Symbol symbol : lists.bits().keySet()) {
      lists
          .bitsOf(symbol)
          .forEach(
              (code, bits) ->
                  byCode.withObjectProperty(code).put(symbol.key(), bits.isNaN() ? null : bits));
    }
  }

  private static void put(ObjectNode node, QueryTimes.Micros micros) {
    node.put("top10Micros", micros.top10()).put("countMicros", micros.count());
  }
}
