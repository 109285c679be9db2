package org.eliaspostings.lucene.docvalues;

import java.io.IOException;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** The ordinals of one iterator, with the terms of another dictionary than its own. */
sealed class SortedValues extends SortedDocValues {
  final ValueTerms terms;

  final SortedDocValues ordinals;

  private SortedValues(SortedDocValues ordinals, ValueTerms terms) {
    this.ordinals = ordinals;
    this.terms = terms;
  }

  static SortedValues of(SortedDocValues ordinals, ValueTerms terms, int maxDoc) {
    return ordinals.cost() == maxDoc
        ? new Dense(ordinals, terms)
        : new SortedValues(ordinals, terms);
  }

  /**
   * Repeats the hot calls for fields that every doc has. Lucene reads those with another class, and
   * the JIT inlines a call only while it meets no more than two.
   */
  private static final class Dense extends SortedValues {
    Dense(SortedDocValues ordinals, ValueTerms terms) {
      super(ordinals, terms);
    }

    @Override
    public boolean advanceExact(int target) throws IOException {
      return ordinals.advanceExact(target);
    }

    @Override
    public int ordValue() throws IOException {
      return ordinals.ordValue();
    }
  }

  @Override
  public int getValueCount() {
    return Math.toIntExact(terms.size());
  }

  @Override
  public BytesRef lookupOrd(int ord) throws IOException {
    return terms.term(ord);
  }

  @Override
  public int lookupTerm(BytesRef term) throws IOException {
    return Math.toIntExact(terms.ordinal(term));
  }

  @Override
  public TermsEnum termsEnum() throws IOException {
    return terms.iterator();
  }

  @Override
  public int ordValue() throws IOException {
    return ordinals.ordValue();
  }

  @Override
  public boolean advanceExact(int target) throws IOException {
    return ordinals.advanceExact(target);
  }

  @Override
  public int docID() {
    return ordinals.docID();
  }

  @Override
  public int nextDoc() throws IOException {
    return ordinals.nextDoc();
  }

  @Override
  public int advance(int target) throws IOException {
    return ordinals.advance(target);
  }

  @Override
  public long cost() {
    return ordinals.cost();
  }

  // Only the releases of Lucene that have the following methods call them.

  @Override
  public void intoBitSet(int upTo, FixedBitSet bits, int offset) throws IOException {
    ordinals.intoBitSet(upTo, bits, offset);
  }

  @Override
  public int intoArray(int upTo, int[] docs) throws IOException {
    return ordinals.intoArray(upTo, docs);
  }

  @Override
  public int docIDRunEnd() throws IOException {
    return ordinals.docIDRunEnd();
  }

  @Override
  public void ordinalRangeIntoBitSet(
      int fromDoc, int toDoc, long minOrd, long maxOrd, FixedBitSet bits, int offset)
      throws IOException {
    ordinals.ordinalRangeIntoBitSet(fromDoc, toDoc, minOrd, maxOrd, bits, offset);
  }
}
