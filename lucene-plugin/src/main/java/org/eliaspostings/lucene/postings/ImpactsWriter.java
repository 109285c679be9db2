package org.eliaspostings.lucene.postings;

import java.io.IOException;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.NumericDocValues;
import org.eliaspostings.page.BitSink;
import org.jspecify.annotations.Nullable;

/** Writes the (freq, norm) pairs that can give the best score of each page and of each group. */
final class ImpactsWriter {
  private final Frontier page = new Frontier();
  private final Frontier group = new Frontier();

  private @Nullable FieldInfo fieldWithNorms;
  private @Nullable NormsProducer producer;
  private @Nullable NumericDocValues norms;

  void setField(FieldInfo field) {
    fieldWithNorms = field.hasNorms() ? field : null;
  }

  void startTerm(NormsProducer producer) {
    this.producer = producer;
    norms = null;
  }

  /** Takes a page's gaps and freqs, both less one. */
  void writePage(BitSink out, int previousDoc, int[] gaps, int[] freqs, int count)
      throws IOException {
    // Most terms never get here, and so never pay for norms.
    if (norms == null && fieldWithNorms != null && producer != null) {
      norms = producer.getNorms(fieldWithNorms);
    }
    int doc = previousDoc;
    for (int i = 0; i < count; i++) {
      doc += gaps[i] + 1;
      page.add(freqs[i] + 1, norms != null && norms.advanceExact(doc) ? norms.longValue() : 1);
    }
    group.addAll(page);
    page.writeAndClear(out);
  }

  void writeGroup(BitSink out) {
    group.writeAndClear(out);
  }
}
