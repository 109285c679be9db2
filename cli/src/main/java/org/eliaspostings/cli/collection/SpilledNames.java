package org.eliaspostings.cli.collection;

import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.EmptyDocValuesProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.NumericUtils;

/** The documents' names as binary doc values, which a writer reads front to back. */
final class SpilledNames extends EmptyDocValuesProducer {
  private final SortedEntries records;
  private final int documents;

  /** Each record's key is a doc ID in sortable bytes, and then its name, which may be empty. */
  SpilledNames(SortedEntries records, int documents) {
    this.records = records;
    this.documents = documents;
  }

  @Override
  public BinaryDocValues getBinary(FieldInfo field) throws IOException {
    SortedEntries.Cursor cursor = records.cursor();
    return new BinaryDocValues() {
      private int doc = -1;

      @Override
      public int nextDoc() throws IOException {
        while (cursor.next()) {
          if (cursor.key().length > Integer.BYTES) {
            doc = NumericUtils.sortableBytesToInt(cursor.key().bytes, cursor.key().offset);
            return doc;
          }
        }
        doc = NO_MORE_DOCS;
        return doc;
      }

      @Override
      public BytesRef binaryValue() {
        BytesRef key = cursor.key();
        return new BytesRef(key.bytes, key.offset + Integer.BYTES, key.length - Integer.BYTES);
      }

      @Override
      public int docID() {
        return doc;
      }

      @Override
      public int advance(int target) throws IOException {
        return slowAdvance(target);
      }

      @Override
      public boolean advanceExact(int target) {
        throw new UnsupportedOperationException();
      }

      @Override
      public long cost() {
        return documents;
      }
    };
  }
}
