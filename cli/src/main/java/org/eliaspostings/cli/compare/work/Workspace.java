package org.eliaspostings.cli.compare.work;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.TaskExecutor;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.cli.io.TempFolder;
import org.eliaspostings.cli.io.Terminal;

/** Owns the temporary indexes, open readers and threads of a comparison. Thread-safe. */
public final class Workspace implements Closeable {
  private static final long HEAP_PER_THREAD = 160L << 20;

  private final Terminal terminal;
  private final TempFolder folder;
  private final Deque<Closeable> resources = new ArrayDeque<>();
  private final int threads;
  private final ExecutorService pool;

  /** Creates the temporary folder. */
  public Workspace(Terminal terminal) throws IOException {
    Runtime runtime = Runtime.getRuntime();
    this.terminal = terminal;
    this.folder = closeLater(TempFolder.create());
    this.threads =
        Math.clamp(runtime.maxMemory() / HEAP_PER_THREAD, 1, runtime.availableProcessors());
    this.pool = Executors.newFixedThreadPool(threads);
  }

  /** Says which disk is full, since the user never named the temporary folder. */
  public static IOException explain(IOException failure) {
    if (!String.valueOf(failure.getMessage()).contains("No space left")) {
      return failure;
    }
    return new IOException(
        System.getProperty("java.io.tmpdir")
            + ": no space left for temporary indexes; name another folder with"
            + " JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
        failure);
  }

  /** Where progress and warnings go. */
  public Terminal terminal() {
    return terminal;
  }

  /** How many tasks the processors and the heap allow at a time. */
  public int threads() {
    return threads;
  }

  /** A pool of {@link #threads} threads. */
  public ExecutorService pool() {
    return pool;
  }

  /** Runs tasks on the pool and the calling thread, and returns their results in order. */
  public <T> List<T> runAll(Collection<Callable<T>> tasks) throws IOException {
    // The caller works too, so the pool must leave one thread idle.
    int[] helpers = {threads - 1};
    TaskExecutor executor =
        new TaskExecutor(
            task -> {
              if (helpers[0]-- > 0) {
                pool.execute(task);
              }
            });
    return executor.invokeAll(tasks);
  }

  /** A new, empty file. */
  public Path newFile() throws IOException {
    return Files.createTempFile(folder.path(), "file", null);
  }

  /** A new, empty directory for an index. */
  public FSDirectory newDirectory() throws IOException {
    Path path = Files.createTempDirectory(folder.path(), "index");
    return closeLater(
        new MMapDirectory(path, NoLockFactory.INSTANCE) {
          @Override
          public void sync(Collection<String> names) {
            // Nothing here has to survive a crash.
          }
        });
  }

  /** Opens an index until the workspace closes. */
  public DirectoryReader open(Directory directory) throws IOException {
    return closeLater(DirectoryReader.open(directory));
  }

  /** The segments of an index, in order. */
  public static List<CodecReader> segments(DirectoryReader index) {
    return index.leaves().stream().map(leaf -> (CodecReader) leaf.reader()).toList();
  }

  /** Closes a resource with the workspace, before those that were added earlier. */
  public synchronized <T extends Closeable> T closeLater(T resource) {
    resources.push(resource);
    return resource;
  }

  @Override
  public void close() throws IOException {
    pool.close();
    IOUtils.close(resources);
  }
}
