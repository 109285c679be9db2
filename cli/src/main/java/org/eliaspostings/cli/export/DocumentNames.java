package org.eliaspostings.cli.export;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.cli.collection.CollectionIndex;
import org.eliaspostings.cli.io.InputException;
import org.jspecify.annotations.Nullable;

/** Finds each document's name in a field's doc values or stored value. Doc IDs must rise. */
final class DocumentNames {
  private interface Lookup {
    @Nullable BytesRef value(int doc) throws IOException;
  }

  private final String field;
  private final Lookup lookup;
  private int unnamed;

  DocumentNames(IndexReader reader, @Nullable String named) throws IOException {
    field = named == null ? CollectionIndex.ID_FIELD : named;
    FieldInfo info = FieldInfos.getMergedFieldInfos(reader).fieldInfo(field);
    if (info == null && named != null) {
      throw new InputException("--id-field: the index has no field '" + named + "'");
    }
    lookup = info == null ? doc -> null : lookup(reader, info);
  }

  /** The document's name, or else its doc ID in the index. */
  BytesRef of(int doc) throws IOException {
    BytesRef name = lookup.value(doc);
    if (name == null) {
      unnamed++;
      return new BytesRef(Integer.toString(doc));
    }
    ExportedField.requireText(name, "a value of field '" + field + "'");
    return name;
  }

  Optional<String> notice() {
    if (unnamed == 0) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "documents without a stored value or doc value in '%s' (%,d) are named by their doc"
                + " IDs; --id-field names another field",
            field,
            unnamed));
  }

  private static Lookup lookup(IndexReader reader, FieldInfo field) throws IOException {
    return switch (field.getDocValuesType()) {
      case BINARY -> {
        BinaryDocValues values = MultiDocValues.getBinaryValues(reader, field.name);
        yield doc -> values.advanceExact(doc) ? values.binaryValue() : null;
      }
      case SORTED -> {
        SortedDocValues values = MultiDocValues.getSortedValues(reader, field.name);
        yield doc -> values.advanceExact(doc) ? values.lookupOrd(values.ordValue()) : null;
      }
      case SORTED_SET -> {
        SortedSetDocValues values = MultiDocValues.getSortedSetValues(reader, field.name);
        yield doc -> values.advanceExact(doc) ? values.lookupOrd(values.nextOrd()) : null;
      }
      case NUMERIC -> {
        NumericDocValues values = MultiDocValues.getNumericValues(reader, field.name);
        yield doc -> values.advanceExact(doc) ? text(values.longValue()) : null;
      }
      case SORTED_NUMERIC -> {
        SortedNumericDocValues values = MultiDocValues.getSortedNumericValues(reader, field.name);
        yield doc -> values.advanceExact(doc) ? text(values.nextValue()) : null;
      }
      case NONE -> stored(reader, field.name);
    };
  }

  private static Lookup stored(IndexReader reader, String field) throws IOException {
    StoredFields stored = reader.storedFields();
    return doc -> {
      IndexableField value = stored.document(doc, Set.of(field)).getField(field);
      if (value == null) {
        return null;
      }
      return value.binaryValue() != null ? value.binaryValue() : new BytesRef(value.stringValue());
    };
  }

  private static BytesRef text(long number) {
    return new BytesRef(Long.toString(number));
  }
}
