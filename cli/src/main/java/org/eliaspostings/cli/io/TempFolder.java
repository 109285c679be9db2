package org.eliaspostings.cli.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder that is removed, with all in it, when it is closed or on Ctrl-C. */
public final class TempFolder implements Closeable {
  private final Path path;

  private TempFolder(Path path) {
    this.path = path;
  }

  /** Creates a private folder under {@code java.io.tmpdir}. */
  public static TempFolder create() throws IOException {
    return new TempFolder(Cleanup.track(() -> Files.createTempDirectory("elias-")));
  }

  /** Creates a hidden folder beside {@code target}, to be filled and then moved there. */
  public static TempFolder beside(Path target) {
    try {
      return new TempFolder(Cleanup.track(() -> Files.createDirectory(Cleanup.nameBeside(target))));
    } catch (IOException e) {
      throw InputException.of(target.toString(), e);
    }
  }

  /** Where the folder is. */
  public Path path() {
    return path;
  }

  /** Keeps the folder, by an atomic rename to a target that is absent or an empty folder. */
  public void moveTo(Path target) throws IOException {
    Cleanup.publish(path, target);
  }

  @Override
  public void close() throws IOException {
    Cleanup.delete(path);
  }
}
