package org.eliaspostings.bench.cost;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.ScratchDirectory;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Work on one long list. */
@State(Scope.Thread)
public class LongListBenchmark {
  static final int JUMPS = 8;

  /** The folder of a {@link LongListIndex}. */
  @Param("")
  public String index;

  /** Its format. */
  @Param("ADAPTIVE")
  public Format format;

  private final SplittableRandom random = new SplittableRandom(1);
  private OpenIndex open;
  private TermsEnum term;
  private @Nullable PostingsEnum list;

  /** What a merge held. */
  @AuxCounters(AuxCounters.Type.EVENTS)
  @State(Scope.Thread)
  public static class Memory {
    /** The most live heap, above that before the merge. */
    public long peakBytes;
  }

  /** Opens the index. */
  @Setup
  public void open() throws IOException {
    open = OpenIndex.of(Path.of(index));
    term = LongListIndex.term(open);
  }

  /** Crosses the whole list in a few random jumps. */
  @Benchmark
  public int advance() throws IOException {
    list = term.postings(list, PostingsEnum.NONE);
    int stretch = open.reader().maxDoc() / JUMPS;
    for (int jump = 0; jump < JUMPS; jump++) {
      list.advance(jump * stretch + random.nextInt(stretch - 4));
    }
    return list.docID();
  }

  /** Rewrites the list through Lucene's segment merger. */
  @Benchmark
  public void merge(Memory memory) throws IOException {
    try (Directory directory = new ScratchDirectory(Path.of(index));
        IndexWriter writer = new IndexWriter(directory, format.writerConfig())) {
      HeapSamplingReader source = new HeapSamplingReader(open.segments()[0]);
      writer.addIndexes(SlowCodecReaderWrapper.wrap(source));
      memory.peakBytes = source.peakBytes();
    }
  }

  /** Closes the index. */
  @TearDown
  public void close() throws IOException {
    open.close();
  }
}
