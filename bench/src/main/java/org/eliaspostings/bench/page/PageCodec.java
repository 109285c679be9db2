package org.eliaspostings.bench.page;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;

/** One way to compress a sample, called as its own users would call it. */
abstract class PageCodec {
  /** Takes each decoded page, whose IDs start at {@code ids[from]}. */
  interface Sink {
    void accept(int page, int[] ids, int from);
  }

  /** Decodes every page to IDs. */
  interface Decoder {
    void decode(Sink sink) throws IOException;
  }

  final PageSample sample;
  final int[] previousIds;
  private final byte[] encoded;

  PageCodec(PageSample sample) {
    this.sample = sample;
    previousIds = sample.previousIds();
    encoded = new byte[(sample.values() + PageSample.SIZE) * Long.BYTES];
  }

  /** Turns every page's IDs into gaps and compresses them. Returns the number of bytes. */
  abstract int encode(byte[] into) throws IOException;

  /** Prepares to decode a file that holds what {@link #encode} last wrote. */
  abstract Decoder open(IndexInput in) throws IOException;

  final int encode() throws IOException {
    return encode(encoded);
  }

  /** Encodes the sample into a new file, and opens that. */
  final IndexInput store(Directory directory) throws IOException {
    String name;
    try (IndexOutput out = directory.createTempOutput("pages", "bench", IOContext.DEFAULT)) {
      out.writeBytes(encoded, encode());
      name = out.getName();
    }
    return directory.openInput(name, IOContext.DEFAULT);
  }

  /** Throws unless a decoder gives back every ID of the sample. */
  final void verify(Decoder decoder) throws IOException {
    List<int[]> pages = sample.pages();
    int[] equal = {0};
    decoder.decode(
        (page, ids, from) -> {
          if (Arrays.equals(
              ids, from, from + PageSample.SIZE, pages.get(page), 1, PageSample.SIZE + 1)) {
            equal[0]++;
          }
        });
    if (equal[0] != pages.size()) {
      throw new IllegalStateException(
          pages.size() - equal[0] + " pages did not decode to their IDs");
    }
  }

  /** Turns a page's gaps, each stored less {@code bias}, into IDs. */
  static void prefixSum(int[] values, int from, int previousId, int bias) {
    int id = previousId;
    for (int i = from; i < from + PageSample.SIZE; i++) {
      id += values[i] + bias;
      values[i] = id;
    }
  }
}
