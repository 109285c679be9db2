package org.eliaspostings.bench.size;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.mix.Tasks;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReducedReaderTest {
  @ParameterizedTest
  @EnumSource(names = {"DOCS", "DOCS_AND_FREQS"})
  void aReducedCopyIsAsLargeAsIndexingTheText(IndexOptions options, @TempDir Path folder)
      throws IOException {
    Workspace workspace = Tasks.workspace(folder, 1500);
    FieldType type = new FieldType();
    type.setIndexOptions(options);
    Workspace.Filler analysed =
        writer -> {
          for (String line : workspace.corpus().leading(Long.MAX_VALUE)) {
            writer.addDocument(List.of(new Field(Corpus.FIELD, line, type)));
          }
        };
    for (Format format : Format.COMPARED) {
      try (OpenIndex direct = OpenIndex.of(workspace.index("direct", "", format, analysed));
          OpenIndex copy = OpenIndex.of(SizeSuite.reduced(workspace, "copy", options, format))) {
        assertEquals(direct.postingsBytes(), copy.postingsBytes());
      }
    }
  }
}
