package org.eliaspostings.opensearch.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.cluster.Node;
import org.eliaspostings.opensearch.measure.MeasuredIndex.Size;
import org.eliaspostings.opensearch.measure.Race.Batch;
import org.eliaspostings.opensearch.measure.Report.Row;

/**
 * Measures our codecs beside OpenSearch's: searches on text, or aggregations and sorts on records.
 *
 * @param searches how many of each class make a round
 */
record Comparison(int searches, int warmUpRounds, int timedRounds, Consumer<String> progress) {
  /** An aggregation or a sort reads every document, so a round has this many times fewer. */
  private static final int SCAN_COST = 20;

  Report run(Corpus corpus, List<String> jvmOptions) throws IOException {
    corpus.forEach((id, text) -> {}); // refuses a bad file before a node is started
    List<Batch> textSearches = corpus.isJson() ? List.of() : drawTextSearches(corpus);
    progress.accept("Starting two nodes");
    try (Cluster stockCluster = Cluster.start(Cluster.ANY_PORT, List.of(jvmOptions));
        Cluster eliasCluster = Cluster.start(Cluster.ANY_PORT, List.of(jvmOptions))) {
      Node stockNode = stockCluster.nodes().getFirst();
      Node eliasNode = eliasCluster.nodes().getFirst();
      Race race = new Race(build(stockNode, "default", corpus), build(eliasNode, "elias", corpus));
      List<Batch> workload = corpus.isJson() ? scans(race.stock().keywordFields()) : textSearches;

      progress.accept("Checking the answers");
      race.requireSameAnswers(workload);
      progress.accept("Warming up");
      race.time(workload, warmUpRounds);
      progress.accept("Timing");
      List<Row> rows = race.time(workload, timedRounds);
      List<Row> unwrapped = corpus.isJson() ? List.of() : timeCountsUnwrapped(race, workload);

      List<Size> sizes =
          List.of(
              race.stock().size(),
              race.elias().size(),
              build(stockNode, "best_compression", corpus).size(),
              build(eliasNode, "elias_best_compression", corpus).size());
      List<FieldSize> fields = corpus.isJson() ? FieldSize.of(race) : List.of();
      return new Report(eliasNode.attribute("elias_decoder"), sizes, fields, rows, unwrapped);
    }
  }

  private List<Row> timeCountsUnwrapped(Race race, List<Batch> workload) throws IOException {
    progress.accept("Timing the counts without low-level cancellation");
    List<Batch> counts =
        workload.stream()
            .filter(batch -> batch.searches().getFirst().containsKey("track_total_hits"))
            .toList();
    race.stock().turnOffCancellation();
    race.elias().turnOffCancellation();
    race.time(counts, warmUpRounds / 2);
    return race.time(counts, timedRounds);
  }

  private List<Batch> drawTextSearches(Corpus corpus) throws IOException {
    Random random = new Random(1);
    List<List<String>> sample = corpus.sample(4 * searches, random);
    return Stream.of(QueryClass.values())
        .map(
            kind ->
                new Batch(
                    kind.label,
                    Stream.generate(
                            () -> kind.draw(sample.get(random.nextInt(sample.size())), random))
                        .limit(searches)
                        .toList()))
        .toList();
  }

  /** For each field, its ten most common values, and the first ten documents in its order. */
  List<Batch> scans(List<String> fields) {
    int copies = Math.ceilDiv(searches, SCAN_COST);
    List<Batch> batches = new ArrayList<>();
    for (String field : fields) {
      Map<String, ?> terms = Map.of("top", Map.of("terms", Map.of("field", field)));
      Map<String, Object> aggregation = Map.of("size", 0, "aggs", terms);
      Map<String, Object> sort = Map.of("sort", List.of(field));
      batches.add(new Batch("terms of `" + field + "`", Collections.nCopies(copies, aggregation)));
      batches.add(new Batch("sort by `" + field + "`", Collections.nCopies(copies, sort)));
    }
    return batches;
  }

  private MeasuredIndex build(Node node, String codec, Corpus corpus) throws IOException {
    progress.accept("Indexing with " + codec);
    return MeasuredIndex.build(node, codec, corpus);
  }
}
