package org.eliaspostings.lucene.terms;

/**
 * Where a search of a field starts: at the top node of an index with {@code height} levels; or, if
 * that is 0, at the field's only block, which has {@code blockBytes} bytes.
 */
record IndexRoot(int height, long start, int blockBytes) {
  /** Each level has at most half the entries of the one below, rounded up. */
  static final int MAX_HEIGHT = 64;
}
