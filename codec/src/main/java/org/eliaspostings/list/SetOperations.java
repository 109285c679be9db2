package org.eliaspostings.list;

import static org.eliaspostings.list.PostingCursor.END;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.Comparator;

/** Intersection, union and difference, on cursors. */
final class SetOperations {
  private SetOperations() {}

  /** The shortest list proposes an ID, and a list that lacks it says where to try next. */
  static PostingList intersection(PostingList[] lists) {
    if (lists.length == 0) {
      throw new IllegalArgumentException("an intersection needs at least one list");
    }
    PostingList[] bySize = lists.clone();
    Arrays.sort(bySize, Comparator.comparingInt(PostingList::size));
    PostingCursor[] cursors = cursors(bySize);
    PostingCursor lead = cursors[0];
    PostingListBuilder result = PostingList.builder();
    for (int id = lead.next(); id != END; ) {
      int reached = id;
      for (int i = 1; i < cursors.length && reached == id; i++) {
        reached = cursors[i].advance(id);
      }
      if (reached == id) {
        result.add(id);
        id = lead.next();
      } else {
        id = lead.advance(reached);
      }
    }
    return result.build();
  }

  /** The cursor with the lowest ID runs until it passes the second lowest. */
  static PostingList union(PostingList[] lists) {
    PostingCursor[] cursors = cursors(lists);
    LongHeapPriorityQueue queue = queueOf(cursors);
    PostingListBuilder result = PostingList.builder();
    while (lowestId(queue) != END) {
      int lowest = (int) queue.dequeueLong();
      PostingCursor cursor = cursors[lowest];
      int bound = lowestId(queue);
      int id = cursor.id();
      for (; id < bound; id = cursor.next()) {
        result.add(id);
      }
      // An ID that another cursor is at too is left to that one.
      queue.enqueue(entry(id == bound ? cursor.next() : id, lowest));
    }
    return result.build();
  }

  /** Only the lists that have fallen behind the current ID are advanced. */
  static PostingList difference(PostingList list, PostingList[] others) {
    PostingCursor[] cursors = cursors(others);
    LongHeapPriorityQueue queue = queueOf(cursors);
    PostingListBuilder result = PostingList.builder();
    PostingCursor kept = list.cursor();
    int excluded = lowestId(queue);
    for (int id = kept.next(); id != END; id = kept.next()) {
      while (excluded < id) {
        int lowest = (int) queue.dequeueLong();
        queue.enqueue(entry(cursors[lowest].advance(id), lowest));
        excluded = lowestId(queue);
      }
      if (id != excluded) {
        result.add(id);
      }
    }
    return result.build();
  }

  private static PostingCursor[] cursors(PostingList[] lists) {
    PostingCursor[] cursors = new PostingCursor[lists.length];
    for (int i = 0; i < lists.length; i++) {
      cursors[i] = lists[i].cursor();
    }
    return cursors;
  }

  /** Moves the cursors to their first IDs, and queues them by those. */
  private static LongHeapPriorityQueue queueOf(PostingCursor[] cursors) {
    LongHeapPriorityQueue queue = new LongHeapPriorityQueue(cursors.length);
    for (int i = 0; i < cursors.length; i++) {
      queue.enqueue(entry(cursors[i].advance(0), i));
    }
    return queue;
  }

  private static long entry(int id, int cursor) {
    return (long) id << Integer.SIZE | cursor;
  }

  private static int lowestId(LongHeapPriorityQueue queue) {
    return queue.isEmpty() ? END : (int) (queue.firstLong() >>> Integer.SIZE);
  }
}
