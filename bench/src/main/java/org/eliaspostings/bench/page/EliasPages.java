package org.eliaspostings.bench.page;

import org.apache.lucene.store.ByteArrayDataOutput;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.Coding;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.eliaspostings.page.RunWriter;

/** Our adaptive pages, read from mapped memory as the postings format reads them. */
final class EliasPages extends PageCodec {
  private final RunWriter writer = new RunWriter(Coding.ADAPTIVE);
  private final BitSink bits = new BitSink();
  private final int[] gaps = new int[PageSample.SIZE];

  /** The skip table's job in an index. */
  private final int[] lengths;

  EliasPages(PageSample sample) {
    super(sample);
    lengths = new int[previousIds.length];
  }

  @Override
  int encode(byte[] into) {
    ByteArrayDataOutput out = new ByteArrayDataOutput(into);
    for (int page = 0; page < lengths.length; page++) {
      sample.gaps(page, 1, gaps, 0);
      bits.clear();
      writer.writeForSearch(bits, gaps, PageSample.SIZE);
      lengths[page] = bits.byteLength();
      out.writeBytes(bits.bytes(), 0, lengths[page]);
    }
    return out.getPosition();
  }

  @Override
  Decoder open(IndexInput in) {
    PageBuffer buffer = new PageBuffer();
    Run run = new Run();
    return sink -> {
      in.seek(0);
      for (int page = 0; page < lengths.length; page++) {
        in.readBytes(buffer.prepare(lengths[page]), 0, lengths[page]);
        sink.accept(page, run.readTotals(buffer, PageSample.SIZE, previousIds[page]), 1);
      }
    };
  }
}
