package org.eliaspostings.bench.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.Version;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.Workspace;

/**
 * The drawn queries as tab-separated text: a line that says what they were drawn from, then a line
 * for each with its class, its digest and its terms.
 */
final class QueryFile {
  private QueryFile() {}

  /** Returns the workspace's file, and draws the queries first if it is missing or stale. */
  static Path in(Workspace workspace) throws IOException {
    Path file = workspace.file("queries.tsv");
    String stamp =
        workspace.corpus().fingerprint()
            + " "
            + Version.LATEST
            + " "
            + List.of(QueryClass.values());
    if (Files.exists(file) && Files.readString(file).startsWith(stamp)) {
      return file;
    }
    List<String> lines = new ArrayList<>(List.of(stamp));
    try (OpenIndex index = OpenIndex.of(workspace.index(Format.LUCENE))) {
      System.err.println("Drawing queries");
      QueryDrawer drawer = new QueryDrawer(workspace.corpus(), index);
      for (QueryClass kind : QueryClass.values()) {
        for (CheckedQuery query : drawer.draw(kind)) {
          lines.add(kind + "\t" + query.expected() + "\t" + String.join("\t", query.terms()));
        }
      }
    }
    Corpus.writeWhole(file, lines);
    return file;
  }

  /** Returns the queries of each class that has any. */
  static Map<QueryClass, List<CheckedQuery>> read(Path file) throws IOException {
    Map<QueryClass, List<CheckedQuery>> queries = new EnumMap<>(QueryClass.class);
    List<String> lines = Files.readAllLines(file);
    for (String line : lines.subList(1, lines.size())) {
      List<String> cells = List.of(line.split("\t"));
      QueryClass kind = QueryClass.valueOf(cells.getFirst());
      queries
          .computeIfAbsent(kind, k -> new ArrayList<>())
          .add(CheckedQuery.of(kind, cells.subList(2, cells.size()), Long.parseLong(cells.get(1))));
    }
    return queries;
  }
}
