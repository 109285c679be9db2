package org.eliaspostings.lucene.docvalues;

import java.io.IOException;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValuesSkipper;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.lucene.store.FileKind;

/** Joins the ordinals in Lucene's files to the terms in ours. */
final class ValuesReader extends DocValuesProducer {
  private final DocValuesProducer lucene;
  private final Dictionaries dictionaries;
  private final int maxDoc;

  ValuesReader(DocValuesProducer lucene, Dictionaries dictionaries, int maxDoc) {
    this.lucene = lucene;
    this.dictionaries = dictionaries;
    this.maxDoc = maxDoc;
  }

  @Override
  public SortedDocValues getSorted(FieldInfo field) throws IOException {
    return SortedValues.of(lucene.getSorted(field), dictionaries.terms(field), maxDoc);
  }

  @Override
  public SortedSetDocValues getSortedSet(FieldInfo field) throws IOException {
    return SortedSetValues.of(lucene.getSortedSet(field), dictionaries.terms(field), maxDoc);
  }

  @Override
  public NumericDocValues getNumeric(FieldInfo field) throws IOException {
    return lucene.getNumeric(field);
  }

  @Override
  public BinaryDocValues getBinary(FieldInfo field) throws IOException {
    return lucene.getBinary(field);
  }

  @Override
  public SortedNumericDocValues getSortedNumeric(FieldInfo field) throws IOException {
    return lucene.getSortedNumeric(field);
  }

  /** Lucene calls this from 10.0 on. */
  @Override
  public DocValuesSkipper getSkipper(FieldInfo field) throws IOException {
    return lucene.getSkipper(field);
  }

  @Override
  public DocValuesProducer getMergeInstance() {
    return new ValuesReader(lucene.getMergeInstance(), dictionaries, maxDoc);
  }

  @Override
  public void checkIntegrity() throws IOException {
    lucene.checkIntegrity();
    dictionaries.checkIntegrity();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(lucene, dictionaries);
  }

  @Override
  public String toString() {
    return FileKind.FORMAT_NAME + "(" + lucene + ")";
  }
}
