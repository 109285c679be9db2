package org.eliaspostings.cli.compare.query;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.FSDirectory;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Progress;

/**
 * Checks that both formats give the same hits, then times each in a JVM of its own.
 *
 * @param file the queries
 * @param duration how long each JVM warms up, and then measures
 */
public record QueryExperiment(QueryFile file, Duration duration) {
  /** Options that claim a port or a file would clash with this JVM. */
  private static final Pattern EXCLUSIVE_OPTION =
      Pattern.compile("-(agent|javaagent|Xlog|Xrun|Dcom\\.sun\\.management|XX:.*(Flight|Archive))");

  private record Hit(int doc, float score) {}

  private record Answer(int count, List<Hit> top) {}

  /** Runs the queries on two indexes in the workspace, and tells how it read them. */
  public QueryTimes run(
      DirectoryReader lucene,
      DirectoryReader elias,
      String defaultField,
      Consumer<String> notices,
      Workspace workspace)
      throws IOException {
    try (Progress progress = workspace.terminal().progress("Timing queries", 3)) {
      List<QueryFile.Parsed> queries = file.parse(lucene, defaultField, notices);
      List<Integer> hits = new ArrayList<>();
      for (QueryFile.Parsed query : queries) {
        Answer expected = answer(lucene, query);
        if (!expected.equals(answer(elias, query))) {
          throw InputException.at(file.name(), query.line(), "the formats give different hits");
        }
        hits.add(expected.count());
      }
      progress.stepBy(1);
      List<QueryTimes.Micros> onLucene = timeInOwnJvm(lucene, queries, defaultField, workspace);
      progress.stepBy(1);
      List<QueryTimes.Micros> onElias = timeInOwnJvm(elias, queries, defaultField, workspace);
      List<QueryTimes.Timed> each = new ArrayList<>();
      for (int i = 0; i < queries.size(); i++) {
        QueryFile.Parsed query = queries.get(i);
        String searched = query.query().toString(defaultField);
        each.add(
            new QueryTimes.Timed(
                query.line(), searched, hits.get(i), onLucene.get(i + 1), onElias.get(i + 1)));
      }
      return new QueryTimes(onLucene.getFirst(), onElias.getFirst(), each);
    }
  }

  private Answer answer(DirectoryReader index, QueryFile.Parsed parsed) throws IOException {
    IndexSearcher searcher = QueryTimer.searcher(index);
    Query query = parsed.query();
    try {
      return new Answer(
          searcher.count(query),
          Arrays.stream(searcher.search(query, QueryTimer.TOP_HITS).scoreDocs)
              .map(hit -> new Hit(hit.doc, hit.score))
              .toList());
    } catch (IllegalStateException | IndexSearcher.TooManyClauses cannotRun) {
      throw InputException.at(file.name(), parsed.line(), QueryFile.firstLine(cannotRun));
    }
  }

  /** The times of the mean query, and then those of each query. */
  private List<QueryTimes.Micros> timeInOwnJvm(
      DirectoryReader index,
      List<QueryFile.Parsed> queries,
      String defaultField,
      Workspace workspace)
      throws IOException {
    Path result = workspace.newFile();
    Path log = workspace.newFile();
    List<String> command = javaCommand();
    command.add(((FSDirectory) index.directory()).getDirectory().toString());
    // Text goes through files, since arguments lose what the locale cannot spell.
    List<String> texts = queries.stream().map(QueryFile.Parsed::text).toList();
    command.add(Files.write(workspace.newFile(), texts).toString());
    command.add(Files.writeString(workspace.newFile(), defaultField).toString());
    command.add(duration.toString());
    command.add(result.toString());

    Process timer =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      if (timer.waitFor() != 0) {
        throw new IOException(
            "the JVM that times queries ended with status %s: %s"
                .formatted(timer.exitValue(), Files.readString(log)));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while timing queries");
    } finally {
      timer.destroy();
    }
    return Files.readAllLines(result).stream()
        .map(line -> line.split(" "))
        .map(two -> new QueryTimes.Micros(Double.parseDouble(two[0]), Double.parseDouble(two[1])))
        .toList();
  }

  /** Starts a JVM like this one, so that it takes the same decoder. */
  private static List<String> javaCommand() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !EXCLUSIVE_OPTION.matcher(option).lookingAt())
        .forEach(command::add);
    command.add("-cp");
    command.add(System.getProperty("java.class.path"));
    command.add(QueryTimer.class.getName());
    return command;
  }
}
