package org.eliaspostings.cli.convert;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.cli.io.Cleanup;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.TempFolder;

/** The folder for a new index. The index is built in a hidden one, and appears only when whole. */
final class Destination implements Closeable {
  private final Path folder;
  private final boolean stagedInside;
  private final TempFolder staging;
  private final StagingLock lock;

  private Destination(Path folder) throws IOException {
    this.folder = folder;
    stagedInside = Files.exists(folder) && !canBeReplaced(folder);
    Path home = stagedInside ? folder : parent(folder);
    Files.createDirectories(home);
    StagingLock.removeAbandoned(home);
    staging = TempFolder.beside(stagedInside ? folder.resolve("index") : folder);
    try {
      lock = StagingLock.acquire(staging.path());
    } catch (IOException e) {
      IOUtils.closeWhileHandlingException(staging);
      throw e;
    }
  }

  /** Refuses anything but a new or an empty folder outside the source. */
  static Destination open(Path path, Path source) throws IOException {
    Path folder = realPath(path.toAbsolutePath());
    if (folder.startsWith(source.toRealPath())) {
      throw new InputException(path + ": is the source or lies inside it; choose another folder");
    }
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      if (!Files.isDirectory(folder)) {
        throw new InputException(path + ": exists and is not a folder");
      }
      StagingLock.removeAbandoned(folder);
      if (!list(folder).isEmpty()) {
        throw new InputException(path + ": the folder is not empty; give a new or an empty one");
      }
    }
    return new Destination(folder);
  }

  /** Where to build the index. */
  Path staging() {
    return staging.path();
  }

  /** Makes the staged index durable and moves it into place. */
  void publish() throws IOException {
    lock.close();
    List<Path> files = list(staging.path());
    for (Path file : files) {
      IOUtils.fsync(file, false);
    }
    if (stagedInside) {
      moveOneByOne(files);
    } else {
      inheritAccess();
      IOUtils.fsync(staging.path(), true);
      staging.moveTo(folder);
    }
    IOUtils.fsync(stagedInside ? folder : parent(folder), true);
  }

  /** The commit goes last: until then, Lucene sees no index here. */
  private void moveOneByOne(List<Path> files) throws IOException {
    if (Cleanup.exiting()) {
      throw new IOException("interrupted");
    }
    if (list(folder).size() != 1) {
      throw new IOException("the folder is no longer empty");
    }
    Comparator<Path> commitLast =
        Comparator.comparing(
            file -> String.valueOf(file.getFileName()).startsWith(IndexFileNames.SEGMENTS));
    for (Path file : files.stream().sorted(commitLast).toList()) {
      Files.move(file, folder.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** An empty folder that the user made for the index says who may read it. */
  private void inheritAccess() throws IOException {
    PosixFileAttributeView staged =
        Files.getFileAttributeView(staging.path(), PosixFileAttributeView.class);
    if (staged != null && Files.exists(folder)) {
      staged.setPermissions(Files.getPosixFilePermissions(folder));
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(lock, staging);
  }

  /**
   * Whether a rename can take an existing folder's place unnoticed. It cannot for a mount point,
   * for the working folder, or for a folder with other owners than a new one would get.
   */
  private static boolean canBeReplaced(Path folder) throws IOException {
    Path parent = folder.getParent();
    if (parent == null
        || Files.getFileAttributeView(folder, PosixFileAttributeView.class) == null
        || !Files.isWritable(parent)
        || !Files.isWritable(folder)
        || !Files.getFileStore(parent).equals(Files.getFileStore(folder))
        || Files.isSameFile(folder, Path.of(""))) {
      return false;
    }
    try (TempFolder probe = TempFolder.beside(folder)) {
      PosixFileAttributes fresh = Files.readAttributes(probe.path(), PosixFileAttributes.class);
      PosixFileAttributes given = Files.readAttributes(folder, PosixFileAttributes.class);
      return fresh.owner().equals(given.owner()) && fresh.group().equals(given.group());
    }
  }

  /** Resolves links in the part of an absolute path that exists. */
  private static Path realPath(Path path) throws IOException {
    Path known =
        Files.exists(path) ? path : realPath(parent(path)).resolve(path.getFileName()).normalize();
    return Files.exists(known) ? known.toRealPath() : known;
  }

  private static Path parent(Path path) {
    return Objects.requireNonNull(path.getParent());
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }
}
