package org.eliaspostings.list;

import static org.eliaspostings.list.PostingCursor.END;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/** Unions and intersections that add up each ID's freqs. */
final class FreqSums {
  private FreqSums() {}

  /** The cursor with the lowest ID runs until it reaches the second lowest. */
  static PostingList ofUnion(PostingList[] lists) {
    PostingCursor[] cursors = cursors(lists);
    LongHeapPriorityQueue queue = new LongHeapPriorityQueue(cursors.length);
    for (int i = 0; i < cursors.length; i++) {
      queue.enqueue(entry(cursors[i].next(), i));
    }
    PostingListBuilder result = PostingList.builder();
    long sum = 0;
    while (lowestId(queue) != END) {
      int lowest = (int) queue.dequeueLong();
      PostingCursor cursor = cursors[lowest];
      int bound = lowestId(queue);
      int id = cursor.id();
      for (; id < bound; id = cursor.next()) {
        add(result, id, sum + cursor.freq());
        sum = 0;
      }
      // An ID that another cursor is at too is left to that one, with the sum so far.
      if (id == bound && id != END) {
        sum += cursor.freq();
        id = cursor.next();
      }
      queue.enqueue(entry(id, lowest));
    }
    return result.build();
  }

  static PostingList ofIntersection(PostingList[] lists) {
    IdBlocks shared = Intersection.of(lists);
    PostingCursor[] cursors = cursors(lists);
    PostingListBuilder result = PostingList.builder();
    while (shared.next()) {
      for (int slot = shared.from; slot < shared.to; slot++) {
        long sum = 0;
        for (PostingCursor cursor : cursors) {
          cursor.advance(shared.ids[slot]);
          sum += cursor.freq();
        }
        add(result, shared.ids[slot], sum);
      }
    }
    return result.build();
  }

  private static void add(PostingListBuilder result, int id, long sum) {
    if (sum > Integer.MAX_VALUE) {
      throw new ArithmeticException(
          "the freqs of ID " + id + " add up to " + sum + ", above " + Integer.MAX_VALUE);
    }
    result.add(id, (int) sum);
  }

  private static PostingCursor[] cursors(PostingList[] lists) {
    return Arrays.stream(lists).map(PostingList::cursor).toArray(PostingCursor[]::new);
  }

  private static long entry(int id, int cursor) {
    return (long) id << Integer.SIZE | cursor;
  }

  private static int lowestId(LongHeapPriorityQueue queue) {
    return queue.isEmpty() ? END : (int) (queue.firstLong() >>> Integer.SIZE);
  }
}
