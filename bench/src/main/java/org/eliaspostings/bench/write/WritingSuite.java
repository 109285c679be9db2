package org.eliaspostings.bench.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.Keys;
import org.eliaspostings.bench.data.Shape;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.harness.Trial;

/** Indexing or merging beside Lucene104, on as much of the corpus as is quick to repeat. */
public final class WritingSuite implements Suite {
  /** Indexing, end to end. */
  public static final Suite INDEXING =
      new WritingSuite(
          "indexing",
          Trial.of(IndexingBenchmark.class, "index"),
          "Indexing",
          "From text in memory to a commit");

  /** Merging. */
  public static final Suite MERGING =
      new WritingSuite(
          "merging",
          Trial.of(MergingBenchmark.class, "merge"),
          "Merging",
          MergingBenchmark.SEGMENTS + " segments into one");

  private static final Timing TIMING = new Timing(4000, 3, 800);
  private static final Timing KEYS_TIMING = new Timing(2500, 5, 200);
  private static final int KEYS = 300_000;
  private static final long QUICK_CHARACTERS = 20_000_000;
  private static final long FULL_CHARACTERS = 64_000_000;

  private final String name;
  private final Trial work;
  private final String heading;
  private final String note;

  private WritingSuite(String name, Trial work, String heading, String note) {
    this.name = name;
    this.work = work;
    this.heading = heading;
    this.note = note;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> classes() {
    return List.of(name + "-text", name + "-keys");
  }

  @Override
  public void run(Session session) throws IOException {
    long limit = session.settings().quick() ? QUICK_CHARACTERS : FULL_CHARACTERS;
    List<String> documents = session.workspace().corpus().leading(limit);
    boolean cut = documents.stream().mapToLong(String::length).sum() >= limit;
    Path text = Files.write(session.workspace().file("leading.txt"), documents);
    Path keys = session.workspace().file("keys.txt");
    Files.write(keys, Keys.UUIDS.first(KEYS).toList());
    Table table = Table.ofMillis();
    for (String row : session.settings().choose(classes(), List.of(".*"))) {
      Trial trial =
          row.endsWith("-keys")
              ? work.with("text", keys).with("shape", Shape.KEY)
              : work.with("text", text);
      List<Measurement> both =
          session.measure(
              row.endsWith("-keys") ? KEYS_TIMING : TIMING,
              Format.COMPARED.stream().map(format -> trial.with("format", format)).toList());
      table.millis(row, both.get(0), both.get(1));
    }
    session.print(
        heading,
        String.format(
            Locale.ROOT,
            "%s, on one thread, for %s %,d documents (%,.1f MB), and for %,d UUIDs as keys.",
            note,
            cut ? "the first" : "all",
            documents.size(),
            Files.size(text) / 1e6,
            KEYS),
        table);
  }
}
