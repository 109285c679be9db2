package org.eliaspostings.cli.index;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The indexes that old-indexes/WriteOldIndex.java wrote with earlier releases of Lucene. */
public final class OldIndexes {
  private OldIndexes() {}

  /** Unpacks the index of a release into a new folder in {@code parent}. */
  public static Path unzip(String version, Path parent) throws IOException {
    Path index = Files.createDirectory(parent.resolve(version));
    String resource = "/old-indexes/lucene-" + version + ".zip";
    try (ZipInputStream zip = new ZipInputStream(OldIndexes.class.getResourceAsStream(resource))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Files.copy(zip, index.resolve(entry.getName()));
      }
    }
    return index;
  }
}
