package org.eliaspostings.cli.index;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.compare.Compare;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexFolderTest {
  @TempDir Path folder;
  private Path index;
  private Path commit;

  @BeforeEach
  void unzip() throws IOException {
    index = OldIndexes.unzip("10.3.2", folder);
    commit = index.resolve("segments_2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "segments_1.bak",
        "segments_2 (copy)",
        "segments.bak",
        "segments_2~",
        "segments_old"
      })
  void aStrayCopyOfTheCommitIsNamed(String name) throws IOException {
    Files.copy(commit, index.resolve(name));
    assertRefused(index, name, "out of the folder");
  }

  @Test
  void aMissingCommitIsNamed() throws IOException {
    Path renamed = Files.move(commit, index.resolve("segments_2.bak"));
    assertRefused(index, "no segments_N", "only segments_2.bak");
    Files.delete(renamed);
    Files.writeString(index.resolve("notes.txt"), "not a corpus");
    assertRefused(index, "no segments_N", "has not committed");
  }

  @Test
  void aShardsFolderPointsToItsIndex() throws IOException {
    Path shard = Files.createDirectories(folder.resolve("0/translog")).getParent();
    assertRefused(shard, "the index is " + Files.move(index, shard.resolve("index")));
  }

  @Test
  void textWithSuchNamesIsStillText() throws IOException {
    Path texts = Files.createDirectory(folder.resolve("texts"));
    Files.writeString(texts.resolve("segments_1.txt"), "one");
    Files.writeString(texts.resolve("_0.si"), "two");
    assertEquals(2, Compare.json(texts).get("documents").asInt());
  }

  private void assertRefused(Path input, String... parts) {
    Run.elias("compare", input).assertRefused(parts);
    Run.elias("convert", input, folder.resolve("result"), "--to", "elias").assertRefused(parts);
    Run.elias("export", input, "-o", folder.resolve("a.ciff")).assertRefused(parts);
  }
}
