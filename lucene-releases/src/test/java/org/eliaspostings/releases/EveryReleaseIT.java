package org.eliaspostings.releases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eliaspostings.releases.probe.GrowTwins;
import org.eliaspostings.releases.probe.Unsupported;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each run of {@link GrowTwins} is a differential test against that release's default format. */
class EveryReleaseIT {
  private static final String CHECK_INDEX = "org.apache.lucene.index.CheckIndex";

  @TempDir static Path folder;
  private static List<String> expectedFiles;

  @BeforeAll
  static void writeOnTheNewestRelease() throws IOException {
    expectedFiles = digests(grow(Release.NEWEST, "reference", 1));
    assertTrue(expectedFiles.size() >= 4, expectedFiles::toString);
  }

  @ParameterizedTest
  @MethodSource("org.eliaspostings.releases.Release#between")
  void answersAsTheDefaultFormatAndWritesTheSameBytes(Release release) throws IOException {
    assertEquals(expectedFiles, digests(grow(release, release.version(), 1)));
  }

  @Test
  void lucene9WritesTheSameBytesAndItsIndexGrowsOnTheNewest() throws IOException {
    assertEquals(expectedFiles, digests(grow(Release.OLDEST, "straight", 1)));
    grow(Release.NEWEST, "straight", 2);

    // That round left a guarded segment.
    String index = folder.resolve("straight/elias").toString();
    String stop = Release.NEWEST.run(1, Release.NEWEST.jars(), CHECK_INDEX, index, "-exorcise");
    assertTrue(stop.contains("'EliasLucene104' does not exist"), stop);
    assertFalse(stop.contains("will be lost"), stop);
  }

  @Test
  @EnabledIfSystemProperty(named = "every.release", matches = "true")
  void anIndexGrowsThroughSeveralUpgrades() throws IOException {
    grow(Release.OLDEST, "in-steps", 1);
    grow(new Release("10.3.2"), "in-steps", 2);
    grow(Release.NEWEST, "in-steps", 3);
  }

  /** As docs/lucene.md warns. */
  @Test
  void checkIndexNeedsOurJars() throws IOException {
    String index = folder.resolve("reference/elias").toString();
    String lucene = Release.NEWEST.jars();
    String safe = lucene + File.pathSeparator + Release.OUR_JARS;
    String report = Release.NEWEST.run(0, safe, CHECK_INDEX, index, "-exorcise");
    assertTrue(report.contains("No problems were detected"), report);

    String trap = Release.NEWEST.run(1, lucene, CHECK_INDEX, index);
    assertTrue(trap.contains("'Elias104' does not exist"), trap);
    assertTrue(trap.contains("documents would be lost, if -exorcise were specified"), trap);
  }

  @Test
  void anUnsupportedReleaseGetsAMessageAndKeepsItsOwnIndexes() throws IOException {
    String output = new Release("9.11.1").run(Unsupported.class);
    String refusal =
        "supports Lucene 9.12 and 10.x (tested up to 10.6.0), but this is Lucene 9.11.1";
    assertEquals(4, output.lines().filter(line -> line.contains(refusal)).count(), output);
    assertTrue(output.contains("the default codec finds 1"), output);
  }

  private static String grow(Release release, String twins, int round) throws IOException {
    String output = release.run(GrowTwins.class, folder.resolve(twins).toString(), "" + round);
    assertTrue(output.contains("round " + round + " agrees on Lucene " + release), output);
    return output;
  }

  private static List<String> digests(String output) {
    return output.lines().filter(line -> line.startsWith("digest ")).toList();
  }
}
