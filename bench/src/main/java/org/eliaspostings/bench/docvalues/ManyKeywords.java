package org.eliaspostings.bench.docvalues;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.ScratchDirectory;
import org.eliaspostings.bench.harness.Probe;

/** A program that indexes and merges many long keywords, in whatever heap it is given. */
final class ManyKeywords {
  static final int KEY_BYTES = 100;
  static final String KEYS = "keys";

  private ManyKeywords() {}

  /** Takes a file of the workspace, beside which it works, and the number of keys. */
  public static void main(String[] args) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    Stream<String> keys = Stream.generate(() -> key(random)).limit(Long.parseLong(args[1]));
    Directory directory = new ScratchDirectory(Path.of(args[0]));
    try (IndexWriter writer = new IndexWriter(directory, Format.KEYWORDS.writerConfig())) {
      KeywordIndex.INDEXED.addAll(writer, keys.iterator());
      writer.forceMerge(1);
      writer.commit();
    }
    try (OpenIndex index = OpenIndex.of(directory)) {
      TermsEnum terms = index.segments()[0].getSortedSetDocValues(Corpus.FIELD).termsEnum();
      long count = 0;
      while (terms.next() != null) {
        count++;
      }
      Probe.report(KEYS, count);
    }
  }

  private static String key(SplittableRandom random) {
    byte[] bytes = new byte[KEY_BYTES / 2];
    random.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
