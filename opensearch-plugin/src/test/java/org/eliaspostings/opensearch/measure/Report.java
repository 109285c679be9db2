package org.eliaspostings.opensearch.measure;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eliaspostings.opensearch.measure.MeasuredIndex.Size;
import org.eliaspostings.opensearch.measure.MeasuredIndex.Time;

/**
 * The result of a {@link Comparison}.
 *
 * @param sizes by codec, the default first
 * @param fields empty for text
 * @param unwrapped the counts again, with search.low_level_cancellation off; empty for records
 */
record Report(
    String decoder,
    List<Size> sizes,
    List<FieldSize> fields,
    List<Row> times,
    List<Row> unwrapped) {
  record Row(String label, Time stock, Time elias) {}

  String markdown() {
    return Stream.of(
            sizeTable(),
            fieldTable(),
            timeTable("time of `elias` over `default`", times),
            timeTable("with `search.low_level_cancellation` off", unwrapped),
            "Both codecs gave the same answers. Decoder: " + decoder + ".\n")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private String sizeTable() {
    StringBuilder table = new StringBuilder();
    table.append("| codec | postings, bytes | over default | doc values, bytes | over default ");
    table.append("| shard, bytes | over default |\n|---|--:|--:|--:|--:|--:|--:|\n");
    Size base = sizes.getFirst();
    for (Size size : sizes) {
      table.append("| `" + size.codec() + "` |");
      table.append(bytesAndRatio(size.postings(), base.postings()));
      table.append(bytesAndRatio(size.docValues(), base.docValues()));
      table.append(bytesAndRatio(size.shard(), base.shard())).append('\n');
    }
    return table.toString();
  }

  private String fieldTable() {
    StringBuilder table = new StringBuilder();
    table.append("| postings of | `default`, bytes | `elias`, bytes | over default |\n");
    table.append("|---|--:|--:|--:|\n");
    for (FieldSize field : fields) {
      table.append(format("| `%s` | %,d |", field.name(), field.stock()));
      table.append(bytesAndRatio(field.elias(), field.stock())).append('\n');
    }
    return fields.isEmpty() ? "" : table.toString();
  }

  private static String bytesAndRatio(long bytes, long base) {
    return format(" %,d | %.3f |", bytes, (double) bytes / base);
  }

  static String timeTable(String title, List<Row> rows) {
    if (rows.isEmpty()) {
      return "";
    }
    StringBuilder table = new StringBuilder();
    table.append("| " + title + " | query phase | whole search | `default`'s query phase, ms |\n");
    table.append("|---|--:|--:|--:|\n");
    double queryProduct = 1;
    double totalProduct = 1;
    for (Row row : rows) {
      double query = row.elias.queryMillis() / row.stock.queryMillis();
      double total = row.elias.totalMillis() / row.stock.totalMillis();
      table.append(timeRow(row.label, query, total));
      table.append(format(" %,.0f |\n", row.stock.queryMillis()));
      queryProduct *= query;
      totalProduct *= total;
    }
    double root = 1.0 / rows.size();
    return table
        + timeRow("geometric mean", Math.pow(queryProduct, root), Math.pow(totalProduct, root))
        + " |\n";
  }

  private static String timeRow(String label, double query, double total) {
    return format("| %s | %.2f | %.2f |", label, query, total);
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
