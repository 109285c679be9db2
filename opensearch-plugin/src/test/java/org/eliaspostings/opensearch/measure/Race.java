package org.eliaspostings.opensearch.measure;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eliaspostings.opensearch.cluster.Client;
import org.eliaspostings.opensearch.measure.MeasuredIndex.Time;
import org.eliaspostings.opensearch.measure.Report.Row;

/**
 * Times the same searches on two indexes. Each should have a node of its own, because two formats
 * in one JVM spoil each other's inlining.
 */
record Race(MeasuredIndex stock, MeasuredIndex elias) {
  /** The searches of one class, which are timed together. */
  record Batch(String label, List<Map<String, Object>> searches) {}

  void requireSameAnswers(List<Batch> workload) throws IOException {
    for (Batch batch : workload) {
      List<JsonNode> expected = stock.answers(batch.searches);
      List<JsonNode> actual = elias.answers(batch.searches);
      for (int i = 0; i < expected.size(); i++) {
        if (!expected.get(i).equals(actual.get(i))) {
          throw new IOException(
              "the codecs disagree on %s: default %s, elias %s"
                  .formatted(Client.json(batch.searches.get(i)), expected.get(i), actual.get(i)));
        }
      }
    }
  }

  /** The sides take turns, and turns at going first, so that drift in the machine hits both. */
  List<Row> time(List<Batch> workload, int rounds) throws IOException {
    List<MeasuredIndex> sides = List.of(stock, elias);
    List<Map<String, Time>> times = List.of(new HashMap<>(), new HashMap<>());
    for (int round = 0; round < rounds; round++) {
      for (Batch batch : workload) {
        for (int turn = 0; turn < sides.size(); turn++) {
          int side = (round + turn) % sides.size();
          times.get(side).merge(batch.label, sides.get(side).time(batch.searches), Time::plus);
        }
      }
    }
    return workload.stream()
        .map(Batch::label)
        .map(label -> new Row(label, times.getFirst().get(label), times.getLast().get(label)))
        .toList();
  }
}
