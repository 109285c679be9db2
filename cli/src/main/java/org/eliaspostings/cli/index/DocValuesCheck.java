package org.eliaspostings.cli.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/** Checks that doc values that were written anew read back the same as their source. */
public final class DocValuesCheck {
  private DocValuesCheck() {}

  /**
   * Compares every value, ordinal and term of every field that {@code expected} has.
   *
   * @throws IOException naming the first field that differs
   */
  public static void requireSame(LeafReader expected, LeafReader actual) throws IOException {
    for (FieldInfo field : expected.getFieldInfos()) {
      String name = field.name;
      boolean same =
          switch (field.getDocValuesType()) {
            case NONE -> true;
            case NUMERIC, SORTED_NUMERIC ->
                same(
                    DocValues.getSortedNumeric(expected, name),
                    DocValues.getSortedNumeric(actual, name));
            case BINARY ->
                same(DocValues.getBinary(expected, name), DocValues.getBinary(actual, name));
            case SORTED, SORTED_SET ->
                same(DocValues.getSortedSet(expected, name), DocValues.getSortedSet(actual, name));
          };
      if (!same) {
        throw new IOException("verification failed: the doc values of field '" + name + "' differ");
      }
    }
  }

  private static boolean same(SortedNumericDocValues expected, SortedNumericDocValues actual)
      throws IOException {
    while (expected.nextDoc() != NO_MORE_DOCS) {
      if (actual.nextDoc() != expected.docID()
          || actual.docValueCount() != expected.docValueCount()) {
        return false;
      }
      for (int left = expected.docValueCount(); left > 0; left--) {
        if (actual.nextValue() != expected.nextValue()) {
          return false;
        }
      }
    }
    return actual.nextDoc() == NO_MORE_DOCS;
  }

  private static boolean same(BinaryDocValues expected, BinaryDocValues actual) throws IOException {
    while (expected.nextDoc() != NO_MORE_DOCS) {
      if (actual.nextDoc() != expected.docID()
          || !expected.binaryValue().equals(actual.binaryValue())) {
        return false;
      }
    }
    return actual.nextDoc() == NO_MORE_DOCS;
  }

  private static boolean same(SortedSetDocValues expected, SortedSetDocValues actual)
      throws IOException {
    if (actual.getValueCount() != expected.getValueCount()) {
      return false;
    }
    TermsEnum terms = expected.termsEnum();
    long ordinal = 0;
    for (BytesRef term = terms.next(); term != null; term = terms.next()) {
      if (!term.equals(actual.lookupOrd(ordinal++))) {
        return false;
      }
    }
    while (expected.nextDoc() != NO_MORE_DOCS) {
      if (actual.nextDoc() != expected.docID()
          || actual.docValueCount() != expected.docValueCount()) {
        return false;
      }
      for (int left = expected.docValueCount(); left > 0; left--) {
        if (actual.nextOrd() != expected.nextOrd()) {
          return false;
        }
      }
    }
    return actual.nextDoc() == NO_MORE_DOCS;
  }
}
