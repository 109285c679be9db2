package org.eliaspostings.list;

/**
 * How much some lists hold, and how widely it lies. A <em>span</em> runs from a first ID to a last.
 *
 * @param longest the index of the longest list
 * @param span that of all the lists together
 */
record Extent(long idCount, int longest, int span, long sumOfSpans) {
  static Extent of(PostingList[] lists) {
    long idCount = 0;
    long sumOfSpans = 0;
    int longest = 0;
    int lowest = PostingCursor.END;
    int highest = -1;
    for (int i = 0; i < lists.length; i++) {
      if (!lists[i].isEmpty()) {
        idCount += lists[i].size();
        sumOfSpans += lists[i].last() - lists[i].first() + 1;
        longest = lists[i].size() > lists[longest].size() ? i : longest;
        lowest = Math.min(lowest, lists[i].first());
        highest = Math.max(highest, lists[i].last());
      }
    }
    return new Extent(idCount, longest, idCount == 0 ? 0 : highest - lowest + 1, sumOfSpans);
  }
}
