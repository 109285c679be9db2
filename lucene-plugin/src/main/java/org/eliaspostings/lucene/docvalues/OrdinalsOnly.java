package org.eliaspostings.lucene.docvalues;

import java.io.IOException;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.EmptyDocValuesProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FilterSortedDocValues;
import org.apache.lucene.index.FilterSortedSetDocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.TermsEnum;

/**
 * Shows Lucene's writer a field's ordinals, with an empty dictionary. It does not use the reader's
 * iterators, whose calls the JIT would then stop inlining.
 */
final class OrdinalsOnly extends EmptyDocValuesProducer {
  private final DocValuesProducer values;

  OrdinalsOnly(DocValuesProducer values) {
    this.values = values;
  }

  @Override
  public SortedDocValues getSorted(FieldInfo field) throws IOException {
    return withoutTerms(values.getSorted(field));
  }

  @Override
  public SortedSetDocValues getSortedSet(FieldInfo field) throws IOException {
    SortedSetDocValues set = values.getSortedSet(field);
    SortedDocValues single = DocValues.unwrapSingleton(set);
    if (single != null) {
      return DocValues.singleton(withoutTerms(single));
    }
    return new FilterSortedSetDocValues(set) {
      @Override
      public long getValueCount() {
        return 0;
      }

      @Override
      public TermsEnum termsEnum() {
        return TermsEnum.EMPTY;
      }
    };
  }

  private static SortedDocValues withoutTerms(SortedDocValues values) {
    return new FilterSortedDocValues(values) {
      @Override
      public int getValueCount() {
        return 0;
      }

      @Override
      public TermsEnum termsEnum() {
        return TermsEnum.EMPTY;
      }
    };
  }
}
