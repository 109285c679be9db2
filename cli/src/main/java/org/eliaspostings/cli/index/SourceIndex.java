package org.eliaspostings.cli.index;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.Version;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;

/** The latest commit of a user's index. Nothing is written to its folder, not even a lock. */
public final class SourceIndex implements Closeable {
  private static final Pattern MISSING_FORMAT =
      Pattern.compile("type \\S*\\.(\\w+) with name '(.*?)' does not exist");
  private static final Pattern RENAMED_COMMIT =
      Pattern.compile("expected suffix=(\\w+), got=(\\w+) .*segments_\\1\\b");

  private final Path path;
  private final OfflineReader index;

  private SourceIndex(Path path, OfflineReader index) {
    this.path = path;
    this.index = index;
  }

  /** Whether this is a folder that is meant as an index, though it may not open. */
  public static boolean matches(Path path) throws IOException {
    return Files.isDirectory(path) && new IndexFolder(path).isMeantAsIndex();
  }

  /**
   * Opens an index.
   *
   * @throws InputException if there is none, or it is damaged, too old, too new or in a format that
   *     is not on the class path
   */
  public static SourceIndex open(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      throw new InputException(
          path
              + (Files.exists(path)
                  ? ": is a file, not the folder of a Lucene index"
                  : ": no such file or folder"));
    }
    new IndexFolder(path).requireCommit();
    Directory directory = FSDirectory.open(path, NoLockFactory.INSTANCE);
    try {
      return new SourceIndex(path, OfflineReader.open(directory));
    } catch (IOException | RuntimeException | LinkageError e) {
      IOUtils.closeWhileHandlingException(directory);
      throw explain(path, e);
    }
  }

  public DirectoryReader reader() {
    return index.reader();
  }

  public SegmentInfos commit() {
    return index.reader().getSegmentInfos();
  }

  public List<SegmentReader> segments() {
    return index.segments();
  }

  /** The size of all the commit's files. */
  public long bytes() throws IOException {
    long bytes = 0;
    for (String file : commit().files(true)) {
      bytes += reader().directory().fileLength(file);
    }
    return bytes;
  }

  /**
   * Reads every file to verify its checksum, which opening does only for the small ones.
   *
   * @throws InputException if one is damaged
   */
  public void checkIntegrity(Terminal terminal) throws IOException {
    try (Progress progress = terminal.progress("Checking the source", bytes())) {
      for (SegmentReader segment : segments()) {
        Checksums.verify(segment);
        progress.stepBy(segment.getSegmentInfo().sizeInBytes());
      }
    } catch (IOException | RuntimeException e) {
      throw explain(path, e);
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(index, reader().directory());
  }

  private static InputException explain(Path path, Throwable failure) {
    return new InputException(path + ": " + cause(failure), failure);
  }

  private static String cause(Throwable failure) {
    for (Throwable link = failure; link != null; link = link.getCause()) {
      Matcher missing = MISSING_FORMAT.matcher(String.valueOf(link.getMessage()));
      if (missing.find()) {
        return "the index needs the %s '%s', whose jar is not on the class path, or is unusable; "
                .formatted(missing.group(1), missing.group(2))
            + "name its folder with --lib, such as an OpenSearch node's lib or a plugin's folder";
      }
      Matcher renamed = RENAMED_COMMIT.matcher(String.valueOf(link.getMessage()));
      if (renamed.find()) {
        return "segments_%s is a copy of segments_%s, which Lucene takes for the latest commit; "
                .formatted(renamed.group(1), renamed.group(2))
            + "move it out of the folder, or give it its own name back";
      }
      if (link instanceof NoSuchFileException || link instanceof FileNotFoundException) {
        return "the index is damaged: a file is missing: " + link.getMessage();
      }
    }
    return switch (failure) {
      case IndexFormatTooOldException e ->
          "the index is too old: it must have been created by Lucene %d or later (%s)"
              .formatted(Version.MIN_SUPPORTED_MAJOR, e.getResourceDescription());
      case IndexFormatTooNewException e ->
          "the index is too new for Lucene %s (%s)"
              .formatted(Version.LATEST, e.getResourceDescription());
      case CorruptIndexException e -> "the index is damaged: " + e.getMessage();
      case EOFException e -> "the index is damaged: a file is truncated: " + e.getMessage();
      case IOException e -> InputException.describe(e);
      case LinkageError e ->
          "a format's jar lacks a library, or does not fit Lucene %s; check --lib (%s)"
              .formatted(Version.LATEST, e);
      default -> "the index cannot be read: " + failure;
    };
  }
}
