package org.eliaspostings.cli.ids;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.eliaspostings.cli.ids.IdText.Totals;
import org.eliaspostings.cli.table.Row;
import org.eliaspostings.cli.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Tells a spreadsheet's totals and subtotals from data. There are three signs, and it takes the
 * first and one more: a label, a value that is the sum of those above, and an empty cell in a
 * column that had none.
 */
final class TotalRows {
  private static final int MAX_LABEL_LENGTH = 60;
  private static final Set<String> LABELS =
      Set.of(
          ("total totals grandtotal subtotal sum count average avg mean σ summe gesamtsumme"
                  + " zwischensumme ergebnis gesamtergebnis gesamt insgesamt totale totaal totalt"
                  + " totalgeneral totalgénéral somme suma summa soma razem celkem итого всего"
                  + " 合計 合计 总计 総計 합계")
              .split(" "));

  /** "East Total" may be a label, but so may "Total Recall". */
  private static final Pattern PHRASE = Pattern.compile(".*\\b(sub)?totals?\\b.*");

  private final IdSink sink;
  private final @Nullable Totals choice;
  private final int column;
  private long sumAtLastTotal;
  private long rows;

  /** Bit i is set while column i has had no empty cell. */
  private long alwaysFilled = -1;

  /** A row with too few signs, which is data if ordinary rows follow it. */
  private @Nullable Row suspect;

  TotalRows(IdSink sink, @Nullable Totals choice, int column) {
    this.sink = sink;
    this.choice = choice;
    this.column = column;
  }

  /** Whether to leave out a row, whose cell in the column of IDs is not blank. */
  boolean isTotal(Row row) {
    if (choice == Totals.KEEP) {
      return false;
    }
    long filled = filledCells(row);
    String label = label(row);
    boolean isLabelled = isLabel(label);
    boolean mayBeLabelled =
        isLabelled || (label.contains("total") && PHRASE.matcher(label).matches());
    boolean hasGap = rows > 0 && (alwaysFilled & ~filled) != 0;
    long value = Cells.wholeNumber(row.cell(column));
    boolean isSum = rows > 0 && (value == sink.sum() || value == sink.sum() - sumAtLastTotal);
    boolean isDropped = choice == Totals.DROP;
    if ((mayBeLabelled && (isSum || value < 0)) || (isLabelled && (hasGap || isDropped))) {
      note(row, "left out %s as a totals row; --totals keep takes it as data");
      sumAtLastTotal = sink.sum();
      return true;
    }
    if (suspect != null && !isLabelled) {
      if (isLabel(label(suspect))) {
        note(suspect, "took %s as data; --totals drop leaves it out");
      }
      suspect = null;
    }
    if (suspect == null && (isLabelled || (isSum && hasGap && rows > 1 && !isDropped))) {
      suspect = row;
    }
    alwaysFilled &= filled;
    rows++;
    return false;
  }

  /** Call after the last row. */
  void refuseIfUnsure() {
    if (suspect != null) {
      throw sink.fault(
          suspect.line(),
          quote(suspect) + " may be a totals row; give --totals drop or --totals keep");
    }
  }

  /** The first cell that is not blank, or the second if the IDs come first, in lower case. */
  private String label(Row row) {
    for (int i = 0; i < row.cells().size(); i++) {
      String cell = row.cell(i);
      if (!Row.isBlank(cell) && (i != column || Cells.wholeNumber(cell) < 0)) {
        return cell.length() <= MAX_LABEL_LENGTH ? cell.toLowerCase(Locale.ROOT) : "";
      }
    }
    return "";
  }

  private static boolean isLabel(String cell) {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isLetterOrDigit(cell.charAt(i))) {
        word.append(cell.charAt(i));
      }
    }
    return LABELS.contains(word.toString());
  }

  private static long filledCells(Row row) {
    long filled = 0;
    for (int i = 0; i < Math.min(Long.SIZE, row.cells().size()); i++) {
      filled |= Row.isBlank(row.cell(i)) ? 0 : 1L << i;
    }
    return filled;
  }

  private void note(Row row, String format) {
    sink.notes().add(sink.file(), row.line(), format.replace("%s", quote(row)));
  }

  private static String quote(Row row) {
    return Table.quote(String.join(",", row.cells()));
  }
}
