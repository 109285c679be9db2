package org.eliaspostings.bench.terms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.mix.Tasks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TermsTasksTest {
  @Test
  void onlyMissesFindNothing(@TempDir Path folder) throws IOException {
    Workspace workspace = Tasks.workspace(folder, 500);
    Tasks.assertAnsweredAlike(workspace, TermsSuite.tasks(workspace, 2000))
        .forEach(
            (kind, tasks) -> {
              long finding = tasks.stream().filter(task -> task.expected() != 0).count();
              switch (TermsClass.of(kind)) {
                case MISS -> assertEquals(0, finding, kind);
                case CEILING, FUZZY_1, FUZZY_2 -> assertTrue(finding > tasks.size() / 2, kind);
                default -> assertEquals(tasks.size(), finding, kind);
              }
            });
  }
}
