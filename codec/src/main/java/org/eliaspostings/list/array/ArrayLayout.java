package org.eliaspostings.list.array;

/** The constants of an array's byte format. */
public final class ArrayLayout {
  /** The format version that this release writes, and the newest that it reads. */
  public static final int VERSION = 1;

  static final int BLOCK_LISTS = Long.SIZE;
  static final int SECTION_BLOCKS = 1024;

  /** No pooled list has more IDs. */
  static final int MAX_POOLED = 32;

  /** No list in an array is longer, so that one buffer can always hold it. */
  static final int MAX_LIST_BYTES = 1 << 30;

  /** An entry of the directory has the width of its table's entries, less one, in its low bits. */
  static final int ENTRY_WIDTH_BITS = 3;

  // The lengths of a block's fields, in bits.
  static final int MODE_BITS = 2;
  static final int WIDTH_BITS = 5;
  static final int DISTANCE_WIDTH_BITS = 6;
  static final int GAP_COUNT_BITS = 11;
  static final int ZEROS_BITS = 16;

  // A mask has a bit for each list of a block. Its mode says that it has none, all, or is stored.
  static final int MASK_NONE = 0;
  static final int MASK_ALL = 1;
  static final int MASK_STORED = 2;

  private ArrayLayout() {}
}
