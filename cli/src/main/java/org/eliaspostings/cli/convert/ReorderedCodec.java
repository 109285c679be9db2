package org.eliaspostings.cli.convert;

import java.util.function.Function;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.KnnVectorsFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.bloom.BloomFilteringPostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.codecs.perfield.PerFieldKnnVectorsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReader;
import org.eliaspostings.cli.index.FormatNames;
import org.jspecify.annotations.Nullable;

/** Writes a whole segment anew in the target's postings, and else in the formats that it names. */
final class ReorderedCodec extends Lucene104Codec {
  private final FieldInfos fields;
  private final SegmentInfo segment;
  private final Writers writers;
  private final PostingsFormat postings;
  private final PostingsFormat bloom;

  ReorderedCodec(SegmentReader segment, Writers writers) {
    super(FormatNames.storedFieldsMode(segment.getSegmentInfo().info));
    fields = segment.getFieldInfos();
    this.segment = segment.getSegmentInfo().info;
    this.writers = writers;
    postings = writers.postings();
    bloom = new BloomFilteringPostingsFormat(postings);
  }

  @Override
  public PostingsFormat getPostingsFormatForField(String field) {
    String name = attribute(field, PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY);
    if (name == null || FormatNames.isGeneralPurpose(name)) {
      return postings;
    }
    if (name.equals(BloomFilteringPostingsFormat.BLOOM_CODEC_NAME)) {
      return bloom;
    }
    // The older completion formats are read-only.
    return PostingsFormat.forName(name.matches("Completion\\d+") ? "Completion104" : name);
  }

  @Override
  public DocValuesFormat getDocValuesFormatForField(String field) {
    String name = attribute(field, PerFieldDocValuesFormat.PER_FIELD_FORMAT_KEY);
    return writable(
        name == null ? null : writers.docValuesFormat(segment, fields.fieldInfo(field), name),
        DocValuesFormat::forName,
        super.getDocValuesFormatForField(field));
  }

  @Override
  public KnnVectorsFormat getKnnVectorsFormatForField(String field) {
    return writable(
        attribute(field, PerFieldKnnVectorsFormat.PER_FIELD_FORMAT_KEY),
        KnnVectorsFormat::forName,
        super.getKnnVectorsFormatForField(field));
  }

  private @Nullable String attribute(String field, String key) {
    FieldInfo info = fields.fieldInfo(field);
    return info == null ? null : info.getAttribute(key);
  }

  /** The named format, unless Lucene has retired its writer. */
  private static <T> T writable(@Nullable String name, Function<String, T> byName, T current) {
    T named = name == null ? current : byName.apply(name);
    return named.getClass().getName().contains(".backward_codecs.") ? current : named;
  }
}
