/** The Elias104 postings format for Lucene. */
module org.eliaspostings.lucene {
  requires transitive org.apache.lucene.core;
  requires transitive org.eliaspostings.codec;
  requires static org.jspecify;

  exports org.eliaspostings.lucene;

  provides org.apache.lucene.codecs.PostingsFormat with
      org.eliaspostings.lucene.Elias104PostingsFormat;
}
