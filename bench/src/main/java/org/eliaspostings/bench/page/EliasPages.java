package org.eliaspostings.bench.page;

import java.util.Arrays;
import org.apache.lucene.store.ByteArrayDataOutput;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.Coding;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.IdPage;
import org.eliaspostings.page.IdPageWriter;
import org.eliaspostings.page.PageBuffer;

/** Our adaptive pages, read from mapped memory as the postings format reads them. */
final class EliasPages extends PageCodec {
  private final IdPageWriter writer = new IdPageWriter(Coding.ADAPTIVE);
  private final BitSink bits = new BitSink();
  private final int[] gaps = new int[PageSample.SIZE];

  /** The skip table's job in an index. */
  private final int[] lengths;

  private final int[] lastIds;

  EliasPages(PageSample sample) {
    super(sample);
    lengths = new int[previousIds.length];
    lastIds = new int[previousIds.length];
    for (int page = 0; page < lastIds.length; page++) {
      sample.gaps(page, 0, gaps, 0);
      lastIds[page] = previousIds[page] + Arrays.stream(gaps).sum();
    }
  }

  @Override
  int encode(byte[] into) {
    ByteArrayDataOutput out = new ByteArrayDataOutput(into);
    for (int page = 0; page < lengths.length; page++) {
      sample.gaps(page, 1, gaps, 0);
      bits.clear();
      writer.write(bits, gaps, PageSample.SIZE);
      lengths[page] = bits.byteLength();
      out.writeBytes(bits.bytes(), 0, lengths[page]);
    }
    return out.getPosition();
  }

  @Override
  Decoder open(IndexInput in) {
    PageBuffer buffer = new PageBuffer();
    IdPage ids = new IdPage(buffer);
    return sink -> {
      in.seek(0);
      for (int page = 0; page < lengths.length; page++) {
        in.readBytes(buffer.prepare(lengths[page]), 0, lengths[page]);
        ids.open(PageSample.SIZE, previousIds[page], lastIds[page]);
        sink.accept(page, ids.decoded(), 1);
      }
    };
  }
}
