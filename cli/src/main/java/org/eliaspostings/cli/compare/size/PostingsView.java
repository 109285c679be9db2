package org.eliaspostings.cli.compare.size;

import java.io.IOException;
import java.util.HashMap;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.StreamSupport;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DocValuesSkipIndexType;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafMetaData;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.index.VectorEncoding;
import org.apache.lucene.index.VectorSimilarityFunction;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/**
 * Shows only the postings and norms of a segment, so that a copy spends no time on the rest.
 *
 * <p>Deleted documents show as live: their postings take space until a merge drops them.
 */
final class PostingsView extends FilterLeafReader {
  private final CodecReader segment;
  private final FieldInfos fieldInfos;
  private final LongConsumer postingsRead;

  PostingsView(CodecReader segment, Set<String> fields, LongConsumer postingsRead) {
    super(segment);
    this.segment = segment;
    this.postingsRead = postingsRead;
    this.fieldInfos =
        new FieldInfos(
            StreamSupport.stream(segment.getFieldInfos().spliterator(), false)
                .filter(field -> fields.contains(field.name))
                .map(PostingsView::postingsOnly)
                .toArray(FieldInfo[]::new));
  }

  private static FieldInfo postingsOnly(FieldInfo field) {
    return new FieldInfo(
        field.name,
        field.number,
        /* storeTermVector= */ false,
        field.omitsNorms(),
        field.hasPayloads(),
        field.getIndexOptions(),
        DocValuesType.NONE,
        DocValuesSkipIndexType.NONE,
        /* dvGen= */ -1,
        new HashMap<>(),
        /* pointDimensionCount= */ 0,
        /* pointIndexDimensionCount= */ 0,
        /* pointNumBytes= */ 0,
        /* vectorDimension= */ 0,
        VectorEncoding.FLOAT32,
        VectorSimilarityFunction.EUCLIDEAN,
        /* softDeletesField= */ false,
        /* isParentField= */ false);
  }

  @Override
  public FieldInfos getFieldInfos() {
    return fieldInfos;
  }

  @Override
  public @Nullable Terms terms(String field) throws IOException {
    Terms terms = fieldInfos.fieldInfo(field) == null ? null : in.terms(field);
    if (terms == null) {
      return null;
    }
    return new FilterTerms(terms) {
      @Override
      public TermsEnum iterator() throws IOException {
        return new CountingTermsEnum(terms.iterator());
      }
    };
  }

  @Override
  public StoredFields storedFields() {
    return new StoredFields() {
      @Override
      public void document(int doc, StoredFieldVisitor visitor) {
        // Every document of the view is without stored fields.
      }
    };
  }

  @Override
  public @Nullable Bits getLiveDocs() {
    return null;
  }

  @Override
  public int numDocs() {
    return maxDoc();
  }

  /** Claims the current version, since a writer takes no segments from an older major one. */
  @Override
  public LeafMetaData getMetaData() {
    return new LeafMetaData(Version.LATEST.major, Version.LATEST, null, false);
  }

  @Override
  public void checkIntegrity() throws IOException {
    FieldsProducer postings = segment.getPostingsReader();
    if (postings != null) {
      postings.checkIntegrity();
    }
    if (fieldInfos.hasNorms()) {
      segment.getNormsReader().checkIntegrity();
    }
  }

  @Override
  public @Nullable CacheHelper getCoreCacheHelper() {
    return null;
  }

  @Override
  public @Nullable CacheHelper getReaderCacheHelper() {
    return null;
  }

  private final class CountingTermsEnum extends FilterTermsEnum {
    CountingTermsEnum(TermsEnum terms) {
      super(terms);
    }

    @Override
    public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
      postingsRead.accept(in.docFreq());
      return in.postings(reuse, flags);
    }
  }
}
