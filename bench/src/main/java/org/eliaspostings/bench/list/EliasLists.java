package org.eliaspostings.bench.list;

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
  public int intersect(int list, int other) {
    return PostingList.intersection(lists[list], lists[other]).size();
  }
}
