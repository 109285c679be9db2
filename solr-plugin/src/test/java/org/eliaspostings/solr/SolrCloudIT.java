package org.eliaspostings.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;
import org.eliaspostings.solr.cloud.Await;
import org.eliaspostings.solr.cloud.Cloud;
import org.eliaspostings.solr.cloud.Node;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * The life of a collection in Elias104, from installing to removing. A twin in the default format
 * gets the same updates, and gives the expected answers. The steps share one cluster, in order.
 */
@TestMethodOrder(OrderAnnotation.class)
class SolrCloudIT {
  private static final int DOCS = 3000;
  private static final String OUR_JARS = ":$SOLR_HOME/lib/*";

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path folder;

  private static Cloud cloud;
  private static SolrCollection elias;
  private static SolrCollection stock;
  private static Node second;
  private static boolean aStepFailed;

  @RegisterExtension
  static final AfterTestExecutionCallback NOTE_FAILURE =
      step -> aStepFailed |= step.getExecutionException().isPresent();

  @BeforeAll
  static void start() throws Exception {
    cloud = new Cloud(folder);
    cloud.start(Node.BUILT_JARS);
    second = cloud.nodes().get(1);
    elias = new SolrCollection(cloud, "elias");
    stock = new SolrCollection(cloud, "stock");
    elias.create(SolrCollection.POSTINGS, SolrCollection.DOC_VALUES);
    stock.create();
    updateBoth(Articles.range(0, DOCS / 2, 0));
    updateBoth(Articles.range(DOCS / 2, DOCS, 0));
  }

  @BeforeEach
  void needsTheEarlierSteps() {
    assumeFalse(aStepFailed, "An earlier step failed");
  }

  @AfterAll
  static void stop() {
    cloud.close();
  }

  @Test
  @Order(1)
  void hitsScoresFacetsAndHighlightsAreTheDefaultFormats() throws IOException {
    assertHoldsElias(true, elias);
    assertHoldsElias(false, stock);
    elias.assertAnswersAs(stock, true);
  }

  @Test
  @Order(2)
  void updatesDeletesAndMergesWork() throws IOException {
    updateBoth(Articles.range(200, 500, 1));
    updateBoth(List.of(Map.of("id", "a7", "title", Map.of("set", "changed"))));
    updateBoth(Map.of("delete", List.of("a1", "a2", "a250")));
    updateBoth(Map.of("delete", Map.of("query", "tag:t9 AND body:w4")));
    assertEquals("changed", cloud.client().get("elias/get", "id=a7").at("/doc/title").asText());
    assertTrue(cloud.client().get("elias/get", "id=a250").get("doc").isNull());
    elias.assertAnswersAs(stock, false);

    optimizeBoth();
    elias.assertAnswersAs(stock, true);
    CoreFiles.assertKeywordsAreStoredOnce(elias);
  }

  @Test
  @Order(3)
  void solrsOwnMergePolicyReordersDocuments() throws IOException {
    assertEquals(Set.of(false), CoreFiles.areReordered(elias));
    elias.configure(Manual.script("BPReorderingMergePolicyFactory"));
    updateBoth(Articles.range(0, 20, 5));
    optimizeBoth();
    assertEquals(Set.of(true), CoreFiles.areReordered(elias));
    CoreFiles.assertKeywordsAreStoredOnce(elias);
    elias.assertAnswersAs(stock, true);
  }

  @Test
  @Order(4)
  void checkIndexNeedsOurJarsAndTheManualGivesThem() throws IOException {
    second.stop();
    Path core = second.cores("elias").get(0);
    String safe = Manual.script("CheckIndex");
    String report = Manual.run(safe.strip() + " -exorcise", second, core);
    assertTrue(report.contains("No problems were detected"), report);

    String trap = Manual.run(safe.replace(OUR_JARS, ""), second, core);
    assertTrue(trap.contains("'Elias104' does not exist"), trap);
    assertTrue(trap.contains("documents would be lost, if -exorcise were specified"), trap);
  }

  @Test
  @Order(5)
  void aNodeWithoutTheJarsNamesTheFormatAndKeepsItsFiles() throws IOException {
    second.removeJars();
    cloud.launch(List.of(second));
    Await.until("both cores have failed", () -> initFailures(second).size() == 2);
    assertTrue(second.log().contains("'Elias104' does not exist"));
    second.stop();
    second.installJars(Node.BUILT_JARS);
    assertHoldsElias(true, elias);
  }

