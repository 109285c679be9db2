package org.eliaspostings.list;

import static org.eliaspostings.list.PostingCursor.END;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eliaspostings.list.format.ListWriter;
import org.eliaspostings.list.format.PageIds;

/**
 * An intersection or a difference. One list leads, and each other list sieves its pages in turn: by
 * jumps to the page's IDs, or, where both are dense, by a bit set of its own IDs in that span.
 */
final class Intersection extends IdBlocks {
  private static final Comparator<PostingList> BY_SIZE = Comparator.comparingInt(PostingList::size);

  /** Bits are used if at least one ID in this many of a page's span is still a candidate. */
  private static final int BITS_SPARSENESS = 128;

  /** Bits are used if the other list has at most this many IDs for each of the lead's. */
  private static final int BITS_SIZE_RATIO = 16;

  /** A list is short beside one that has this many IDs for each of its own. */
  private static final int SHORT_SIZE_RATIO = 4;

  private static final int MIN_UNITED_LISTS = 8;
  private static final int MIN_BITS_IDS = 64;
  private static final int OPENING_LOOKUPS = 4;
  private static final long[] NO_WORDS = {};

  private final PostingList leader;
  private final ListBlocks lead;
  private final PostingList[] others;
  private final PostingCursor[] cursors;
  private final boolean keepsMatches;
  private long[] words = NO_WORDS;

  private Intersection(PostingList leader, PostingList[] others, boolean keepsMatches) {
    this.leader = leader;
    lead = new ListBlocks(leader.stored);
    this.others = others;
    this.keepsMatches = keepsMatches;
    cursors = new PostingCursor[others.length];
    for (int i = 0; i < others.length; i++) {
      cursors[i] = others[i].cursor();
    }
  }

  /** Gives the IDs that are in all the lists. The shortest leads. */
  static IdBlocks of(PostingList... lists) {
    if (lists.length == 0) {
      throw new IllegalArgumentException("an intersection needs at least one list");
    }
    int lowest = lowestPossible(lists);
    if (lowest < 0) {
      return NONE;
    }
    int shortest = 0;
    for (int i = 1; i < lists.length; i++) {
      shortest = lists[i].size() < lists[shortest].size() ? i : shortest;
    }
    PostingList[] others = new PostingList[lists.length - 1];
    for (int i = 0; i < others.length; i++) {
      others[i] = lists[i < shortest ? i : i + 1];
    }
    if (others.length == 1 && RowIntersection.suits(lists[shortest].stored, others[0].stored)) {
      return new RowIntersection(lists[shortest].stored, others[0].stored, lowest);
    }
    Arrays.sort(others, BY_SIZE);
    Intersection all = new Intersection(lists[shortest], others, true);
    all.lead.skipPagesBelow(lowest);
    return all;
  }

  /**
   * Returns a number that no shared ID is below, or -1 if there is none. A few look-ups, which set
   * nothing up, settle most intersections with a very short or a clustered list.
   */
  private static int lowestPossible(PostingList[] lists) {
    int lowest = 0;
    int highest = END;
    for (PostingList list : lists) {
      lowest = Math.max(lowest, list.stored.firstId());
      highest = Math.min(highest, list.stored.lastId());
    }
    for (int turn = 0; turn < OPENING_LOOKUPS && lowest <= highest; turn++) {
      lowest = lists[turn % lists.length].ceiling(lowest);
    }
    return lowest <= highest ? lowest : -1;
  }

  /** Gives the IDs of a list that are in none of the others. */
  static IdBlocks without(PostingList list, PostingList[] others) {
    return new Intersection(list, uniteShort(others, list.size() / SHORT_SIZE_RATIO), false);
  }

  /**
   * Each list that is subtracted costs time for the IDs of the lead. So many lists that are much
   * shorter than the lead are replaced by their union, which costs time for their own IDs.
   */
  private static PostingList[] uniteShort(PostingList[] lists, int maxSize) {
    if (lists.length < MIN_UNITED_LISTS) {
      return lists;
    }
    PostingList[] united =
        Arrays.stream(lists).filter(list -> list.size() <= maxSize).toArray(PostingList[]::new);
    if (united.length < MIN_UNITED_LISTS) {
      return lists;
    }
    Stream<PostingList> kept = Arrays.stream(lists).filter(list -> list.size() > maxSize);
    return Stream.concat(kept, Stream.of(Union.of(united))).toArray(PostingList[]::new);
  }

  @Override
  boolean next() {
    while (lead.next()) {
      ids = lead.ids;
      from = lead.from;
      to = lead.to;
      for (int i = 0; i < cursors.length && from < to; i++) {
        sieve(others[i], cursors[i]);
        if (keepsMatches) {
          lead.skipPagesBelow(cursors[i].id());
        }
      }
      if (from < to) {
        return true;
      }
    }
    return false;
  }

  /** A difference keeps the pages that end before every other list's next ID. */
  @Override
  void passPages(int bound, ListWriter writer) {
    if (!keepsMatches) {
      int lowest = bound;
      for (PostingCursor cursor : cursors) {
        lowest = Math.min(lowest, cursor.advance(lead.laterIdsFrom()));
      }
      lead.passPages(lowest, writer);
    }
  }

  /** Packs the IDs that pass at the block's start. END follows them, for the next search. */
  private void sieve(PostingList other, PostingCursor cursor) {
    int count = to - from;
    int span = ids[to - 1] - ids[from] + 1;
    int kept;
    if (cursor.advanceAlong(ids, from) > ids[to - 1]) {
      kept = keepsMatches ? from : to;
    } else if (count >= MIN_BITS_IDS
        && span / BITS_SPARSENESS <= count
        && other.size() / BITS_SIZE_RATIO <= leader.size()) {
      kept = sieveByBits(cursor, span);
    } else {
      kept = keepsMatches ? keepMatches(cursor) : dropMatches(cursor);
    }
    if (kept > from) {
      Arrays.fill(ids, kept, to, END);
    }
    to = kept;
  }

  private int keepMatches(PostingCursor cursor) {
    int[] ids = this.ids;
    int kept = from;
    for (int slot = from; slot < to; ) {
      int reached = cursor.advanceAlong(ids, slot);
      if (reached == ids[slot]) {
        ids[kept++] = reached;
        slot++;
      } else {
        slot = PageIds.firstAtLeast(ids, slot + 1, reached);
      }
    }
    return kept;
  }

  private int dropMatches(PostingCursor cursor) {
    int[] ids = this.ids;
    int kept = from;
    for (int slot = from; slot < to; slot++) {
      if (cursor.advanceAlong(ids, slot) != ids[slot]) {
        ids[kept++] = ids[slot];
      }
    }
    return kept;
  }

  private int sieveByBits(PostingCursor cursor, int span) {
    int wordCount = span / Long.SIZE + 1;
    if (words.length < wordCount) {
      words = new long[2 * wordCount];
    }
    int[] ids = this.ids;
    long[] words = this.words;
    int offset = ids[from];
    cursor.setBits(words, offset, offset + span);
    int flip = keepsMatches ? 0 : 1;
    int kept = from;
    for (int slot = from, end = to; slot < end; slot++) {
      int bit = ids[slot] - offset;
      ids[kept] = ids[slot];
      kept += ((int) (words[bit >>> 6] >>> bit) & 1) ^ flip;
    }
    Arrays.fill(words, 0, wordCount, 0);
    return kept;
  }
}
