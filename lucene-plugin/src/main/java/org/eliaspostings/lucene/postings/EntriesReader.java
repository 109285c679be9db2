package org.eliaspostings.lucene.postings;

import org.eliaspostings.page.PageBuffer;

/**
 * Reads what {@link EntriesWriter} wrote. A term is either <em>listed</em>, with a list in the docs
 * file, or <em>pooled</em> in the block; and either kind is read without decoding the others.
 */
final class EntriesReader implements BlockEntries {
  private final PageBuffer buffer;
  private final ListedTerms listed;
  private final PooledTerms pooled;

  private int start;
  private int count;

  EntriesReader(FieldShape shape, int maxDoc, PageBuffer buffer) {
    this.buffer = buffer;
    listed = new ListedTerms(shape, maxDoc, buffer);
    pooled = new PooledTerms(shape, maxDoc, buffer);
  }

  @Override
  public void open(int count) {
    this.count = count;
    start = buffer.position();
    boolean allOccurOnce = buffer.read(1) != 0;
    if (allOccurOnce) {
      listed.clear();
    } else {
      listed.open(count);
    }
    pooled.open(count - listed.before(count), allOccurOnce);
  }

  @Override
  public int docFreq(int index) {
    int before = listed.before(index);
    return listed.has(index) ? listed.docFreq(before) : pooled.docFreq(index - before);
  }

  @Override
  public long totalTermFreq(int index) {
    int before = listed.before(index);
    return listed.has(index) ? listed.totalTermFreq(before) : pooled.totalTermFreq(index - before);
  }

  @Override
  public void read(int index, int flags, TermEntry into) {
    int before = listed.before(index);
    into.isPooled = !listed.has(index);
    if (into.isPooled) {
      pooled.read(index - before, flags, into);
    } else {
      listed.read(before, into);
    }
  }

  @Override
  public TermEntry snapshot(int index) {
    var entry = new TermEntry();
    if (listed.has(index)) {
      listed.read(listed.before(index), entry);
    } else {
      entry.docFreq = docFreq(index);
      entry.totalTermFreq = totalTermFreq(index);
      entry.unread = new UnreadPool(buffer.share(start), count, index);
    }
    return entry;
  }
}
