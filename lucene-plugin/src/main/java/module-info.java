/** The Elias104 postings and doc-values formats for Lucene. */
module org.eliaspostings.lucene {
  requires transitive org.apache.lucene.core;
  requires transitive org.eliaspostings.codec;
  requires static org.jspecify;

  exports org.eliaspostings.lucene;

  provides org.apache.lucene.codecs.PostingsFormat with
      org.eliaspostings.lucene.Elias104PostingsFormat;
  provides org.apache.lucene.codecs.DocValuesFormat with
      org.eliaspostings.lucene.Elias104DocValuesFormat;
  provides org.apache.lucene.codecs.Codec with
      org.eliaspostings.lucene.guard.Guards.Lucene90,
      org.eliaspostings.lucene.guard.Guards.Lucene91,
      org.eliaspostings.lucene.guard.Guards.Lucene92,
      org.eliaspostings.lucene.guard.Guards.Lucene94,
      org.eliaspostings.lucene.guard.Guards.Lucene95,
      org.eliaspostings.lucene.guard.Guards.Lucene99,
      org.eliaspostings.lucene.guard.Guards.Lucene912,
      org.eliaspostings.lucene.guard.Guards.Lucene100,
      org.eliaspostings.lucene.guard.Guards.Lucene101,
      org.eliaspostings.lucene.guard.Guards.Lucene103,
      org.eliaspostings.lucene.guard.Guards.Lucene104,
      org.eliaspostings.lucene.guard.Guards.Composite912,
      org.eliaspostings.lucene.guard.Guards.Composite101,
      org.eliaspostings.lucene.guard.Guards.Composite103,
      org.eliaspostings.lucene.guard.Guards.Composite104;
}
