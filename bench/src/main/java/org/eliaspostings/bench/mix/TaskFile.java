package org.eliaspostings.bench.mix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.Version;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.Workspace;

/**
 * Drawn tasks as tab-separated text: a line that says what they were drawn from, then a line for
 * each with its class, its digest and its arguments.
 *
 * @param name of the file, which changes with any setting that changes the indexes
 * @param kinds the names of all classes of task
 */
public record TaskFile(
    String name,
    List<String> kinds,
    Class<? extends Workload> workload,
    Indexes indexes,
    Drawer drawer) {

  /** The indexes that a workload runs on. */
  public interface Indexes {
    /** Returns their folders in a format, and writes those that are missing. */
    List<Path> in(Format format) throws IOException;
  }

  /** Chooses the tasks. */
  public interface Drawer {
    /** Returns the arguments of each task of each class, given the indexes in Lucene's format. */
    Map<String, List<List<String>>> draw(List<OpenIndex> indexes) throws IOException;
  }

  /** Returns the workspace's file, and draws the tasks first if it is missing or stale. */
  public Path in(Workspace workspace) throws IOException {
    Path file = workspace.file(name + ".tsv");
    String stamp = workspace.corpus().fingerprint() + " " + Version.LATEST + " " + kinds;
    if (Files.exists(file)) {
      try (Stream<String> lines = Files.lines(file)) {
        if (lines.findFirst().orElse("").equals(stamp)) {
          return file;
        }
      }
    }
    List<Task> tasks = new ArrayList<>();
    List<OpenIndex> open = new ArrayList<>();
    try {
      for (Path folder : indexes.in(Format.LUCENE)) {
        open.add(OpenIndex.of(folder));
      }
      System.err.println("Drawing " + name);
      Workload reference = Workload.on(workload.getName(), open);
      Map<String, List<List<String>>> drawn = drawer.draw(open);
      for (String kind : kinds) {
        for (List<String> arguments : drawn.getOrDefault(kind, List.of())) {
          tasks.add(new Task(kind, arguments, reference.prepare(kind, arguments).run()));
        }
      }
    } finally {
      IOUtils.close(open);
    }
    write(file, stamp, tasks);
    return file;
  }

  /** Writes tasks under a line that says what they were drawn from. */
  public static void write(Path file, String stamp, List<Task> tasks) throws IOException {
    List<String> lines = new ArrayList<>(List.of(stamp));
    for (Task task : tasks) {
      lines.add(task.kind() + "\t" + task.expected() + "\t" + String.join("\t", task.arguments()));
    }
    Corpus.writeWhole(file, lines);
  }

  /** Returns a file's tasks. */
  public static List<Task> readInOrder(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)))
        .map(c -> new Task(c.getFirst(), c.subList(2, c.size()), Long.parseLong(c.get(1))))
        .toList();
  }

  /** Returns the tasks of each class that has any, in the file's order. */
  public static Map<String, List<Task>> read(Path file) throws IOException {
    return readInOrder(file).stream()
        .collect(Collectors.groupingBy(Task::kind, LinkedHashMap::new, Collectors.toList()));
  }
}
