package org.eliaspostings.cli.table;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row that is not blank.
 *
 * @param line where it starts, from 1
 * @param cells its cells, without the spaces and quotes around them
 * @param followsRule whether a drawn line stands right above it
 */
public record Row(long line, List<String> cells, boolean followsRule) {
  /** Any white space, the invisible characters that pasting brings along, and DOS's end of file. */
  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200b || c == 0x1a;
  }

  /** Whether a text holds only spaces and stray NULs. */
  public static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != 0 && !isSpace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** The cell at an index from 0, which is empty beyond the row's end. */
  public String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** The number of cells up to the last that is not blank. */
  public int width() {
    int width = cells.size();
    while (width > 0 && isBlank(cells.get(width - 1))) {
      width--;
    }
    return width;
  }

  int filled() {
    return (int) cells.stream().filter(cell -> !isBlank(cell)).count();
  }

  /** The cells that are this name exactly or, failing those, in another case or spacing. */
  List<Integer> find(String name) {
    List<Integer> exact =
        IntStream.range(0, cells.size()).filter(i -> cells.get(i).equals(name)).boxed().toList();
    if (!exact.isEmpty()) {
      return exact;
    }
    String wanted = plain(name);
    return IntStream.range(0, cells.size())
        .filter(i -> plain(cells.get(i)).equalsIgnoreCase(wanted) || (i == 0 && isMarked(wanted)))
        .boxed()
        .toList();
  }

  /** Whether the first cell is this name behind a comment's mark, as in "# id,freq". */
  private boolean isMarked(String name) {
    return plain(cell(0).replaceFirst("^([#%]+|//|--)\\s*(\\w+:)?", "")).equalsIgnoreCase(name);
  }

  private static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .replaceAll("[\\s\\x00\\u200b\"'“”‘’]+", " ")
        .strip();
  }
}
