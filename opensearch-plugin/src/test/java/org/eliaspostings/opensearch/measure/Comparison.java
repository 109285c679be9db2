package org.eliaspostings.opensearch.measure;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.cluster.Node;
import org.eliaspostings.opensearch.measure.MeasuredIndex.Size;
import org.eliaspostings.opensearch.measure.MeasuredIndex.Time;
import org.eliaspostings.opensearch.measure.Report.Row;

/**
 * Measures our codecs beside OpenSearch's. Each side has a node of its own, because two postings
 * formats in one JVM spoil each other's inlining.
 *
 * @param searches how many of each class make a round
 */
record Comparison(int searches, int warmUpRounds, int timedRounds, Consumer<String> progress) {
  Report run(Corpus corpus, List<String> jvmOptions) throws IOException {
    Map<QueryClass, List<Map<String, Object>>> workload = drawWorkload(corpus);
    progress.accept("Starting two nodes");
    try (Cluster stockCluster = Cluster.start(Cluster.ANY_PORT, List.of(jvmOptions));
        Cluster eliasCluster = Cluster.start(Cluster.ANY_PORT, List.of(jvmOptions))) {
      Node stockNode = stockCluster.nodes().getFirst();
      Node eliasNode = eliasCluster.nodes().getFirst();
      MeasuredIndex stock = build(stockNode, "default", corpus);
      MeasuredIndex elias = build(eliasNode, "elias", corpus);

      progress.accept("Checking the hits");
      for (List<Map<String, Object>> batch : workload.values()) {
        requireSameHits(batch, stock.hits(batch), elias.hits(batch));
      }
      progress.accept("Warming up");
      time(workload, warmUpRounds, List.of(stock, elias));
      progress.accept("Timing");
      List<Row> rows = rows(time(workload, timedRounds, List.of(stock, elias)));

      progress.accept("Timing the counts without low-level cancellation");
      workload.keySet().removeIf(kind -> !kind.count);
      stock.turnOffCancellation();
      elias.turnOffCancellation();
      time(workload, warmUpRounds / 2, List.of(stock, elias));
      List<Row> unwrapped = rows(time(workload, timedRounds, List.of(stock, elias)));

      List<Size> sizes =
          List.of(
              stock.size(),
              elias.size(),
              build(stockNode, "best_compression", corpus).size(),
              build(eliasNode, "elias_best_compression", corpus).size());
      return new Report(eliasNode.attribute("elias_decoder"), sizes, rows, unwrapped);
    }
  }

  private static List<Row> rows(List<Map<QueryClass, Time>> times) {
    return times.getFirst().keySet().stream()
        .map(kind -> new Row(kind, times.getFirst().get(kind), times.getLast().get(kind)))
        .toList();
  }

  private static void requireSameHits(
      List<Map<String, Object>> batch, List<JsonNode> expected, List<JsonNode> actual)
      throws IOException {
    for (int i = 0; i < batch.size(); i++) {
      if (!expected.get(i).equals(actual.get(i))) {
        throw new IOException(
            "the codecs disagree on %s: default %s, elias %s"
                .formatted(Client.json(batch.get(i)), expected.get(i), actual.get(i)));
      }
    }
  }

  private Map<QueryClass, List<Map<String, Object>>> drawWorkload(Corpus corpus)
      throws IOException {
    Random random = new Random(1);
    List<List<String>> sample = corpus.sample(4 * searches, random);
    Map<QueryClass, List<Map<String, Object>>> workload = new EnumMap<>(QueryClass.class);
    for (QueryClass kind : QueryClass.values()) {
      workload.put(
          kind,
          Stream.generate(() -> kind.draw(sample.get(random.nextInt(sample.size())), random))
              .limit(searches)
              .toList());
    }
    return workload;
  }

  private MeasuredIndex build(Node node, String codec, Corpus corpus) throws IOException {
    progress.accept("Indexing with " + codec);
    return MeasuredIndex.build(node, codec, corpus);
  }

  /** The sides take turns, and turns at going first, so that drift in the machine hits both. */
  private static List<Map<QueryClass, Time>> time(
      Map<QueryClass, List<Map<String, Object>>> workload, int rounds, List<MeasuredIndex> sides)
      throws IOException {
    List<Map<QueryClass, Time>> times = new ArrayList<>();
    sides.forEach(side -> times.add(new EnumMap<>(QueryClass.class)));
    for (int round = 0; round < rounds; round++) {
      for (var batch : workload.entrySet()) {
        for (int turn = 0; turn < sides.size(); turn++) {
          int side = (round + turn) % sides.size();
          times.get(side).merge(batch.getKey(), sides.get(side).time(batch.getValue()), Time::plus);
        }
      }
    }
    return times;
  }
}
