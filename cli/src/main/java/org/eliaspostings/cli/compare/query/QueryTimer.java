package org.eliaspostings.cli.compare.query;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;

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
      QueryTimes.Micros micros = timer.time(duration);
      Files.writeString(Path.of(args[4]), micros.top10() + "\n" + micros.count());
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

  private QueryTimes.Micros time(Duration duration) throws IOException {
    LongArrayList topPasses = new LongArrayList();
    LongArrayList countPasses = new LongArrayList();
    long deadline = System.nanoTime() + duration.toNanos();
    do {
      long start = System.nanoTime();
      for (Query query : queries) {
        searcher.search(query, TOP_HITS);
      }
      long between = System.nanoTime();
      for (Query query : queries) {
        searcher.count(query);
      }
      countPasses.add(System.nanoTime() - between);
      topPasses.add(between - start);
    } while (System.nanoTime() - deadline < 0);
    return new QueryTimes.Micros(microsPerQuery(topPasses), microsPerQuery(countPasses));
  }

  private double microsPerQuery(LongArrayList passes) {
    passes.unstableSort(null);
    return passes.getLong(passes.size() / 2) / 1000.0 / queries.size();
  }
}
