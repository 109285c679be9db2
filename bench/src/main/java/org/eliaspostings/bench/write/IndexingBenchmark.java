package org.eliaspostings.bench.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.Directory;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.ScratchDirectory;
import org.eliaspostings.bench.data.Shape;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One operation indexes a text from memory, with Lucene's default buffer, and commits. */
@State(Scope.Benchmark)
public class IndexingBenchmark {
  /** The text's file. */
  @Param("")
  public String text;

  /** The format to write. */
  @Param("ADAPTIVE")
  public Format format;

  /** How to index a line. */
  @Param("TEXT")
  public Shape shape;

  private List<String> documents;

  /** Reads the text. */
  @Setup
  public void read() throws IOException {
    documents = Files.readAllLines(Path.of(text));
  }

  /** Analyses, inverts, flushes, and merges as the merge policy asks. */
  @Benchmark
  public long index() throws IOException {
    try (Directory directory = new ScratchDirectory(Path.of(text));
        IndexWriter writer = new IndexWriter(directory, format.writerConfig())) {
      shape.addAll(writer, documents.iterator());
      return writer.commit();
    }
  }
}
