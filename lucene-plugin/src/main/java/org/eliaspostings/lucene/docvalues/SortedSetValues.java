package org.eliaspostings.lucene.docvalues;

import java.io.IOException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** As {@link SortedValues}, for a field in which some doc has several values. */
final class SortedSetValues extends SortedSetDocValues {
  final ValueTerms terms;

  private final SortedSetDocValues ordinals;

  private SortedSetValues(SortedSetDocValues ordinals, ValueTerms terms) {
    this.ordinals = ordinals;
    this.terms = terms;
  }

  /** A singleton stays one, since sorting and aggregating have a faster path for it. */
  static SortedSetDocValues of(SortedSetDocValues ordinals, ValueTerms terms, int maxDoc) {
    SortedDocValues single = DocValues.unwrapSingleton(ordinals);
    return single == null
        ? new SortedSetValues(ordinals, terms)
        : DocValues.singleton(SortedValues.of(single, terms, maxDoc));
  }

  @Override
  public long getValueCount() {
    return terms.size();
  }

  @Override
  public BytesRef lookupOrd(long ord) throws IOException {
    return terms.term(ord);
  }

  @Override
  public long lookupTerm(BytesRef term) throws IOException {
    return terms.ordinal(term);
  }

  @Override
  public TermsEnum termsEnum() throws IOException {
    return terms.iterator();
  }

  @Override
  public long nextOrd() throws IOException {
    return ordinals.nextOrd();
  }

  @Override
  public int docValueCount() {
    return ordinals.docValueCount();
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
}
