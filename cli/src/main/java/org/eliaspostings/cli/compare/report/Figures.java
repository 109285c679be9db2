package org.eliaspostings.cli.compare.report;

import java.util.Locale;
import org.eliaspostings.cli.compare.bits.CodeCosts;

/** Spells numbers for people, the same in every locale. */
final class Figures {
  static final String OUT_OF_RANGE = "out of range";

  private Figures() {}

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  static String decimal(double value) {
    return Double.isNaN(value) ? OUT_OF_RANGE : String.format(Locale.ROOT, "%,.2f", value);
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  /** The lengths of a class of lists, as in "10-99" and "10k-100k". */
  static String lengths(CodeCosts.Lists lists) {
    long end = lists.maxLength() < 1000 ? lists.maxLength() : lists.maxLength() + 1;
    return brief((double) lists.minLength()) + "-" + brief((double) end);
  }

  /** A short form for an axis, as in "2.5M". */
  static String brief(double value) {
    int thousands = Math.clamp((long) Math.log10(Math.max(value, 1)) / 3, 0, 4);
    String digits = String.format(Locale.ROOT, "%.2f", value / Math.pow(1000, thousands));
    return digits.replaceFirst("\\.?0*$", "") + " kMGT".substring(thousands, thousands + 1).strip();
  }
}
