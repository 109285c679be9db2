package org.eliaspostings.cli.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.eliaspostings.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * In 5,000 documents, "a" is in all and "b" twice in the first and once in the last. So the gaps
 * are 5,001 times 1, and 4,999.
 */
class CodesTest {
  private static final double GAPS = 5002;
  private static final int PAGE_HEADER_BITS = 5;

  @TempDir Path folder;
  private Path corpus;

  @BeforeEach
  void writeCorpus() throws IOException {
    List<String> lines = new ArrayList<>(Collections.nCopies(5000, "a"));
    lines.set(0, "a b b");
    lines.set(4999, "a b");
    corpus = Files.write(folder.resolve("corpus.txt"), lines);
  }

  @Test
  void pricesGapsFreqsAndPositions() throws IOException {
    JsonNode bits = Compare.json(corpus, "--codes", "gamma,unary").at("/codes/bits");

    assertEquals((5001 + 25) / GAPS, bits.at("/gamma/gap").asDouble());
    assertEquals((5001 + 3) / GAPS, bits.at("/gamma/freq").asDouble());
    assertEquals((5000 + 3 * 3) / 5003.0, bits.at("/gamma/position").asDouble());
    assertEquals((5001 + 4999) / GAPS, bits.at("/unary/gap").asDouble());
    assertEquals((5001 * 8 + 16) / GAPS, bits.at("/variable-byte/gap").asDouble());
    double entropy = (5001 * Math.log(GAPS / 5001) + Math.log(GAPS)) / Math.log(2) / GAPS;
    assertEquals(entropy, bits.at("/entropy/gap").asDouble(), 1e-12);
  }

  @Test
  void pricesOurAdaptivePagesBesideTheTextbookCodes() throws IOException {
    JsonNode classes = Compare.json(corpus, "--codes", "gamma").at("/codes/byListLength");

    // Each of the 20 pages of "a" is a header and one codeword for all its equal gaps.
    assertEquals(
        20 * (PAGE_HEADER_BITS + 1) / 5000.0, classes.at("/1/bits/adaptive/gap").asDouble());
    assertEquals((PAGE_HEADER_BITS + 26) / 2.0, classes.at("/0/bits/adaptive/gap").asDouble());
    assertTrue(Compare.run(corpus, "--html", "-").out().contains(">adaptive</th>"));
  }

  @Test
  void splitsByListLength() throws IOException {
    JsonNode classes = Compare.json(corpus, "--codes", "gamma").at("/codes/byListLength");

    assertEquals(List.of("1", "1000"), classes.findValuesAsText("min"));
    assertEquals(13, classes.at("/0/bits/gamma/gap").asDouble());
    assertEquals(1, classes.at("/1/bits/gamma/gap").asDouble());
    assertEquals(0, classes.at("/1/bits/interpolative/gap").asDouble());
    assertEquals(2, classes.at("/1/bits/elias-fano/gap").asDouble());
  }

  @Test
  void takesRoaringsOwnSizeForIdsAlone() throws IOException {
    JsonNode roaring = Compare.json(corpus, "--codes", "roaring").at("/codes/bits/roaring");
    // "a" is a header of 9 bytes and one run of 6, and "b" a header of 16 and two IDs of 2.
    assertEquals(8 * (15 + 20) / GAPS, roaring.get("gap").asDouble());
    assertFalse(roaring.has("freq"));
  }

  @Test
  void leavesShortListsOut() throws IOException {
    JsonNode codes = Compare.json(corpus, "--min-list-length", "5000").get("codes");
    assertEquals(5000, codes.get("postings").asInt());
    assertEquals(5000, codes.at("/byListLength/0/min").asInt());
    assertEquals(1, codes.at("/bits/gamma/gap").asDouble());
    Run none = Compare.run(corpus, "--min-list-length", "5001", "--json");
    assertFalse(Compare.json(none).has("codes"));
    assertTrue(none.err().contains("no list has 5001 postings"), none.err());
  }

  @Test
  void aSeedGivesOneRandomOrder() throws IOException {
    List<String> sorted = IntStream.range(0, 1024).mapToObj(doc -> "w" + doc / 64).toList();
    Path file = Files.write(folder.resolve("sorted.txt"), sorted);
    JsonNode report = Compare.json("--shuffle", file, "--codes");
    JsonNode shuffled = report.get("shuffled");
    assertEquals(report.get("postings"), shuffled.get("postings"));
    assertTrue(report.at("/codes/bits/gamma/gap").asDouble() < 1.5);
    // Each term is now in a random sixteenth of the documents.
    assertEquals(5.4, shuffled.at("/codes/bits/golomb-per-list/gap").asDouble(), 0.1);
    assertEquals(shuffled, Compare.json(file, "--codes", "--shuffle=1").get("shuffled"));
    assertNotEquals(shuffled, Compare.json(file, "--codes", "--shuffle=2").get("shuffled"));
  }

  @Test
  void countsGapsByPowerOfTwo() throws IOException {
    JsonNode counts = Compare.json(corpus, "--codes").at("/codes/gapDistribution");

    assertEquals(13, counts.size());
    assertEquals(5001, counts.at("/0/gaps").asLong());
    assertEquals("{\"min\":4096,\"max\":8191,\"gaps\":1}", counts.get(12).toString());
  }

  @Test
  void aCodeThatCannotHoldAValueHasNoFigure() throws IOException {
    JsonNode code = Compare.json(corpus, "--codes", "truncated:4").at("/codes/bits/truncated:4");

    assertTrue(code.get("gap").isNull());
    assertEquals(2, code.get("freq").asDouble());
  }

  @Test
  void allStandsForEveryCodeWithoutAParameter() throws IOException {
    JsonNode bits = Compare.json(corpus, "--codes", "all,rice:3").at("/codes/bits");

    for (String name : List.of("gamma", "levenshtein", "flagged", "rice:3", "entropy")) {
      assertTrue(bits.get(name).get("gap").isNumber(), name);
    }
  }

  @Test
  void theOptionMayStandBeforeTheInput() throws IOException {
    assertEquals(Compare.json(corpus, "--codes"), Compare.json("--codes", corpus));
  }

  @Test
  void refusesAnUnknownCode() {
    Compare.run(corpus, "--codes", "gamma,huffman").assertRefused("--codes", "huffman");
  }
}
