package org.eliaspostings.lucene.postings;

/** A reusable reader of what a block of terms says about their postings. Terms count from 0. */
public interface BlockEntries {
  /** Starts on the entries at the buffer's position. From here on, that is this reader's. */
  void open(int count);

  int docFreq(int index);

  long totalTermFreq(int index);

  /** Describes a term. If it is pooled, the entry gets as much of it as some flags ask for. */
  void read(int index, int flags, TermEntry into);

  /** Returns an entry that outlives the block, and serves any flags. */
  TermEntry snapshot(int index);
}
