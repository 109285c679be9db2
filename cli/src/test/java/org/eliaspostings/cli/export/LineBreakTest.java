package org.eliaspostings.cli.export;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.eliaspostings.cli.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineBreakTest {
  @ParameterizedTest
  @ValueSource(strings = {"grey\nheron", "heron\r"})
  void isRefusedInATermAndInAName(String value, @TempDir Path folder) throws IOException {
    Path index = folder.resolve("index");
    try (Directory directory = FSDirectory.open(index);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.addDocument(
          List.of(
              new StringField("key", value, Field.Store.YES),
              new TextField("body", value, Field.Store.NO)));
    }
    Path ciff = folder.resolve("a.ciff");
    Run.elias("export", index, "-o", ciff, "--field=key")
        .assertRefused("a term of field 'key' has a line break");
    Run.elias("export", index, "-o", ciff, "--field=body", "--id-field=key")
        .assertRefused("a value of field 'key' has a line break");
    assertFalse(Files.exists(ciff));
    assertTrue(Run.elias("export", index, "-o", ciff, "--field=body").out().contains("Wrote"));
  }
}
