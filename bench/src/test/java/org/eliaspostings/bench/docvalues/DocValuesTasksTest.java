package org.eliaspostings.bench.docvalues;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.mix.Tasks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocValuesTasksTest {
  @Test
  void everyClassGivesLucenesAnswer(@TempDir Path folder) throws IOException {
    Workspace workspace = Tasks.workspace(folder, 10);
    var tasks = Tasks.assertAnsweredAlike(workspace, DocValuesSuite.tasks(workspace, 500));
    assertEquals(Set.copyOf(new DocValuesSuite().classes()), tasks.keySet());
    tasks.forEach((kind, all) -> all.forEach(task -> assertNotEquals(0, task.expected(), kind)));
  }
}
