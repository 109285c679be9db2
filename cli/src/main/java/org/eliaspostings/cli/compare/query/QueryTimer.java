package org.eliaspostings.cli.compare.query;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOConsumer;

/** The main class of a JVM that times one format: two in one would spoil each other's inlining. */
final class QueryTimer {
  static final int TOP_HITS = 10;

  private final IndexSearcher searcher;
  private final List<Query> queries;

  private QueryTimer(IndexReader index, List<Query> queries) {
    this.searcher = searcher(index);
    this.queries = queries;
  }

  /** Takes the index, the queries, their default field, a duration and a file for the result. */
  public static void main(String[] args) throws IOException {
    Thread.ofPlatform().daemon().start(QueryTimer::haltWithParent);
    try (Directory directory = new MMapDirectory(Path.of(args[0]));
        DirectoryReader index = DirectoryReader.open(directory)) {
      List<String> lines = Files.readAllLines(Path.of(args[1]));
      List<Query> queries =
          new QueryFile(args[1], lines, Topics.WHOLE_LINE, Syntax.LUCENE)
              .parse(index, Files.readString(Path.of(args[2])), notice -> {}).stream()
                  .map(QueryFile.Parsed::query)
                  .toList();
      QueryTimer timer = new QueryTimer(index, queries);
      Duration duration = Duration.parse(args[3]);
      timer.time(duration); // warms up
      Files.write(Path.of(args[4]), timer.time(duration));
    }
  }

  static IndexSearcher searcher(IndexReader index) {
    IndexSearcher searcher = new IndexSearcher(index);
    searcher.setQueryCache(null);
    return searcher;
  }

  /** The parent holds standard input open for as long as it lives. */
  private static void haltWithParent() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      System.err.println(e);
    }
    Runtime.getRuntime().halt(1);
  }

  /** Returns a line of two times for the mean query, and then one for each query. */
  private List<String> time(Duration duration) throws IOException {
    Passes top = new Passes();
    Passes count = new Passes();
    long deadline = System.nanoTime() + duration.toNanos();
    do {
      top.run(query -> searcher.search(query, TOP_HITS));
      count.run(searcher::count);
    } while (System.nanoTime() - deadline < 0);
    List<String> lines = new ArrayList<>();
    lines.add(top.meanMicros() + " " + count.meanMicros());
    for (int i = 0; i < queries.size(); i++) {
      lines.add(top.micros(i) + " " + count.micros(i));
    }
    return lines;
  }

  /** The nanoseconds of each pass over the queries, and of each query in it. */
  private final class Passes {
    private final LongArrayList totals = new LongArrayList();
    private final List<LongArrayList> byQuery =
        Stream.generate(LongArrayList::new).limit(queries.size()).toList();

    void run(IOConsumer<Query> search) throws IOException {
      long total = 0;
      for (int i = 0; i < queries.size(); i++) {
        long start = System.nanoTime();
        search.accept(queries.get(i));
        long nanos = System.nanoTime() - start;
        byQuery.get(i).add(nanos);
        total += nanos;
      }
      totals.add(total);
    }

    double meanMicros() {
      return medianMicros(totals) / queries.size();
    }

    double micros(int query) {
      return medianMicros(byQuery.get(query));
    }

    private static double medianMicros(LongArrayList nanos) {
      nanos.unstableSort(null);
      return nanos.getLong(nanos.size() / 2) / 1000.0;
    }
  }
}
