package org.eliaspostings.list.array;

import static org.eliaspostings.list.array.ArrayLayout.BLOCK_LISTS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eliaspostings.page.Layout;

/**
 * How an array's lists are stored.
 *
 * @param kinds the empty, the pooled, the short and the long lists, in that order
 */
public record ArrayDescription(int listsWithFreqs, int longestList, List<Kind> kinds) {
  /**
   * The lists that are stored in one way.
   *
   * @param bytes for the pooled lists, all of the blocks
   */
  public record Kind(String name, int lists, long ids, long bytes) {}

  private static final List<String> NAMES = List.of("empty", "pooled", "short", "long");
  private static final int EMPTY = 0;
  private static final int POOLED = 1;
  private static final int SHORT = 2;
  private static final int LONG = 3;

  /** Describes a file that is known to hold a valid array. */
  public static ArrayDescription of(Path file) throws IOException {
    StoredArray array = StoredArray.map(file);
    int[] lists = new int[NAMES.size()];
    long[] ids = new long[NAMES.size()];
    long[] bytes = new long[NAMES.size()];
    int withFreqs = 0;
    int longest = 0;
    for (long first = 0; first < array.size(); first += BLOCK_LISTS) {
      Block block = array.block((int) (first / BLOCK_LISTS));
      bytes[POOLED] += block.byteLength();
      for (int list = 0; list < Math.min(BLOCK_LISTS, array.size() - first); list++) {
        int size = block.size(list);
        int kind = size == 0 ? EMPTY : POOLED;
        if (block.isApart(list)) {
          kind = size <= Layout.PAGE_SIZE ? SHORT : LONG;
          bytes[kind] += block.apartBytes(list).limit();
        }
        lists[kind]++;
        ids[kind] += size;
        withFreqs += block.hasFreqs(list) ? 1 : 0;
        longest = Math.max(longest, size);
      }
    }
    List<Kind> kinds =
        List.of(EMPTY, POOLED, SHORT, LONG).stream()
            .map(kind -> new Kind(NAMES.get(kind), lists[kind], ids[kind], bytes[kind]))
            .toList();
    return new ArrayDescription(withFreqs, longest, kinds);
  }
}
