package org.eliaspostings.bench.page;

import it.unimi.dsi.io.InputBitStream;
import it.unimi.dsi.io.OutputBitStream;
import java.io.IOException;
import org.apache.lucene.store.IndexInput;

/** The bulk gamma or delta methods of dsiutils, on a heap array, which is their quickest input. */
final class DsiPages extends PageCodec {
  private final boolean delta;
  private final int[] values = new int[PageSample.SIZE];

  DsiPages(PageSample sample, boolean delta) {
    super(sample);
    this.delta = delta;
  }

  @Override
  int encode(byte[] into) throws IOException {
    try (OutputBitStream out = new OutputBitStream(into)) {
      for (int page = 0; page < previousIds.length; page++) {
        sample.gaps(page, 1, values, 0);
        if (delta) {
          out.writeDeltas(values, values.length);
        } else {
          out.writeGammas(values, values.length);
        }
      }
      out.align();
      return (int) (out.writtenBits() / Byte.SIZE);
    }
  }

  @Override
  Decoder open(IndexInput in) throws IOException {
    byte[] bytes = new byte[(int) in.length()];
    in.readBytes(bytes, 0, bytes.length);
    return sink -> {
      try (InputBitStream bits = new InputBitStream(bytes)) {
        for (int page = 0; page < previousIds.length; page++) {
          if (delta) {
            bits.readDeltas(values, values.length);
          } else {
            bits.readGammas(values, values.length);
          }
          prefixSum(values, 0, previousIds[page], 1);
          sink.accept(page, values, 0);
        }
      }
    };
  }
}
