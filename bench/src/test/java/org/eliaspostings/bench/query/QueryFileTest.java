package org.eliaspostings.bench.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.IndexSearcher;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryFileTest {
  @TempDir Path folder;

  private Workspace workspace(int documents) throws IOException {
    Random random = new Random(documents);
    List<String> lines = new ArrayList<>();
    while (lines.size() < documents) {
      lines.add(
          random
              .doubles(8)
              .mapToObj(r -> "w" + (int) Math.pow(5000, r))
              .collect(Collectors.joining(" ")));
    }
    return new Workspace(folder, new Corpus(Files.write(folder.resolve("text"), lines)), true);
  }

  @Test
  void everyClassIsDrawnAndAnsweredAlikeByElias() throws IOException {
    Workspace workspace = workspace(3000);
    Map<QueryClass, List<CheckedQuery>> drawn = QueryFile.read(QueryFile.in(workspace));
    assertEquals(Set.of(QueryClass.values()), drawn.keySet());
    try (OpenIndex index = OpenIndex.of(workspace.index(Format.ADAPTIVE))) {
      assertTrue(
          Stream.of(index.directory().listAll()).anyMatch(file -> file.contains("Elias104")));
      IndexSearcher searcher = index.searcher();
      for (Map.Entry<QueryClass, List<CheckedQuery>> entry : drawn.entrySet()) {
        for (CheckedQuery query : entry.getValue()) {
          query.run(searcher);
          assertTrue(!entry.getKey().isPhrase() || query.expected() != 0, "a phrase has no hit");
        }
      }
    }
  }

  @Test
  void otherScoresFailTheCheck() throws IOException {
    Workspace workspace = workspace(100);
    CheckedQuery query =
        QueryFile.read(QueryFile.in(workspace)).get(QueryClass.TERM_HIGH).getFirst();
    CheckedQuery boosted =
        new CheckedQuery(query.terms(), new BoostQuery(query.query(), 2), false, query.expected());
    try (OpenIndex index = OpenIndex.of(workspace.index(Format.LUCENE))) {
      assertThrows(IllegalStateException.class, () -> boosted.run(index.searcher()));
    }
  }

  @Test
  void aKeptFolderIsReusedUntilTheCorpusChanges() throws IOException {
    Workspace first = workspace(50);
    String queries = Files.readString(QueryFile.in(first));
    first.index(Format.GAMMA);
    try (OpenIndex kept = OpenIndex.of(first.index(Format.GAMMA))) {
      assertEquals(1, kept.reader().getIndexCommit().getGeneration());
    }
    Workspace second = workspace(60);
    assertNotEquals(queries, Files.readString(QueryFile.in(second)));
    try (OpenIndex rebuilt = OpenIndex.of(second.index(Format.GAMMA))) {
      assertEquals(60, rebuilt.reader().maxDoc());
    }
  }
}
