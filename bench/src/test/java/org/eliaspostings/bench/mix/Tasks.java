package org.eliaspostings.bench.mix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.Workspace;

/** What the tests of the workloads share. */
public final class Tasks {
  private Tasks() {}

  /** Returns a workspace on a made-up text whose words follow Zipf's law. */
  public static Workspace workspace(Path folder, int documents) throws IOException {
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

  /** Checks that every class is drawn and that Elias104 answers alike, and returns the tasks. */
  public static Map<String, List<Task>> assertAnsweredAlike(Workspace workspace, TaskFile tasks)
      throws IOException {
    Map<String, List<Task>> drawn = TaskFile.read(tasks.in(workspace));
    assertEquals(tasks.kinds(), List.copyOf(drawn.keySet()));
    List<OpenIndex> indexes = new ArrayList<>();
    try {
      for (Path folder : tasks.indexes().in(Format.ADAPTIVE)) {
        indexes.add(OpenIndex.of(folder));
        String[] files = indexes.getLast().directory().listAll();
        assertTrue(Stream.of(files).anyMatch(file -> file.contains("Elias104")));
      }
      Workload workload = Workload.on(tasks.workload().getName(), indexes);
      for (List<Task> ofKind : drawn.values()) {
        for (Task task : ofKind.subList(0, Math.min(ofKind.size(), 100))) {
          assertEquals(task.expected(), task.checkedOn(workload).run());
        }
      }
    } finally {
      IOUtils.close(indexes);
    }
    return drawn;
  }
}
