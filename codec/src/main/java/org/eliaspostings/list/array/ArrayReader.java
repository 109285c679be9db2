package org.eliaspostings.list.array;

import static org.eliaspostings.list.array.ArrayLayout.BLOCK_LISTS;

import java.util.function.Function;
import org.eliaspostings.list.format.StoredList;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/** Reads an array's lists in order, from any one on. It is for one thread. */
public final class ArrayReader {
  private final StoredArray array;
  private final Function<CorruptPageException, RuntimeException> report;
  private @Nullable ApartLists apart;
  private int index;

  /** The next list's block, with its cursor in place; or null if that must be opened. */
  private @Nullable Block block;

  /**
   * Starts before a list.
   *
   * @param report makes what a query on a long list throws when it meets a bad page
   */
  public ArrayReader(
      StoredArray array, int index, Function<CorruptPageException, RuntimeException> report) {
    this.array = array;
    this.index = index;
    this.report = report;
  }

  public boolean hasNext() {
    return index < array.size();
  }

  /** Returns the next list, or null if it is empty. After an exception it tries the same again. */
  public @Nullable StoredList next() {
    int list = index % BLOCK_LISTS;
    Block current = block;
    if (current == null || list == 0) {
      current = array.block(index / BLOCK_LISTS);
      current.seekPooled(list);
      block = current;
    }
    StoredList result = null;
    if (current.isApart(list)) {
      result = apart().open(current, list, report);
    } else if (!current.isEmpty(list)) {
      result = nextPooled(current, list);
    }
    index++;
    return result;
  }

  private StoredList nextPooled(Block current, int list) {
    try {
      return current.nextPooled(list);
    } catch (CorruptPageException e) {
      block = null;
      throw e;
    }
  }

  private ApartLists apart() {
    if (apart == null) {
      apart = new ApartLists();
    }
    return apart;
  }
}
