package org.eliaspostings.cli.ids;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.eliaspostings.cli.table.Row;
import org.eliaspostings.cli.table.Table;
import org.eliaspostings.list.PostingList;

/** What a single value in a list or table means. */
final class Cells {
  static final int MAX_ID = PostingList.MAX_ID;

  /** The longest value, in characters. NumPy's 24 are the most that a real number has. */
  static final int MAX_LENGTH = 100;

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([,. '’_]\\d{3})+");
  private static final Pattern WRAPPING = Pattern.compile("^=?[\"'“‘ ]+|[\"'”’ ]+$");
  private static final Pattern NOT_A_NAME =
      Pattern.compile("(?i)[\\p{P}\\p{S}]*\\d.*|-?inf|nan?|null|none|#?n/a|#[a-z/0]+[!?]");

  private Cells() {}

  /** A cell without the spaces and quotes around it, and with plain digits and signs. */
  static String clean(CharSequence cell) {
    StringBuilder plain = new StringBuilder();
    Normalizer.normalize(cell, Normalizer.Form.NFKC)
        .chars()
        .forEach(c -> plain.append(Row.isSpace(c) || c == 0 ? ' ' : c == '−' ? '-' : (char) c));
    return WRAPPING.matcher(plain).replaceAll("");
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(clean(cell)).matches();
  }

  /** Whether a cell could start a title or name a column: no number, even a bad or missing one. */
  static boolean isName(String cell) {
    return !NOT_A_NAME.matcher(clean(cell)).matches();
  }

  /** Returns the ID that a cell spells, or throws with a message for the user. */
  static int parseId(CharSequence cell) {
    long value = plainDigits(cell);
    if (value >= 0 && value <= MAX_ID) {
      return (int) value;
    }
    if (cell.length() > MAX_LENGTH) {
      throw refusal(cell, "is longer than the limit of " + MAX_LENGTH + " characters for an ID");
    }
    String text = clean(cell);
    if (GROUPED.matcher(text).matches()) {
      throw refusal(text, "is ambiguous: thousands, a fraction, or several IDs? Save plain digits");
    }
    if (!NUMBER.matcher(text).matches()) {
      throw refusal(text, "is not a number");
    }
    return exactId(text);
  }

  /** The value of up to ten ASCII digits, or -1 for anything else. */
  static long plainDigits(CharSequence cell) {
    if (cell.isEmpty() || cell.length() > 10) {
      return -1;
    }
    long value = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c < '0' || c > '9') {
        return -1;
      }
      value = 10 * value + (c - '0');
    }
    return value;
  }

  /**
   * The number that a cell spells, or -1 if it would be refused as an ID for more than its size.
   */
  static long wholeNumber(String cell) {
    long digits = plainDigits(cell);
    if (digits >= 0 || cell.length() > MAX_LENGTH) {
      return digits;
    }
    String text = clean(cell);
    if (GROUPED.matcher(text).matches() || !NUMBER.matcher(text).matches()) {
      return -1;
    }
    BigDecimal number = new BigDecimal(text);
    try {
      return mayBeRounded(number) ? -1 : Math.max(-1, number.longValueExact());
    } catch (ArithmeticException fractionOrHuge) {
      return -1;
    }
  }

  /** R writes 100000 as 1e+05, but a spreadsheet's 1.23457E+09 has lost digits. */
  private static boolean mayBeRounded(BigDecimal number) {
    return number.scale() < 0 && number.precision() > 1;
  }

  private static int exactId(String text) {
    BigDecimal number = new BigDecimal(text);
    if (number.signum() < 0) {
      throw refusal(text, "is negative; IDs are from 0 to " + MAX_ID);
    }
    if (number.compareTo(BigDecimal.valueOf(MAX_ID)) > 0) {
      throw refusal(text, "is too large; IDs are from 0 to " + MAX_ID);
    }
    if (number.stripTrailingZeros().scale() > 0) {
      throw refusal(text, "is not a whole number");
    }
    if (mayBeRounded(number)) {
      throw refusal(text, "may have been rounded; save the IDs with all their digits");
    }
    return number.intValueExact();
  }

  private static NumberFormatException refusal(CharSequence cell, String why) {
    return new NumberFormatException(Table.quote(cell) + " " + why);
  }
}
