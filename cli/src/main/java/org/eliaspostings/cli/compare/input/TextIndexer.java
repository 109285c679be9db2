package org.eliaspostings.cli.compare.input;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.cli.compare.work.Workspace;

/**
 * Analyses documents into segments on all processors. Each batch gets a writer of its own, because
 * threads that share one would shuffle the documents, and their order decides the gaps.
 */
final class TextIndexer implements DocumentSink {
  private static final long FIRST_BATCH_WEIGHT = 1 << 21;
  private static final long MAX_BATCH_WEIGHT = 1 << 24;

  /** What a value costs in memory beside its characters, in characters. */
  private static final int VALUE_WEIGHT = 64;

  private static final int WRITER_MEGABYTES = 48;

  private final Workspace workspace;
  private final Analyzer analyzer;
  private final LuceneFields fields;
  private final Deque<Future<List<CodecReader>>> running = new ArrayDeque<>();
  private final List<CodecReader> segments = new ArrayList<>();
  private List<List<Value>> batch = new ArrayList<>();
  private long batchWeight;
  private long fullWeight = FIRST_BATCH_WEIGHT;

  TextIndexer(Workspace workspace, IndexOptions options) {
    this.workspace = workspace;
    this.analyzer = workspace.closeLater(new StandardAnalyzer());
    this.fields = new LuceneFields(options);
  }

  @Override
  public void add(List<Value> document) throws IOException {
    batch.add(document);
    batchWeight += VALUE_WEIGHT;
    for (Value value : document) {
      batchWeight += weight(value);
    }
    if (batchWeight >= fullWeight) {
      startBatch();
      fullWeight = Math.min(MAX_BATCH_WEIGHT, fullWeight + FIRST_BATCH_WEIGHT);
    }
  }

  /** Waits for all batches, and returns their segments in order. */
  List<CodecReader> finish() throws IOException {
    if (!batch.isEmpty()) {
      startBatch();
    }
    while (!running.isEmpty()) {
      awaitOldestBatch();
    }
    return segments;
  }

  private static long weight(Value value) {
    return switch (value) {
      case Value.Text text -> text.text().length() + VALUE_WEIGHT;
      case Value.Key key -> key.term().length() + VALUE_WEIGHT;
      case Value.Weights weights ->
          weights.freqs().keySet().stream().mapToLong(term -> term.length() + VALUE_WEIGHT).sum();
    };
  }

  private void startBatch() throws IOException {
    if (running.size() == workspace.threads()) {
      awaitOldestBatch();
    }
    List<List<Value>> documents = batch;
    running.add(workspace.pool().submit(() -> index(documents)));
    batch = new ArrayList<>();
    batchWeight = 0;
  }

  private void awaitOldestBatch() throws IOException {
    try {
      segments.addAll(running.remove().get());
    } catch (ExecutionException e) {
      throw IOUtils.rethrowAlways(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while indexing");
    }
  }

  private List<CodecReader> index(List<List<Value>> documents) throws IOException {
    Directory directory = workspace.newDirectory();
    IndexWriterConfig config =
        new IndexWriterConfig(analyzer)
            .setRAMBufferSizeMB(WRITER_MEGABYTES)
            .setMergePolicy(NoMergePolicy.INSTANCE);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (List<Value> document : documents) {
        writer.addDocument(document.stream().map(fields::of).toList());
      }
    }
    return Workspace.segments(workspace.open(directory));
  }
}
