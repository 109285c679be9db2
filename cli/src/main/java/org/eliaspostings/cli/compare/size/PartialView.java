package org.eliaspostings.cli.compare.size;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DocValuesSkipIndexType;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.LeafMetaData;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.VectorEncoding;
import org.apache.lucene.index.VectorSimilarityFunction;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/**
 * Shows only some kinds of each field's data, so that a copy spends no time on the rest. It never
 * shows vectors, and norms and term vectors only of a field whose postings it is asked for too.
 *
 * <p>Deleted documents show as live: their data takes space until a merge drops them.
 */
class PartialView extends FilterLeafReader {
  private final CodecReader segment;
  private final FieldInfos fieldInfos;
  private final boolean showsStoredFields;

  /** Stored fields show whole, and so must be asked of every field or of none. */
  PartialView(CodecReader segment, Function<FieldInfo, Set<DataKind>> shown) {
    super(segment);
    this.segment = segment;
    List<FieldInfo> fields = new ArrayList<>();
    boolean stored = false;
    for (FieldInfo field : segment.getFieldInfos()) {
      Set<DataKind> kinds = shown.apply(field);
      if (!kinds.isEmpty()) {
        fields.add(cut(field, kinds));
        stored |= kinds.contains(DataKind.STORED_FIELDS);
      }
    }
    fieldInfos = new FieldInfos(fields.toArray(FieldInfo[]::new));
    showsStoredFields = stored;
  }

  private static FieldInfo cut(FieldInfo field, Set<DataKind> kinds) {
    boolean indexed = kinds.contains(DataKind.POSTINGS);
    boolean docValues = kinds.contains(DataKind.DOC_VALUES);
    boolean points = kinds.contains(DataKind.POINTS);
    return new FieldInfo(
        field.name,
        field.number,
        indexed && kinds.contains(DataKind.TERM_VECTORS) && field.hasTermVectors(),
        indexed && field.omitsNorms(),
        indexed && field.hasPayloads(),
        indexed ? field.getIndexOptions() : IndexOptions.NONE,
        docValues ? field.getDocValuesType() : DocValuesType.NONE,
        docValues ? field.docValuesSkipIndexType() : DocValuesSkipIndexType.NONE,
        /* dvGen= */ -1,
        new HashMap<>(),
        points ? field.getPointDimensionCount() : 0,
        points ? field.getPointIndexDimensionCount() : 0,
        points ? field.getPointNumBytes() : 0,
        /* vectorDimension= */ 0,
        VectorEncoding.FLOAT32,
        VectorSimilarityFunction.EUCLIDEAN,
        /* softDeletesField= */ false,
        /* isParentField= */ false);
  }

  @Override
  public final FieldInfos getFieldInfos() {
    return fieldInfos;
  }

  @Override
  public @Nullable Terms terms(String field) throws IOException {
    FieldInfo info = fieldInfos.fieldInfo(field);
    return info == null || info.getIndexOptions() == IndexOptions.NONE ? null : in.terms(field);
  }

  @Override
  public final StoredFields storedFields() throws IOException {
    if (showsStoredFields) {
      return in.storedFields();
    }
    return new StoredFields() {
      @Override
      public void document(int doc, StoredFieldVisitor visitor) {
        // Every document of the view is without stored fields.
      }
    };
  }

  @Override
  public final @Nullable Bits getLiveDocs() {
    return null;
  }

  @Override
  public final int numDocs() {
    return maxDoc();
  }

  /** Claims the current version, since a writer takes no segments from an older major one. */
  @Override
  public final LeafMetaData getMetaData() {
    return new LeafMetaData(Version.LATEST.major, Version.LATEST, null, false);
  }

  @Override
  public final void checkIntegrity() throws IOException {
    if (fieldInfos.hasPostings()) {
      segment.getPostingsReader().checkIntegrity();
    }
    if (fieldInfos.hasNorms()) {
      segment.getNormsReader().checkIntegrity();
    }
    if (fieldInfos.hasDocValues()) {
      segment.getDocValuesReader().checkIntegrity();
    }
    if (fieldInfos.hasPointValues()) {
      segment.getPointsReader().checkIntegrity();
    }
    if (fieldInfos.hasTermVectors()) {
      segment.getTermVectorsReader().checkIntegrity();
    }
    if (showsStoredFields) {
      segment.getFieldsReader().checkIntegrity();
    }
  }

  @Override
  public final @Nullable CacheHelper getCoreCacheHelper() {
    return null;
  }

  @Override
  public final @Nullable CacheHelper getReaderCacheHelper() {
    return null;
  }
}
