package org.eliaspostings.lucene.postings;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.page.IdPage;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Values;

/**
 * All that differs between the postings of the format's versions. It is asked once for each page at
 * most. A method that takes a buffer reads at its position, unless it says otherwise.
 */
public interface FormatVersion {
  /** The version that is written. */
  FormatVersion CURRENT = new CurrentVersion();

  TermEntry newEntry();

  BlockEntries newEntries(FieldShape stored, int maxDoc, PageBuffer block);

  /** Tells whether a list of many groups ends in a directory of them. */
  boolean hasDirectories();

  /** Returns how many low bits of a step between two impacts' norms are stored plainly. */
  int normLowBits();

  /** Reads what a list holds before its docs or its first group, into its term's entry. */
  void readHead(PageBuffer list, FieldShape stored, TermEntry term);

  /** Opens the docs of a long list's page, which the buffer has just taken. */
  void openDocs(
      IdPage docs, PageBuffer page, FieldShape stored, int count, int previousDoc, int lastDoc);

  void openFreqs(Values freqs, PageBuffer page, FieldShape stored, int count);

  /** Opens a short list's gaps, or positions, offsets or payload lengths. */
  void openValues(Values values, PageBuffer page, int count);

  /** Finds and reads the pointer in a long list's page, whose freqs are open. */
  void readPointer(PageBuffer page, FieldShape stored, Values freqs, PositionsPointer into);

  /** Returns twice the length of a page of positions, plus one if it is its term's last. */
  int readPositionsHeader(IndexInput positions) throws IOException;
}
