package org.eliaspostings.cli.convert;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;

/** The postings format to convert to. */
enum Target {
  ELIAS("Elias104"),
  LUCENE("Lucene104");

  private final String formatName;

  Target(String formatName) {
    this.formatName = formatName;
  }

  String formatName() {
    return formatName;
  }

  PostingsFormat format() {
    return PostingsFormat.forName(formatName);
  }

  Codec codec() {
    return new Lucene104Codec() {
      @Override
      public PostingsFormat getPostingsFormatForField(String field) {
        return format();
      }
    };
  }
}
