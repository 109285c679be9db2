package org.eliaspostings.bench.page;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.apache.lucene.codecs.lucene104.ForUtil;
import org.apache.lucene.codecs.lucene104.PostingIndexInput;
import org.apache.lucene.store.ByteArrayDataOutput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.IOUtils;

/** Lucene104's bit packing: a byte for the width, then the packed gaps, read from mapped memory. */
final class LucenePages extends PageCodec {
  private static final MethodHandle PACK = findPack();

  private final ForUtil packer = new ForUtil();
  private final int[] values = new int[PageSample.SIZE];

  LucenePages(PageSample sample) {
    super(sample);
  }

  @Override
  int encode(byte[] into) throws IOException {
    ByteArrayDataOutput out = new ByteArrayDataOutput(into);
    for (int page = 0; page < previousIds.length; page++) {
      sample.gaps(page, 0, values, 0);
      int anyBits = 0;
      for (int gap : values) {
        anyBits |= gap;
      }
      int width = Integer.SIZE - Integer.numberOfLeadingZeros(anyBits);
      out.writeByte((byte) width);
      try {
        PACK.invokeExact(packer, values, width, (DataOutput) out);
      } catch (Throwable e) {
        throw IOUtils.rethrowAlways(e);
      }
    }
    return out.getPosition();
  }

  @Override
  Decoder open(IndexInput in) throws IOException {
    PostingIndexInput packed = new PostingIndexInput(in, packer);
    return sink -> {
      in.seek(0);
      for (int page = 0; page < previousIds.length; page++) {
        packed.decode(in.readByte(), values);
        prefixSum(values, 0, previousIds[page], 0);
        sink.accept(page, values, 0);
      }
    };
  }

  /** Lucene opens its decoder to benchmarks, but not its encoder. */
  private static MethodHandle findPack() {
    try {
      return MethodHandles.privateLookupIn(ForUtil.class, MethodHandles.lookup())
          .findVirtual(
              ForUtil.class,
              "encode",
              MethodType.methodType(void.class, int[].class, int.class, DataOutput.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this Lucene's ForUtil has no encode method", e);
    }
  }
}
