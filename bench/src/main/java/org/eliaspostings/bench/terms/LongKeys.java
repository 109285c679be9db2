package org.eliaspostings.bench.terms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.ScratchDirectory;
import org.eliaspostings.bench.data.Shape;
import org.eliaspostings.bench.harness.Probe;

/** A program that flushes and merges many long keys, in whatever heap it is given. */
final class LongKeys {
  static final int KEY_BYTES = 100;
  static final String SEGMENTS = "segments";
  static final String NANOS = "nanos";
  static final String KEYS = "keys";

  private LongKeys() {}

  /** Takes a file of the workspace, beside which it works, and the number of keys. */
  public static void main(String[] args) throws IOException {
    Path sibling = Path.of(args[0]);
    try (Directory flushed = new ScratchDirectory(sibling);
        Directory merged = new ScratchDirectory(sibling)) {
      SplittableRandom random = new SplittableRandom(1);
      try (IndexWriter writer =
          new IndexWriter(
              flushed, Format.ADAPTIVE.writerConfig().setMergePolicy(NoMergePolicy.INSTANCE))) {
        Shape.KEY.addAll(
            writer, Stream.generate(() -> key(random)).limit(Long.parseLong(args[1])).iterator());
        writer.commit();
      }
      try (OpenIndex source = OpenIndex.of(flushed);
          IndexWriter writer = new IndexWriter(merged, Format.ADAPTIVE.writerConfig())) {
        Probe.report(SEGMENTS, source.segments().length);
        long start = System.nanoTime();
        writer.addIndexes(source.segments());
        writer.commit();
        Probe.report(NANOS, System.nanoTime() - start);
      }
      try (OpenIndex index = OpenIndex.of(merged)) {
        long keys = 0;
        for (TermsEnum terms = index.terms(); terms.next() != null; ) {
          keys++;
        }
        Probe.report(KEYS, keys);
      }
    }
  }

  private static String key(SplittableRandom random) {
    char[] key = new char[KEY_BYTES];
    for (int i = 0; i < key.length; i++) {
      key[i] = Character.forDigit(random.nextInt(Character.MAX_RADIX), Character.MAX_RADIX);
    }
    return new String(key);
  }
}
