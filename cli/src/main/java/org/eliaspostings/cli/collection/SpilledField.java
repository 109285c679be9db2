package org.eliaspostings.cli.collection;

import java.io.IOException;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * One field's lists, parked on disk until their terms can be given to Lucene in order. A list is
 * pairs of a gap and a freq, ended by a gap of 0.
 */
final class SpilledField {
  private final Scratch scratch;
  private final IndexOutput lists;
  private final SortedEntries startsByTerm;
  private long listCount;
  private long listStart;
  private int lastDoc = -1;

  SpilledField(Scratch scratch) throws IOException {
    this.scratch = scratch;
    lists = scratch.create();
    startsByTerm = new SortedEntries(scratch);
  }

  void addPosting(int doc, int freq) throws IOException {
    lists.writeVInt(doc - lastDoc);
    lists.writeVInt(freq);
    lastDoc = doc;
  }

  /** Names the postings added since the last call. An empty list is dropped. */
  void finishList(BytesRef term) throws IOException {
    if (lastDoc >= 0) {
      lists.writeVInt(0);
      startsByTerm.add(term, listStart);
      listStart = lists.getFilePointer();
      lastDoc = -1;
      listCount++;
    }
  }

  /** The first term that has two lists, if any. Ends the adding. */
  @Nullable BytesRef repeatedTerm() throws IOException {
    BytesRefBuilder previous = new BytesRefBuilder();
    SortedEntries.Cursor terms = startsByTerm.cursor();
    for (boolean first = true; terms.next(); first = false) {
      if (!first && previous.get().bytesEquals(terms.key())) {
        return previous.get();
      }
      previous.copyBytes(terms.key());
    }
    return null;
  }

  /** Ends the adding, and gives the lists in term order. */
  Terms terms(boolean hasFreqs) throws IOException {
    return new SpilledTerms(startsByTerm, listCount, scratch.reopen(lists), hasFreqs);
  }
}
