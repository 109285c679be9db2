package org.eliaspostings.cli.convert;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.Lock;
import org.apache.lucene.util.IOUtils;

/**
 * Marks a hidden folder as a conversion's own. A process that is killed cannot remove its folder,
 * but the system frees its lock, which tells the next conversion that the folder is rubbish.
 */
final class StagingLock implements Closeable {
  private static final String LOCK = "convert.lock";

  /**
   * Made only once the lock is held, so that a folder is never taken from a run that is starting.
   */
  private static final String MARK = "convert.started";

  private final Path folder;
  private final Directory directory;
  private final Lock lock;
  private boolean closed;

  private StagingLock(Path folder) throws IOException {
    this.folder = folder;
    directory = FSDirectory.open(folder);
    lock = directory.obtainLock(LOCK);
  }

  static StagingLock acquire(Path folder) throws IOException {
    StagingLock lock = new StagingLock(folder);
    try {
      Files.createFile(folder.resolve(MARK));
    } catch (IOException e) {
      IOUtils.closeWhileHandlingException(lock);
      throw e;
    }
    return lock;
  }

  /** Removes the folders that killed conversions left in {@code home}. */
  static void removeAbandoned(Path home) throws IOException {
    try (DirectoryStream<Path> hidden = Files.newDirectoryStream(home, ".elias-*.tmp")) {
      for (Path folder : hidden) {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
            && Files.exists(folder.resolve(MARK))) {
          removeIfAbandoned(folder);
        }
      }
    }
  }

  private static void removeIfAbandoned(Path folder) throws IOException {
    StagingLock taken;
    try {
      taken = new StagingLock(folder);
    } catch (IOException inUseOrNotOurs) {
      return;
    }
    // The owner takes its mark away before it lets go of the lock to publish.
    boolean abandoned = Files.exists(folder.resolve(MARK));
    taken.close();
    if (abandoned) {
      IOUtils.rm(folder);
    }
  }

  /** Leaves no trace in the folder. */
  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      IOUtils.close(
          () -> Files.deleteIfExists(folder.resolve(MARK)),
          lock,
          directory,
          () -> Files.deleteIfExists(folder.resolve(LOCK)));
    }
  }
}
