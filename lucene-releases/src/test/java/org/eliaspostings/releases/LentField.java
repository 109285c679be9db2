package org.eliaspostings.releases;

import java.util.Iterator;
import java.util.List;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/** Some terms as a field that can be read once, with each term in the first doc. */
final class LentField extends Fields {
  private final String name;
  private final TermsEnum terms;

  LentField(String name, TermsEnum terms) {
    this.name = name;
    this.terms = terms;
  }

  @Override
  public Iterator<String> iterator() {
    return List.of(name).iterator();
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public Terms terms(String field) {
    return new Terms() {
      @Override
      public TermsEnum iterator() {
        return new FilterLeafReader.FilterTermsEnum(terms) {
          @Override
          public PostingsEnum postings(PostingsEnum reuse, int flags) {
            return new FirstDoc();
          }
        };
      }

      @Override
      public long size() {
        return -1;
      }

      @Override
      public long getSumTotalTermFreq() {
        return -1;
      }

      @Override
      public long getSumDocFreq() {
        return -1;
      }

      @Override
      public int getDocCount() {
        return -1;
      }

      @Override
      public boolean hasFreqs() {
        return false;
      }

      @Override
      public boolean hasOffsets() {
        return false;
      }

      @Override
      public boolean hasPositions() {
        return false;
      }

      @Override
      public boolean hasPayloads() {
        return false;
      }
    };
  }

  private static final class FirstDoc extends PostingsEnum {
    private int doc = -1;

    @Override
    public int nextDoc() {
      return advance(doc + 1);
    }

    @Override
    public int advance(int target) {
      doc = target == 0 ? 0 : NO_MORE_DOCS;
      return doc;
    }

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public long cost() {
      return 1;
    }

    @Override
    public int freq() {
      return 1;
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
    public BytesRef getPayload() {
      return null;
    }
  }
}
