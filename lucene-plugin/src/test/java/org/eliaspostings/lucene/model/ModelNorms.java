package org.eliaspostings.lucene.model;

import java.io.IOException;
import java.util.function.IntToLongFunction;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;

/** Norms that are a function of the doc. */
final class ModelNorms extends NumericDocValues {
  private final DocIdSetIterator docs;
  private final IntToLongFunction norms;

  ModelNorms(DocIdSetIterator docs, IntToLongFunction norms) {
    this.docs = docs;
    this.norms = norms;
  }

  @Override
  public long longValue() {
    return norms.applyAsLong(docID());
  }

  @Override
  public boolean advanceExact(int target) throws IOException {
    return docID() == target || advance(target) == target;
  }

  @Override
  public int docID() {
    return docs.docID();
  }

  @Override
  public int nextDoc() throws IOException {
    return docs.nextDoc();
  }

  @Override
  public int advance(int target) throws IOException {
    return docs.advance(target);
  }

  @Override
  public long cost() {
    return docs.cost();
  }
}
