package org.eliaspostings.opensearch;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.StoredFieldsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.codecs.lucene104.Lucene104PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;

/**
 * The node's own codec, with Elias104 for the fields where it chose Lucene's default postings.
 *
 * <p>It keeps the stock codec's name. Segments record their formats by field, so the stock codec
 * reads them, and a segment without Elias104 fields owes nothing to the plugin.
 */
final class EliasCodec extends FilterCodec {
  private static final PostingsFormat ELIAS = new LabellingPostingsFormat();

  private final StoredFieldsFormat storedFields;
  private final PostingsFormat postings =
      new PerFieldPostingsFormat() {
        @Override
        public PostingsFormat getPostingsFormatForField(String field) {
          PostingsFormat stock =
              ((PerFieldPostingsFormat) delegate.postingsFormat()).getPostingsFormatForField(field);
          return stock instanceof Lucene104PostingsFormat ? ELIAS : stock;
        }
      };

  private EliasCodec(Codec stock, StoredFieldsFormat storedFields) {
    super(stock.getName(), stock);
    this.storedFields = storedFields;
  }

  static Codec over(Codec stock) {
    return new EliasCodec(stock, stock.storedFieldsFormat());
  }

  static Codec withBestCompression(Codec stock) {
    return new EliasCodec(
        stock, new Lucene104Codec(Lucene104Codec.Mode.BEST_COMPRESSION).storedFieldsFormat());
  }

  @Override
  public PostingsFormat postingsFormat() {
    return postings;
  }

  @Override
  public StoredFieldsFormat storedFieldsFormat() {
    return storedFields;
  }
}
