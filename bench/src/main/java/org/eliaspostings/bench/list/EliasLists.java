package org.eliaspostings.bench.list;

import it.unimi.dsi.fastutil.ints.IntIterator;
import java.util.Arrays;
import org.eliaspostings.list.PostingCursor;
import org.eliaspostings.list.PostingList;

/** Our side. */
final class EliasLists implements CompressedLists {
  private final PostingList[] lists;

  EliasLists(ListSet set) {
    lists = set.lists().stream().map(PostingList::of).toArray(PostingList[]::new);
  }

  long bytes() {
    return Arrays.stream(lists).mapToLong(PostingList::serializedSize).sum();
  }

  /** Returns a list that has had every page searched, which is when it takes most heap. */
  static PostingList searched(int[] ids) {
    PostingList list = PostingList.of(ids);
    if (!Arrays.stream(ids).allMatch(list::contains)) {
      throw new IllegalStateException("a list has lost an ID");
    }
    return list;
  }

  @Override
  public int build(int[] ids) {
    return PostingList.of(ids).size();
  }

  @Override
  public int[] decode(int list) {
    return lists[list].toArray();
  }

  @Override
  public long advance(int list, int[] targets) {
    PostingCursor cursor = lists[list].cursor();
    long sum = 0;
    for (int target : targets) {
      sum += cursor.advance(target);
    }
    return sum;
  }

  @Override
  public long iterate(int list) {
    long sum = 0;
    for (IntIterator ids = lists[list].iterator(); ids.hasNext(); ) {
      sum += ids.nextInt();
    }
    return sum;
  }

  @Override
  public long forEach(int list) {
    long[] sum = {0};
    lists[list].forEach((int id) -> sum[0] += id);
    return sum[0];
  }

  @Override
  public long iterateDown(int list) {
    long sum = 0;
    for (IntIterator ids = lists[list].descendingIterator(); ids.hasNext(); ) {
      sum += ids.nextInt();
    }
    return sum;
  }

  @Override
  public long contains(int list, int[] ids) {
    long sum = 0;
    for (int id : ids) {
      sum += lists[list].contains(id) ? 1 : 0;
    }
    return sum;
  }

  @Override
  public long floor(int list, int[] ids) {
    long sum = 0;
    for (int id : ids) {
      sum += lists[list].floor(id);
    }
    return sum;
  }

  @Override
  public long rank(int list, int[] ids) {
    long sum = 0;
    for (int id : ids) {
      sum += lists[list].rank(id);
    }
    return sum;
  }

  @Override
  public int intersect(int list, int other) {
    return PostingList.intersection(lists[list], lists[other]).size();
  }

  @Override
  public int intersectionSize(int list, int other) {
    return PostingList.intersectionSize(lists[list], lists[other]);
  }

  @Override
  public int unite(int list, int other) {
    return PostingList.union(lists[list], lists[other]).size();
  }

  @Override
  public int uniteAll() {
    return PostingList.union(lists).size();
  }

  @Override
  public int subtract(int list, int other) {
    return PostingList.difference(lists[list], lists[other]).size();
  }

  @Override
  public int symmetricDifference(int list, int other) {
    return PostingList.symmetricDifference(lists[list], lists[other]).size();
  }
}
