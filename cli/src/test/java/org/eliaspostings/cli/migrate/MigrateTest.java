package org.eliaspostings.cli.migrate;

import static org.eliaspostings.cli.migrate.FakeIndex.ELIAS;
import static org.eliaspostings.cli.migrate.FakeIndex.POLICY;
import static org.eliaspostings.cli.migrate.FakeIndex.RATIO;
import static org.eliaspostings.cli.migrate.FakeIndex.STOCK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.migrate.FakeIndex.Segment;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MigrateTest {
  private static final Segment PLAIN = new Segment(false, STOCK);
  private static final Segment COMPOUND = new Segment(true, STOCK);

  private final FakeCluster cluster = new FakeCluster();
  private final FakeIndex books = cluster.add("books");

  MigrateTest() throws IOException {}

  @AfterEach
  void stop() {
    cluster.close();
  }

  @ParameterizedTest
  @CsvSource({
    "default, elias, default",
    "lz4, elias, default",
    "best_compression, elias_best_compression, best_compression",
    "zlib, elias_best_compression, best_compression"
  })
  void picksTheCodecThatStoresDocumentsAsBefore(String own, String in, String out) {
    books.with("index.codec", own).shard(PLAIN, COMPOUND);
    migrate("books", "--to=elias").out();
    assertEquals(in, books.codec());
    assertEquals(1, books.closes, "shards of several segments need no other merge policy");
    migrate("books", "--to=lucene").out();
    assertEquals(out, books.codec());
    assertAllSegmentsHave(STOCK);
  }

  @Test
  void rewritesLoneSegmentsOfBothKindsAndPutsTheSettingsBack() {
    books.with(POLICY, "tiered").shard(PLAIN).shard(COMPOUND).shard(PLAIN, PLAIN);
    String report = migrate("books", "--to=elias").out();

    assertIsMoved(Map.of(POLICY, "tiered"));
    assertEquals(2, books.closes);
    assertTrue(report.indexOf("closes briefly") < report.indexOf("moved and checked"), report);
    assertTrue(report.contains("4,000 to 2,250 bytes, 1,750 bytes saved (44%)"), report);

    cluster.changes.clear();
    assertEquals("books: already in elias\n", migrate("books", "--to=elias").out());
    assertEquals(List.of(), cluster.changes);
  }

  @Test
  void aDryRunOnlyReads() {
    books.shard(PLAIN).shard(new Segment(true, ELIAS));
    String plan = migrate("b*", "--to=elias", "--dry-run").out();
    assertTrue(plan.contains("default to elias, 1,750 bytes, 1 of 2 shard copies"), plan);
    assertTrue(plan.contains("closes briefly"), plan);
    assertEquals(List.of(), cluster.changes);
  }

  /** As after kill -9 or a lost connection, when no later request arrives; or after one refusal. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRunThatFailsAtAnyChangeSaysIfTheIndexIsClosedAndTheNextFinishes(boolean staysDown) {
    int leftClosed = 0;
    for (int failing = 1; ; failing++) {
      books.settings.clear();
      books.shards.clear();
      books.with(RATIO, "0.3").shard(PLAIN).shard(COMPOUND);
      cluster.changes.clear();
      int first = failing;
      cluster.beforeChange =
          request -> {
            if (staysDown ? cluster.changes.size() >= first : cluster.changes.size() == first) {
              throw new IllegalStateException("out of order");
            }
          };
      Run run = migrate("books", "--to=elias");
      if (cluster.changes.size() < failing) {
        break;
      }
      assertEquals(1, run.status(), run::err);
      assertTrue(run.err().contains("out of order"), run::err);
      assertTrue(!books.isClosed || run.err().contains("books MAY BE CLOSED"), run::err);
      leftClosed += books.isClosed ? 1 : 0;

      cluster.beforeChange = request -> {};
      migrate("books", "--to=elias").out();
      assertIsMoved(Map.of(RATIO, "0.3"));
    }
    assertEquals(staysDown ? 4 : 2, leftClosed, "the opens that failed");
  }

  @Test
  void aRefusedSettingLeavesTheIndexAsItWas() {
    books.with("index.codec", "elias").shard(new Segment(false, ELIAS));
    Run run = migrate("books", "--to=lucene", "--codec=unknown");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("unknown value for [index.codec]"), run::err);
    assertIsMoved(Map.of());
  }

  @Test
  void aMergeThatReportsSuccessIsNotBelieved() {
    books.shard(PLAIN).ignoresMerges = true;
    Run run = migrate("books", "--to=elias");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("did not rewrite [shard 0 on node n1]"), run::err);
    assertEquals(Map.of("index.codec", "elias"), books.settings);
  }

  @Test
  void aShardThatFailsOrDoesNotAnswerFailsTheRun() {
    books.shard(PLAIN, PLAIN);
    Map<String, ?> failure = Map.of("reason", "No space left on device");
    cluster.canned.put(
        "POST /books/_forcemerge",
        Map.of("_shards", Map.of("failed", 1, "failures", List.of(failure))));
    assertTrue(migrate("books", "--to=elias").err().contains("No space left on device"));

    cluster.canned.put("GET /books/_segments", Map.of());
    assertTrue(migrate("books", "--to=elias").err().contains("only 0 of its 1 shard copies"));
  }

  @Test
  void givesUpOnShardsThatDoNotStart() {
    books.shard(PLAIN, PLAIN);
    cluster.beforeChange = request -> books.health = books.isClosed ? "red" : books.health;
    Run run = migrate("books", "--to=elias", "--wait=0");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("waited 0 s for its shards to start"), run::err);
  }

  static Stream<Segment> segmentsThatNeedThePlugin() {
    return Stream.of(
        new Segment(true, Map.of("knn_delegate_stored_fields_codec_key", "EliasLucene104"), false),
        new Segment(true, Map.of("elias.codec", "EliasLucene104"), false),
        new Segment(true, STOCK, true));
  }

  @ParameterizedTest
  @MethodSource("segmentsThatNeedThePlugin")
  void theWayOutRewritesAllThatNeedsThePlugin(Segment segment) {
    books.shard(segment);
    migrate("books", "--to=lucene").out();
    assertEquals(List.of(List.of(PLAIN)), books.shards);
  }

  @Test
  void theWayInRewritesWhatAnOlderPluginWrote() {
    books.with("index.codec", "elias").shard(new Segment(true, Map.of("elias.codec", "Elias")));
    migrate("books", "--to=elias").out();
    assertIsMoved(Map.of());
  }

  @ParameterizedTest
  @CsvSource({
    "index.blocks.read_only, true, use index.blocks.write",
    "index.blocks.read_only_allow_delete, true, use index.blocks.write",
    "index.store.type, remote_snapshot, searchable snapshot",
    "index.codec, zstd, choose one with --codec",
    "index.knn, true, only from OpenSearch 3.5",
    "closed, true, it is closed",
    "health, red, a primary shard is not active"
  })
  void namesWhatItCannotMoveAndMovesTheRest(String key, String value, String reason) {
    cluster.addNode("two", "3.4.0", "3");
    FakeIndex odd = cluster.add("archive").with(key, value).shard(PLAIN);
    odd.isClosed = key.equals("closed");
    odd.health = key.equals("health") ? value : "green";
    books.shard(PLAIN);

    Run run = migrate("*", "--to=elias");
    String report = new String(run.bytes(), StandardCharsets.UTF_8);
    assertEquals(1, run.status());
    assertTrue(report.lines().findFirst().orElseThrow().contains(reason), report);
    assertTrue(run.err().contains("1 of 2 indexes cannot be moved"), run::err);
    assertFalse(cluster.changes.toString().contains("archive"));
    assertIsMoved(Map.of());
  }

  @Test
  void anotherPluginsCodecIsReplacedOnlyByName() {
    books.with("index.codec", "zstd").shard(PLAIN);
    migrate("books", "--to=elias", "--codec=zlib").assertRefused("--codec must be");
    migrate("books", "--to=elias", "--codec=elias").out();
    assertIsMoved(Map.of());
  }

  @Test
  void everyNodeMustWriteTheSameVersion() {
    books.shard(PLAIN);
    cluster.addNode("two", "3.6.0", null);
    migrate("books", "--to=elias").assertRefused("install the plugin", "[two]");
    migrate("books", "--to=lucene").out();
    cluster.addNode("two", "3.6.0", "4");
    migrate("books", "--to=elias").assertRefused("[two]", "finish the upgrade");
    assertEquals(List.of(), cluster.changes);
  }

  @Test
  void onlyADotMatchesADotAndEveryNameMustExist() {
    cluster.add(".security").shard(PLAIN);
    assertFalse(migrate("*", "--to=elias", "--dry-run").out().contains(".security"));
    assertFalse(migrate("*,.other*", "--to=elias", "--dry-run").out().contains(".security"));
    assertTrue(migrate(".sec*", "--to=elias", "--dry-run").out().contains(".security"));
    migrate("logs-*", "--to=elias").assertRefused("matches 'logs-*'");
    migrate("books,boks", "--to=elias").assertRefused("matches 'boks'");
    migrate("", "--to=elias").assertRefused("matches ''");
  }

  private Run migrate(Object... arguments) {
    return Run.elias(
        Stream.concat(Stream.of("migrate", cluster.url()), Stream.of(arguments)).toArray());
  }

  private void assertIsMoved(Map<String, String> otherSettings) {
    assertFalse(books.isClosed);
    assertAllSegmentsHave(ELIAS);
    var expected = new TreeMap<>(otherSettings);
    expected.put("index.codec", "elias");
    assertEquals(expected, books.settings);
    assertEquals("{\"owner\":\"search team\"}", books.meta.toString());
  }

  private void assertAllSegmentsHave(Map<String, String> attributes) {
    assertEquals(
        List.of(attributes),
        books.shards.stream().flatMap(List::stream).map(Segment::attributes).distinct().toList());
  }
}
