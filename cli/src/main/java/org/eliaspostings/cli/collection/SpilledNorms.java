package org.eliaspostings.cli.collection;

import java.io.IOException;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.store.RandomAccessInput;

/** The norms of one field, from a file that holds a byte for every document. */
final class SpilledNorms extends NormsProducer {
  private final RandomAccessInput norms;

  SpilledNorms(RandomAccessInput norms) {
    this.norms = norms;
  }

  @Override
  public NumericDocValues getNorms(FieldInfo field) {
    return new NumericDocValues() {
      private int doc = -1;

      @Override
      public long longValue() throws IOException {
        return norms.readByte(doc);
      }

      @Override
      public boolean advanceExact(int target) {
        doc = target;
        return true;
      }

      @Override
      public int docID() {
        return doc;
      }

      @Override
      public int nextDoc() {
        return advance(doc + 1);
      }

      @Override
      public int advance(int target) {
        doc = target < norms.length() ? target : NO_MORE_DOCS;
        return doc;
      }

      @Override
      public long cost() {
        return norms.length();
      }
    };
  }

  @Override
  public void checkIntegrity() {}

  @Override
  public void close() {}
}
