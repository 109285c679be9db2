package org.eliaspostings.opensearch.measure;

import java.util.List;
import java.util.Locale;
import org.eliaspostings.opensearch.measure.MeasuredIndex.Size;
import org.eliaspostings.opensearch.measure.MeasuredIndex.Time;

/**
 * The result of a {@link Comparison}.
 *
 * @param sizes by codec, the default first
 * @param unwrapped the counts again, with search.low_level_cancellation off
 */
record Report(String decoder, List<Size> sizes, List<Row> times, List<Row> unwrapped) {
  record Row(QueryClass kind, Time stock, Time elias) {}

  String markdown() {
    return String.join(
        "\n",
        sizeTable(sizes),
        timeTable("time of `elias` over `default`", times),
        timeTable("with `search.low_level_cancellation` off", unwrapped),
        "Both codecs gave the same hits and scores. Decoder: " + decoder + ".\n");
  }

  static String sizeTable(List<Size> sizes) {
    StringBuilder table = new StringBuilder();
    table.append("| codec | postings, bytes | over default | shard, bytes | over default |\n");
    table.append("|---|--:|--:|--:|--:|\n");
    Size base = sizes.getFirst();
    for (Size size : sizes) {
      table.append(
          format(
              "| `%s` | %,d | %.3f | %,d | %.3f |\n",
              size.codec(),
              size.postings(),
              (double) size.postings() / base.postings(),
              size.shard(),
              (double) size.shard() / base.shard()));
    }
    return table.toString();
  }

  private static String timeTable(String title, List<Row> rows) {
    StringBuilder table = new StringBuilder();
    table.append("| " + title + " | query phase | whole search | `default`'s query phase, ms |\n");
    table.append("|---|--:|--:|--:|\n");
    double queryProduct = 1;
    double totalProduct = 1;
    for (Row row : rows) {
      double query = row.elias.queryMillis() / row.stock.queryMillis();
      double total = row.elias.totalMillis() / row.stock.totalMillis();
      table.append(timeRow(row.kind.label, query, total));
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

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
