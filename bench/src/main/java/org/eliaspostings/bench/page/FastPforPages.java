package org.eliaspostings.bench.page;

import me.lemire.integercompression.FastPFOR;
import me.lemire.integercompression.IntWrapper;
import org.apache.lucene.store.IndexInput;

/**
 * JavaFastPFOR, on heap arrays. It pools the exceptions of many blocks, so it gets a batch of pages
 * in each call; one page a call would make it larger and slower than it is in use.
 */
final class FastPforPages extends PageCodec {
  private static final int BATCH = 32;

  private final FastPFOR codec = new FastPFOR();
  private final int[] values = new int[BATCH * PageSample.SIZE];
  private final int[] words;

  FastPforPages(PageSample sample) {
    super(sample);
    words = new int[2 * sample.values() + 1024];
  }

  @Override
  int encode(byte[] unused) {
    IntWrapper end = new IntWrapper();
    for (int first = 0; first < previousIds.length; first += BATCH) {
      int pages = Math.min(BATCH, previousIds.length - first);
      for (int i = 0; i < pages; i++) {
        sample.gaps(first + i, 1, values, i * PageSample.SIZE);
      }
      codec.headlessCompress(values, new IntWrapper(), pages * PageSample.SIZE, words, end);
    }
    return end.get() * Integer.BYTES;
  }

  @Override
  Decoder open(IndexInput unused) {
    return sink -> {
      IntWrapper next = new IntWrapper();
      for (int first = 0; first < previousIds.length; first += BATCH) {
        int pages = Math.min(BATCH, previousIds.length - first);
        codec.headlessUncompress(
            words,
            next,
            words.length - next.get(),
            values,
            new IntWrapper(),
            pages * PageSample.SIZE);
        for (int i = 0; i < pages; i++) {
          prefixSum(values, i * PageSample.SIZE, previousIds[first + i], 1);
          sink.accept(first + i, values, i * PageSample.SIZE);
        }
      }
    };
  }
}
