package org.eliaspostings.page;

/** The constants of the byte format. */
public final class Layout {
  /** The most values in a run, and the number of IDs in every page but a list's last. */
  public static final int PAGE_SIZE = 256;

  /** The number of pages in every group but a list's last. */
  public static final int GROUP_PAGES = 32;

  public static final int GROUP_SIZE = GROUP_PAGES * PAGE_SIZE;

  /** No run is longer: textbook gamma takes 63 bits for the largest value. */
  public static final int MAX_RUN_BYTES = PAGE_SIZE * Long.BYTES;

  /** Two runs, and room for what a caller puts before them. */
  public static final int MAX_PAGE_BYTES = 2 * MAX_RUN_BYTES + 32;

  /** The end of a list, above every ID. */
  public static final int END = Integer.MAX_VALUE;

  // A run's header is a gamma order, or one of the modes above the largest order.
  public static final int HEADER_BITS = 5;
  public static final int MAX_ORDER = 27;
  public static final int DELTA = 28;
  public static final int EQUAL = 29;
  public static final int UNARY = 30;
  public static final int SPARSE = 31;

  private Layout() {}
}
