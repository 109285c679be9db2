package org.eliaspostings.bench.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.store.Directory;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.ScratchDirectory;
import org.eliaspostings.bench.data.Shape;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One operation merges equal segments into one of the same format. */
@State(Scope.Benchmark)
public class MergingBenchmark {
  static final int SEGMENTS = 10;

  /** The text's file. */
  @Param("")
  public String text;

  /** The format to read and write. */
  @Param("ADAPTIVE")
  public Format format;

  /** How to index a line. */
  @Param("TEXT")
  public Shape shape;

  private OpenIndex source;

  /** Writes the segments. */
  @Setup
  public void writeSegments() throws IOException {
    List<String> documents = Files.readAllLines(Path.of(text));
    IndexWriterConfig unmerged =
        format
            .writerConfig()
            .setMergePolicy(NoMergePolicy.INSTANCE)
            .setMaxBufferedDocs(Math.max(2, Math.ceilDiv(documents.size(), SEGMENTS)))
            .setRAMBufferSizeMB(IndexWriterConfig.DISABLE_AUTO_FLUSH);
    Directory directory = new ScratchDirectory(Path.of(text));
    try (IndexWriter writer = new IndexWriter(directory, unmerged)) {
      shape.addAll(writer, documents.iterator());
      writer.commit();
    }
    source = new OpenIndex(directory, DirectoryReader.open(directory));
  }

  /** Runs Lucene's segment merger, by the way in that leaves the source for the next operation. */
  @Benchmark
  public long merge() throws IOException {
    try (Directory directory = new ScratchDirectory(Path.of(text));
        IndexWriter writer = new IndexWriter(directory, format.writerConfig())) {
      writer.addIndexes(source.segments());
      return writer.commit();
    }
  }

  /** Removes the segments. */
  @TearDown
  public void close() throws IOException {
    source.close();
  }
}
