package org.eliaspostings.lucene.docvalues;

import java.io.IOException;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.util.IOUtils;

/** Keeps the terms of sorted fields, and hands everything else to Lucene's writer. */
final class ValuesWriter extends DocValuesConsumer {
  private final DocValuesConsumer lucene;
  private final DictionariesWriter dictionaries;

  ValuesWriter(SegmentWriteState state, DocValuesConsumer lucene) {
    this.lucene = lucene;
    dictionaries = new DictionariesWriter(state);
  }

  @Override
  public void addSortedField(FieldInfo field, DocValuesProducer values) throws IOException {
    lucene.addSortedField(field, new OrdinalsOnly(values));
    dictionaries.add(field, DocValues.singleton(values.getSorted(field)));
  }

  @Override
  public void addSortedSetField(FieldInfo field, DocValuesProducer values) throws IOException {
    lucene.addSortedSetField(field, new OrdinalsOnly(values));
    dictionaries.add(field, values.getSortedSet(field));
  }

  @Override
  public void addNumericField(FieldInfo field, DocValuesProducer values) throws IOException {
    lucene.addNumericField(field, values);
  }

  @Override
  public void addBinaryField(FieldInfo field, DocValuesProducer values) throws IOException {
    lucene.addBinaryField(field, values);
  }

  @Override
  public void addSortedNumericField(FieldInfo field, DocValuesProducer values) throws IOException {
    lucene.addSortedNumericField(field, values);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(lucene, dictionaries);
  }
}
