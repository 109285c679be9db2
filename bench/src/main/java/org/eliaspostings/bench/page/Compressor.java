package org.eliaspostings.bench.page;

/** The page compressors that are timed. */
enum Compressor {
  ELIAS("Elias104"),
  LUCENE("Lucene104 bit packing"),
  FAST_PFOR("JavaFastPFOR"),
  DSI_GAMMA("dsiutils gamma"),
  DSI_DELTA("dsiutils delta");

  final String label;

  Compressor(String label) {
    this.label = label;
  }

  PageCodec codec(PageSample sample) {
    return switch (this) {
      case ELIAS -> new EliasPages(sample);
      case LUCENE -> new LucenePages(sample);
      case FAST_PFOR -> new FastPforPages(sample);
      case DSI_GAMMA -> new DsiPages(sample, false);
      case DSI_DELTA -> new DsiPages(sample, true);
    };
  }
}
