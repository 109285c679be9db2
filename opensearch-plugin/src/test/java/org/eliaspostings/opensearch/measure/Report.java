package org.eliaspostings.opensearch.measure;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eliaspostings.opensearch.measure.MeasuredIndex.Size;
import org.eliaspostings.opensearch.measure.MeasuredIndex.Time;

/**
 * The result of a {@link Comparison}.
 *
 * @param sizes by codec, the default first
 */
record Report(
    String decoder, List<Size> sizes, Map<QueryClass, Time> stock, Map<QueryClass, Time> elias) {

  String markdown() {
    return sizeTable()
        + "\n"
        + timeTable()
        + "\nBoth codecs gave the same hits and scores. Decoder: "
        + decoder
        + ".\n";
  }

  private String sizeTable() {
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

  private String timeTable() {
    StringBuilder table = new StringBuilder();
    table.append("| time of `elias` over `default` | query phase | whole search |\n");
    table.append("|---|--:|--:|\n");
    double queryProduct = 1;
    double totalProduct = 1;
    for (QueryClass kind : stock.keySet()) {
      double query = elias.get(kind).queryMillis() / stock.get(kind).queryMillis();
      double total = elias.get(kind).totalMillis() / stock.get(kind).totalMillis();
      table.append(timeRow(kind.label, query, total));
      queryProduct *= query;
      totalProduct *= total;
    }
    double root = 1.0 / stock.size();
    return table
        + timeRow("geometric mean", Math.pow(queryProduct, root), Math.pow(totalProduct, root));
  }

  private static String timeRow(String label, double query, double total) {
    return format("| %s | %.2f | %.2f |\n", label, query, total);
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
