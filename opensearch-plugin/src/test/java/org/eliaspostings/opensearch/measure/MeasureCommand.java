package org.eliaspostings.opensearch.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eliaspostings.opensearch.cluster.Cluster;

/** {@code scripts/opensearch measure FILE [MAPPINGS]}. */
public final class MeasureCommand {
  private static final int SEARCHES = 200;
  private static final int WARM_UP_ROUNDS = 20;
  private static final int TIMED_ROUNDS = 12;

  private MeasureCommand() {}

  public static void main(String[] args) {
    Comparison comparison =
        new Comparison(SEARCHES, WARM_UP_ROUNDS, TIMED_ROUNDS, System.err::println);
    try {
      Path file = Path.of(args[0]);
      Corpus corpus = args.length == 1 ? new Corpus(file) : new Corpus(file, readMappings(args[1]));
      if (args.length > 1 && !corpus.isJson()) {
        throw new IOException("mappings need records, in a file named *.jsonl or *.ndjson");
      }
      System.out.print(comparison.run(corpus, Cluster.FULL_SPEED).markdown());
    } catch (IOException e) {
      System.err.println("opensearch: " + Objects.requireNonNullElse(e.getMessage(), e));
      System.exit(1);
    }
  }

  private static String readMappings(String file) throws IOException {
    if (!Files.isRegularFile(Path.of(file))) {
      throw new IOException(file + " is not a readable file");
    }
    return Files.readString(Path.of(file));
  }
}
