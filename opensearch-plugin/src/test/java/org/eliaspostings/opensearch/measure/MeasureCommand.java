package org.eliaspostings.opensearch.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.eliaspostings.opensearch.cluster.Cluster;

/** {@code scripts/opensearch measure FILE}. */
public final class MeasureCommand {
  private static final int SEARCHES = 200;
  private static final int WARM_UP_ROUNDS = 20;
  private static final int TIMED_ROUNDS = 12;

  private MeasureCommand() {}

  public static void main(String[] args) {
    Comparison comparison =
        new Comparison(SEARCHES, WARM_UP_ROUNDS, TIMED_ROUNDS, System.err::println);
    try {
      Corpus corpus = new Corpus(Path.of(args[0]));
      System.out.print(
          corpus.isJson()
              ? RecordSizes.measure(corpus, Cluster.FULL_SPEED, System.err::println).markdown()
              : comparison.run(corpus, Cluster.FULL_SPEED).markdown());
    } catch (IOException e) {
      System.err.println("opensearch: " + Objects.requireNonNullElse(e.getMessage(), e));
      System.exit(1);
    }
  }
}
