package org.eliaspostings.bench.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.BoostQuery;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.Shape;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.mix.Operation;
import org.eliaspostings.bench.mix.Task;
import org.eliaspostings.bench.mix.TaskFile;
import org.eliaspostings.bench.mix.Tasks;
import org.eliaspostings.bench.mix.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryTasksTest {
  @TempDir Path folder;

  @Test
  void everyClassIsDrawnAndAnsweredAlikeInEitherOrder() throws IOException {
    Workspace workspace = Tasks.workspace(folder, 3000);
    Map<String, List<Task>> drawn =
        Tasks.assertAnsweredAlike(workspace, QueryLoad.tasks(workspace));
    for (QueryClass kind : QueryClass.values()) {
      for (Task query : drawn.get(kind.label())) {
        assertTrue(!kind.isPhrase() || query.expected() != 0, "a phrase has no hit");
      }
    }
    List<String> backwards = workspace.corpus().leading(Long.MAX_VALUE).reversed();
    Workspace.Filler reversal = writer -> Shape.TEXT.addAll(writer, backwards.iterator());
    Map<String, List<Task>> reordered =
        Tasks.assertAnsweredAlike(workspace, ReorderedSuite.tasks(workspace, reversal));
    assertEquals(drawn.get("count-and-high-mid"), reordered.get("count-and-high-mid"));
    assertNotEquals(drawn.get("term-low"), reordered.get("term-low"), "no document has moved");
  }

  @Test
  void everySpecialClassIsDrawnAndHasHits() throws IOException {
    Workspace workspace = Tasks.workspace(folder, 3000);
    Tasks.assertAnsweredAlike(workspace, new SpecialSuite().tasks(workspace, Long.MAX_VALUE))
        .forEach(
            (kind, tasks) -> assertTrue(tasks.stream().anyMatch(t -> t.expected() != 0), kind));
  }

  @Test
  void otherScoresFailTheCheck() throws IOException {
    Workspace workspace = Tasks.workspace(folder, 100);
    Task query =
        TaskFile.read(QueryLoad.tasks(workspace).in(workspace)).get("term-high").getFirst();
    try (OpenIndex index = OpenIndex.of(workspace.index(Format.LUCENE))) {
      Workload boosted =
          (kind, terms) ->
              Operation.topTen(
                  index.searcher(), new BoostQuery(QueryClass.of(kind).query(terms), 2));
      assertThrows(IllegalStateException.class, query.checkedOn(boosted)::run);
    }
  }

  @Test
  void aKeptFolderIsReusedUntilTheCorpusChanges() throws IOException {
    Workspace first = Tasks.workspace(folder, 50);
    String queries = Files.readString(QueryLoad.tasks(first).in(first));
    first.index(Format.GAMMA);
    try (OpenIndex kept = OpenIndex.of(first.index(Format.GAMMA))) {
      assertEquals(1, kept.reader().getIndexCommit().getGeneration());
    }
    Workspace second = Tasks.workspace(folder, 60);
    assertNotEquals(queries, Files.readString(QueryLoad.tasks(second).in(second)));
    try (OpenIndex rebuilt = OpenIndex.of(second.index(Format.GAMMA))) {
      assertEquals(60, rebuilt.reader().maxDoc());
    }
  }
}
