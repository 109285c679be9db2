package org.eliaspostings.bench.list;

/**
 * A set of lists, by their numbers, as one side of the comparison holds them. A call that makes a
 * list builds it in compressed form and returns its size; the others return a sum of their answers.
 */
interface CompressedLists {
  /** Compresses IDs. */
  int build(int[] ids);

  /** Returns all the IDs in a new array. */
  int[] decode(int list);

  long iterate(int list);

  long forEach(int list);

  long iterateDown(int list);

  /** Advances a new cursor to each target. */
  long advance(int list, int[] targets);

  long contains(int list, int[] ids);

  long floor(int list, int[] ids);

  long rank(int list, int[] ids);

  int intersect(int list, int other);

  int intersectionSize(int list, int other);

  int unite(int list, int other);

  int uniteAll();

  int subtract(int list, int other);

  int symmetricDifference(int list, int other);
}
