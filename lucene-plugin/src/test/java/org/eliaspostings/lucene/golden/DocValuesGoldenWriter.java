package org.eliaspostings.lucene.golden;

import static org.eliaspostings.lucene.golden.GoldenDocValues.FOLDER;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.eliaspostings.lucene.EliasCodecs;
import org.junit.jupiter.api.Test;

/** Writes the golden doc values. It runs only when asked for by name; see docs/testing.md. */
class DocValuesGoldenWriter {
  @Test
  void write() throws IOException {
    assertFalse(Files.exists(FOLDER), FOLDER + " exists, and golden files are never written again");
    try (Directory index =
            GoldenDocValues.write(EliasCodecs.withDocValues(EliasCodecs.allFields()));
        Directory golden = FSDirectory.open(FOLDER)) {
      for (String file : index.listAll()) {
        golden.copyFrom(index, file, file, IOContext.DEFAULT);
      }
    }
  }
}
