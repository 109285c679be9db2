package org.eliaspostings.opensearch.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.eliaspostings.opensearch.measure.MeasuredIndex.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonIT {
  @Test
  void measuresEachCodecAndLeavesNoProcess(@TempDir Path folder) throws IOException {
    List<String> lines =
        IntStream.range(0, 1000).mapToObj(i -> "line a" + i % 7 + " b" + i % 90).toList();
    Corpus corpus = new Corpus(Files.write(folder.resolve("corpus.txt"), lines));
    Set<ProcessHandle> before = children();

    Report report = new Comparison(5, 1, 2, step -> {}).run(corpus, Cluster.QUICK_START);

    assertEquals(before, children());
    List<Size> sizes = report.sizes();
    assertEquals(
        List.of("default", "elias", "best_compression", "elias_best_compression"),
        sizes.stream().map(Size::codec).toList());
    assertTrue(sizes.stream().allMatch(s -> 0 < s.postings() && s.postings() < s.shard()));
    assertTrue(sizes.get(1).postings() < sizes.get(0).postings(), sizes::toString);
    assertEquals(
        Stream.of(QueryClass.values()).map(kind -> kind.label).toList(),
        report.times().stream().map(Report.Row::label).toList());
    assertEquals(3, report.unwrapped().size());
    assertTrue(report.markdown().contains("Decoder: scalar"));
  }

  @Test
  void measuresJsonRecordsByField(@TempDir Path folder) throws IOException {
    List<String> lines =
        IntStream.range(0, 1000)
            .mapToObj(i -> "{\"url\": \"/items/%d\", \"status\": 200}".formatted(i))
            .toList();
    String mappings = "{\"properties\": {\"url\": {\"type\": \"keyword\"}}}";
    Corpus corpus = new Corpus(Files.write(folder.resolve("logs.jsonl"), lines), mappings);

    Report report = new Comparison(5, 1, 2, step -> {}).run(corpus, Cluster.QUICK_START);

    assertEquals(
        List.of("terms of `url`", "sort by `url`"),
        report.times().stream().map(Report.Row::label).toList());
    assertTrue(report.sizes().get(1).docValues() < report.sizes().get(0).docValues());
    assertEquals(List.of("_id", "url"), report.fields().stream().map(FieldSize::name).toList());
    // Alone, each field has headers of its own.
    long stock = report.fields().stream().mapToLong(FieldSize::stock).sum();
    long elias = report.fields().stream().mapToLong(FieldSize::elias).sum();
    assertEquals(report.sizes().get(0).postings(), stock, 1500);
    assertEquals(report.sizes().get(1).postings(), elias, 1500);
  }

  private static Set<ProcessHandle> children() {
    return ProcessHandle.current().descendants().collect(Collectors.toSet());
  }
}
