package org.eliaspostings.opensearch;

import java.io.IOException;
import java.util.Set;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.SegmentInfoFormat;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.eliaspostings.lucene.Elias104DocValuesFormat;
import org.eliaspostings.lucene.Elias104PostingsFormat;
import org.eliaspostings.lucene.guard.GuardCodec;
import org.eliaspostings.lucene.store.FileKind;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.MapperService;

/**
 * The node's own codec, with Elias104 for the fields where it chose Lucene's default postings, and
 * for the doc values of keywords and IP addresses.
 *
 * <p>It takes the name of the stock codec's {@link GuardCodec}, which reads its segments.
 */
final class EliasCodec extends FilterCodec {
  static final String FORMAT_VERSION = Integer.toString(FileKind.VERSION);

  private static final PostingsFormat ELIAS_POSTINGS = new Elias104PostingsFormat();
  private static final DocValuesFormat ELIAS_DOC_VALUES = new Elias104DocValuesFormat();
  private static final Set<String> KEYWORD_TYPES = Set.of("keyword", "ip");

  private final PostingsFormat postings =
      new PerFieldPostingsFormat() {
        @Override
        public PostingsFormat getPostingsFormatForField(String field) {
          PostingsFormat stock =
              ((PerFieldPostingsFormat) delegate.postingsFormat()).getPostingsFormatForField(field);
          // The default's class and number change with the release.
          return stock.getName().startsWith("Lucene") ? ELIAS_POSTINGS : stock;
        }
      };

  private final @Nullable MapperService mapping;

  /** The mapping is null for a closed index, which writes nothing. */
  EliasCodec(Codec stock, @Nullable MapperService mapping) {
    super(GuardCodec.guarded(stock).getName(), stock);
    this.mapping = mapping;
  }

  @Override
  public DocValuesFormat docValuesFormat() {
    // A star tree's codec has a format of its own, which reads Lucene's files directly.
    if (!(delegate.docValuesFormat() instanceof PerFieldDocValuesFormat stock)) {
      return delegate.docValuesFormat();
    }
    return new PerFieldDocValuesFormat() {
      @Override
      public DocValuesFormat getDocValuesFormatForField(String field) {
        MappedFieldType type = mapping == null ? null : mapping.fieldType(field);
        return type != null && KEYWORD_TYPES.contains(type.typeName())
            ? ELIAS_DOC_VALUES
            : stock.getDocValuesFormatForField(field);
      }
    };
  }

  @Override
  public PostingsFormat postingsFormat() {
    return postings;
  }

  @Override
  public SegmentInfoFormat segmentInfoFormat() {
    SegmentInfoFormat guard = GuardCodec.guarded(delegate).segmentInfoFormat();
    return new SegmentInfoFormat() {
      @Override
      public SegmentInfo read(Directory directory, String name, byte[] id, IOContext context)
          throws IOException {
        return guard.read(directory, name, id, context);
      }

      @Override
      public void write(Directory directory, SegmentInfo segment, IOContext context)
          throws IOException {
        // The segments API shows it, so an operator can find what an older plugin wrote.
        segment.putAttribute("elias.format_version", FORMAT_VERSION);
        guard.write(directory, segment, context);
      }
    };
  }
}
