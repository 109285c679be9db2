package org.eliaspostings.lucene.postings;

import org.eliaspostings.page.PageBuffer;

/**
 * A pooled term whose postings nobody has asked for yet. It shares the bytes of its block, which
 * never change, so any thread may read it without going back to the file.
 *
 * @param block its position is where the entries start
 * @param count the terms in the block
 */
record UnreadPool(PageBuffer block, int count, int index) {
  void read(FieldShape stored, int maxDoc, int flags, TermEntry into) {
    var entries = new EntriesReader(stored, maxDoc, block.share(block.position()));
    entries.open(count);
    entries.read(index, flags, into);
  }
}
