package org.eliaspostings.cli.index;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Indexes of earlier releases: Lucene's, which old-indexes/WriteOldIndex.java wrote, and ours. */
public final class OldIndexes {
  private OldIndexes() {}

  /** Unpacks the index of a release into a new folder in {@code parent}. */
  public static Path unzip(String version, Path parent) throws IOException {
    String resource = "/old-indexes/lucene-" + version + ".zip";
    return unzip(OldIndexes.class.getResourceAsStream(resource), parent.resolve(version));
  }

  /** Unpacks the golden index that a version of our format wrote in a coding. */
  public static Path unzipGolden(int version, String coding, Path parent) throws IOException {
    Path zip = Path.of("../lucene-plugin/src/test/golden/v" + version, coding + ".zip");
    return unzip(Files.newInputStream(zip), parent.resolve(coding));
  }

  private static Path unzip(InputStream packed, Path index) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(packed)) {
      Files.createDirectory(index);
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Files.copy(zip, index.resolve(entry.getName()));
      }
    }
    return index;
  }
}
