package org.eliaspostings.bench.list;

/** A set of lists, by their numbers, as one side of the comparison holds them. */
interface CompressedLists {
  /** Returns all the IDs in a new array. */
  int[] decode(int list);

  /** Advances a new cursor to each target, and returns the sum of the IDs that it stops at. */
  long advance(int list, int[] targets);

  /** Builds the intersection as a compressed list, and returns its size. */
  int intersect(int list, int other);
}
