package org.eliaspostings.lucene.docvalues;

import java.util.List;
import java.util.Random;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.Elias104DocValuesFormat;
import org.eliaspostings.lucene.Elias104PostingsFormat;

/** Ways in which a field's terms and values relate. Each has a twin in Lucene's formats. */
enum TwinField {
  SORTED,
  MANY_VALUED,
  SPARSE,
  SKIP_INDEXED,
  VALUES_ONLY,
  /** In the odd doc, a value has no term. */
  EXTRA_VALUE,
  /** In the odd doc, a term has no value. */
  EXTRA_TERM,
  /** The odd doc has a term and a value that differ, so that there are as many of each. */
  OTHER_VALUE,
  /** The terms are those of the values, but of other docs. */
  OTHER_DOCS,
  LUCENE_POSTINGS,
  /** Its postings are in a second set of files. */
  SECOND_POSTINGS;

  String ours() {
    return "ours_" + this;
  }

  String twin() {
    return "twin_" + this;
  }

  /** Our formats for the fields that {@link #ours} names, and Lucene's for the rest. */
  static Codec codec() {
    var postings = new Elias104PostingsFormat();
    var second = new Elias104PostingsFormat(Coding.GAMMA);
    var values = new Elias104DocValuesFormat();
    return new Lucene104Codec() {
      @Override
      public PostingsFormat getPostingsFormatForField(String field) {
        if (!field.startsWith("ours_") || field.equals(LUCENE_POSTINGS.ours())) {
          return super.getPostingsFormatForField(field);
        }
        return field.equals(SECOND_POSTINGS.ours()) ? second : postings;
      }

      @Override
      public DocValuesFormat getDocValuesFormatForField(String field) {
        return field.startsWith("ours_") ? values : super.getDocValuesFormatForField(field);
      }
    };
  }

  void addTo(Document document, Random random, List<BytesRef> keys, int id, boolean isOdd) {
    BytesRef key = keys.get(random.nextInt(keys.size()));
    BytesRef other = keys.get(random.nextInt(keys.size()));
    var stray = new BytesRef(key.length > 0 ? new byte[] {key.bytes[0], '#', '1'} : new byte[9]);
    var strayTwo = BytesRef.deepCopyOf(stray);
    strayTwo.bytes[strayTwo.length - 1]++;
    List<BytesRef> values =
        switch (this) {
          case MANY_VALUED -> List.of(key, other, keys.getFirst()).subList(0, 1 + id % 3);
          case SPARSE -> id % 40 == 0 ? List.of(key) : List.of();
          case EXTRA_VALUE, OTHER_VALUE -> isOdd ? List.of(key, stray) : List.of(key);
          case OTHER_DOCS -> List.of(keys.get(id % 2));
          default -> List.of(key);
        };
    List<BytesRef> terms =
        switch (this) {
          case VALUES_ONLY -> List.of();
          case EXTRA_VALUE -> List.of(key);
          case EXTRA_TERM, OTHER_VALUE -> isOdd ? List.of(key, strayTwo) : values;
          case OTHER_DOCS -> List.of(keys.get(1 - id % 2));
          default -> values;
        };
    for (String name : List.of(ours(), twin())) {
      terms.forEach(term -> document.add(new StringField(name, term, Field.Store.NO)));
      values.forEach(value -> document.add(value(name, value)));
    }
  }

  private Field value(String name, BytesRef value) {
    return switch (this) {
      case SORTED -> new SortedDocValuesField(name, value);
      case SKIP_INDEXED -> SortedDocValuesField.indexedField(name, value);
      default -> new SortedSetDocValuesField(name, value);
    };
  }
}
