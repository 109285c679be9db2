package org.eliaspostings.cli.compare.query;

import java.io.IOException;
import java.nio.file.Path;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a query file and say how to read it. */
public final class QueryOptions {
  @Option(
      names = "--queries",
      paramLabel = "FILE",
      description =
          "Times these queries on both formats: one a line, with or without an ID, JSON Lines, or"
              + " TREC topics.")
  private @Nullable Path path;

  @Option(
      names = "--query-column",
      paramLabel = "NAME",
      description =
          "Where a query's text is: a JSON key, a tag, a column's name or number, or 'all' for the"
              + " whole line. Default: detected.")
  private @Nullable String column;

  @Option(
      names = "--query-syntax",
      paramLabel = "lucene|words",
      description = "Reads every query in Lucene's syntax, or as words. Default: by its looks.")
  private @Nullable Syntax syntax;

  /** The file of queries, if any. */
  public @Nullable Path path() {
    return path;
  }

  /** Reads the file, if one was named. */
  public @Nullable QueryFile read(Terminal terminal) throws IOException {
    if (path == null && (column != null || syntax != null)) {
      throw new InputException("--query-column and --query-syntax need --queries FILE");
    }
    return path == null ? null : QueryFile.read(path, column, syntax, terminal);
  }
}
