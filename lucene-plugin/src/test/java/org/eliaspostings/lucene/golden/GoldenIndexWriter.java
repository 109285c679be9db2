package org.eliaspostings.lucene.golden;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.EliasCodecs;
import org.eliaspostings.lucene.model.ModelIndex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Writes the newest version's golden indexes. It runs only when asked for by name; see
 * docs/testing.md.
 */
class GoldenIndexWriter {
  @ParameterizedTest
  @EnumSource
  void write(Coding coding) throws IOException {
    Path path = GoldenIndexes.zip(GoldenIndexes.NEWEST, coding);
    assertFalse(Files.exists(path), path + " exists, and a golden index is never written again");
    var index = new ByteBuffersDirectory();
    ModelIndex.write(
        index, EliasCodecs.allFields(coding), GoldenIndexes.fields(GoldenIndexes.NEWEST, coding));
    Files.createDirectories(path.getParent());
    try (var zip = new ZipOutputStream(Files.newOutputStream(path))) {
      for (String file : index.listAll()) {
        try (IndexInput in = index.openInput(file, IOContext.READONCE)) {
          byte[] bytes = new byte[(int) in.length()];
          in.readBytes(bytes, 0, bytes.length);
          zip.putNextEntry(new ZipEntry(file));
          zip.write(bytes);
        }
      }
    }
  }
}