  @Test
  @Order(6)
  void aRestartedNodeRecoversWhatItMissed() throws IOException {
    // Too many updates to replay from the leader's log, so the node must fetch segments.
    updateBoth(Articles.range(DOCS - 100, DOCS + 900, 2));
    cloud.launch(List.of(second));
    cloud.awaitGreen();
    assertHoldsElias(true, elias);
    elias.assertAnswersAs(stock, false);
  }

  @Test
  @Order(7)
  void aBackupRestores() throws IOException {
    String location = "location=" + cloud.backups();
    elias.admin("BACKUP", "collection=elias", location);
    elias.admin("RESTORE", "collection=restored", location);
    var restored = new SolrCollection(cloud, "restored");
    assertHoldsElias(true, restored);
    restored.assertAnswersAs(stock, false);
    assertTrue(CoreFiles.sharingFields(restored).contains(Set.of("slug", "topics")));
    restored.admin("DELETE");
  }

  /** The twins change places. */
  @Test
  @Order(8)
  void aCollectionMigratesEitherWay() throws IOException {
    optimizeBoth();
    elias.useElias(false);
    stock.useElias(true);
    optimizeBoth();
    // Lucene does not merge a lone segment, so the manual asks for an update to each shard.
    assertHoldsElias(true, elias);
    assertHoldsElias(false, stock);

    updateBoth(Articles.range(0, 20, 3));
    elias.assertAnswersAs(stock, false);
    optimizeBoth();
    assertHoldsElias(false, elias);
    assertHoldsElias(true, stock);
    CoreFiles.assertKeywordsAreStoredOnce(stock);
    elias.assertAnswersAs(stock, true);
  }

  @Test
  @Order(9)
  void ourCodecFactoryStopsCheckIndexWithoutOurJars() throws IOException {
    Path copy = second.home().resolve("copy");
    Path index = CoreFiles.indexFolder(second.cores("stock").get(0));
    PathUtils.copyDirectory(index, Files.createDirectories(copy.resolve("data/index")));
    String safe = Manual.script("CheckIndex").strip() + " -exorcise";
    String stop = Manual.run(safe.replace(OUR_JARS, ""), second, copy);
    assertTrue(stop.contains("'EliasLucene912' does not exist"), stop);
    assertFalse(stop.contains("will be lost"), stop);
    String report = Manual.run(safe, second, copy);
    assertTrue(report.contains("No problems were detected"), report);
  }

  @Test
  @Order(10)
  void ourCodecFactoryLogsTheDecoder() throws IOException {
    assertTrue(cloud.nodes().get(0).log().contains("use the [scalar] decoder"));
    Path processors = Path.of("/proc/cpuinfo");
    if (Node.javaFeature() >= 21
        && Files.exists(processors)
        && Files.readString(processors).contains("avx2")) {
      assertTrue(second.log().contains("use the [vector-"), second.log());
    }
  }

  @Test
  @Order(11)
  void afterTheWayBackANodeNeedsNoJars() throws IOException {
    stock.useElias(false);
    updateBoth(Articles.range(0, 20, 4));
    optimizeBoth();
    assertHoldsElias(false, stock);
    second.stop();
    second.removeJars();
    cloud.launch(List.of(second));
    cloud.awaitGreen();
    assertEquals(0, initFailures(second).size());
    elias.assertAnswersAs(stock, true);
  }

  private static void updateBoth(Object commands) throws IOException {
    elias.update(commands);
    stock.update(commands);
  }

  private static void optimizeBoth() throws IOException {
    elias.optimize();
    stock.optimize();
  }

  private static JsonNode initFailures(Node node) throws IOException {
    return node.client().get("admin/cores").get("initFailures");
  }

  /** Runs the manual's check on all four replicas. */
  private static void assertHoldsElias(boolean expected, SolrCollection collection)
      throws IOException {
    if (expected) {
      for (String files : listings(collection)) {
        assertTrue(files.contains("_Elias104_0.edo") && files.contains("_Elias104_0.evm"), files);
      }
      return;
    }
    Await.until(
        collection.name() + " has no file of ours",
        () -> {
          boolean isClean = listings(collection).stream().allMatch(String::isEmpty);
          if (!isClean) {
            collection.admin("RELOAD");
          }
          return isClean;
        });
  }

  private static List<String> listings(SolrCollection collection) throws IOException {
    List<String> listings = new ArrayList<>();
    for (Node node : cloud.nodes()) {
      for (Path core : node.cores(collection.name())) {
        listings.add(Manual.run(Manual.script("grep"), node, core));
      }
    }
    assertEquals(4, listings.size());
    return listings;
  }
}
