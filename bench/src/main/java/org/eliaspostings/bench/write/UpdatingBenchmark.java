package org.eliaspostings.bench.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.Keys;
import org.eliaspostings.bench.data.ScratchDirectory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One operation replaces documents by their keys, and reopens a reader every few of them. */
@State(Scope.Benchmark)
public class UpdatingBenchmark {
  static final int UPDATES = 10_000;
  static final int UPDATES_PER_REOPEN = 200;

  /** The folder of an index of {@link Keys#UUIDS}. */
  @Param("")
  public String index;

  /** Its format. */
  @Param("ADAPTIVE")
  public Format format;

  private List<String> keys;
  private Directory directory;
  private IndexWriter writer;

  /** Draws the keys to update. */
  @Setup
  public void draw() {
    List<String> all = Keys.UUIDS.first(Keys.USUAL_COUNT).toList();
    keys = new Random(2).ints(UPDATES, 0, all.size()).mapToObj(all::get).toList();
  }

  /** Copies the index, for a writer with Lucene's default merge policy and compound files. */
  @Setup(Level.Invocation)
  public void copy() throws IOException {
    IndexWriterConfig config =
        format.writerConfig().setMergePolicy(new TieredMergePolicy()).setUseCompoundFile(true);
    directory = new ScratchDirectory(Path.of(index));
    writer = new IndexWriter(directory, config);
    try (Directory original = new MMapDirectory(Path.of(index))) {
      writer.addIndexes(original);
    }
  }

  /** Updates, flushes, applies deletes and merges. */
  @Benchmark
  public void update() throws IOException {
    DirectoryReader reader = DirectoryReader.open(writer);
    for (int i = 0; i < UPDATES; i++) {
      writer.updateDocument(
          new Term(Corpus.FIELD, keys.get(i)),
          List.of(new StringField(Corpus.FIELD, keys.get(i), Field.Store.NO)));
      if ((i + 1) % UPDATES_PER_REOPEN == 0) {
        try (DirectoryReader old = reader) {
          reader = Objects.requireNonNull(DirectoryReader.openIfChanged(old));
        }
      }
    }
    try (DirectoryReader last = reader) {
      if (last.numDocs() != Keys.USUAL_COUNT) {
        throw new IllegalStateException("an update missed its key");
      }
    }
  }

  /** Removes the copy. */
  @TearDown(Level.Invocation)
  public void discard() throws IOException {
    writer.close();
    directory.close();
  }
}
