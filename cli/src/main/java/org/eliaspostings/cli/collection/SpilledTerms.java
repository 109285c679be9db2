package org.eliaspostings.cli.collection;

import java.io.IOException;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The lists of a {@link SpilledField} as a postings writer reads them: front to back, with no
 * seeking and no statistics.
 */
final class SpilledTerms extends Terms {
  private final SortedEntries startsByTerm;
  private final long size;
  private final IndexInput lists;
  private final boolean hasFreqs;

  SpilledTerms(SortedEntries startsByTerm, long size, IndexInput lists, boolean hasFreqs) {
    this.size = size;
    this.startsByTerm = startsByTerm;
    this.lists = lists;
    this.hasFreqs = hasFreqs;
  }

  @Override
  public TermsEnum iterator() throws IOException {
    return new TermCursor(startsByTerm.cursor(), lists.clone());
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public boolean hasFreqs() {
    return hasFreqs;
  }

  @Override
  public boolean hasPositions() {
    return false;
  }

  @Override
  public boolean hasOffsets() {
    return false;
  }

  @Override
  public boolean hasPayloads() {
    return false;
  }

  @Override
  public long getSumTotalTermFreq() {
    throw new UnsupportedOperationException();
  }

  @Override
  public long getSumDocFreq() {
    throw new UnsupportedOperationException();
  }

  @Override
  public int getDocCount() {
    throw new UnsupportedOperationException();
  }

  private static final class TermCursor extends BaseTermsEnum {
    private final SortedEntries.Cursor terms;
    private final IndexInput lists;

    TermCursor(SortedEntries.Cursor terms, IndexInput lists) {
      this.terms = terms;
      this.lists = lists;
    }

    @Override
    public @Nullable BytesRef next() throws IOException {
      return terms.next() ? terms.key() : null;
    }

    @Override
    public BytesRef term() {
      return terms.key();
    }

    @Override
    public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
      lists.seek(terms.value());
      return new ListCursor(lists);
    }

    @Override
    public SeekStatus seekCeil(BytesRef text) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void seekExact(long ord) {
      throw new UnsupportedOperationException();
    }

    @Override
    public long ord() {
      throw new UnsupportedOperationException();
    }

    @Override
    public int docFreq() {
      throw new UnsupportedOperationException();
    }

    @Override
    public long totalTermFreq() {
      throw new UnsupportedOperationException();
    }

    @Override
    public ImpactsEnum impacts(int flags) {
      throw new UnsupportedOperationException();
    }
  }

  private static final class ListCursor extends PostingsEnum {
    private final IndexInput list;
    private int doc = -1;
    private int freq;

    ListCursor(IndexInput list) {
      this.list = list;
    }

    @Override
    public int nextDoc() throws IOException {
      int gap = list.readVInt();
      if (gap == 0) {
        doc = NO_MORE_DOCS;
      } else {
        doc += gap;
        freq = list.readVInt();
      }
      return doc;
    }

    @Override
    public int advance(int target) throws IOException {
      return slowAdvance(target);
    }

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int freq() {
      return freq;
    }

    @Override
    public long cost() {
      return list.length();
    }

    @Override
    public int nextPosition() {
      return -1;
    }

    @Override
    public int startOffset() {
      return -1;
    }

    @Override
    public int endOffset() {
      return -1;
    }

    @Override
    public @Nullable BytesRef getPayload() {
      return null;
    }
  }
}
