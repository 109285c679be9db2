/** Compressed lists of sorted IDs, and a family of integer codes. */
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.eliaspostings.codec {
  requires transitive it.unimi.dsi.fastutil.core;
  requires static org.jspecify;
  requires static jdk.incubator.vector;
  requires jdk.management;

  exports org.eliaspostings;
  exports org.eliaspostings.codes;
  exports org.eliaspostings.list;
  exports org.eliaspostings.terms to
      org.eliaspostings.lucene;
  exports org.eliaspostings.page.bits to
      org.eliaspostings.lucene;
  exports org.eliaspostings.page.kernel to
      org.eliaspostings.lucene;
  exports org.eliaspostings.page to
      org.eliaspostings.lucene;
}
