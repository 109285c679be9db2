package org.eliaspostings.cli.convert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.index.OldIndexes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Lucene release that owns an index opens its conversion. */
class ReleasesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"9.12.3, Lucene912", "10.1.0, Lucene101", "10.3.2, Lucene103", "10.4.0, Lucene104"})
  void anIndexGoesInAndOutOnItsOwnRelease(String version, String format) throws Exception {
    Path source = folder.resolve("source");
    Path elias = folder.resolve("elias");
    Path back = folder.resolve("back");
    try (EarlierRelease plain = EarlierRelease.alone(version);
        EarlierRelease ours = EarlierRelease.withOurJars(version)) {
      plain.call("write", source);
      Object hits = plain.call("search", source);

      String in = Run.elias("convert", source, elias, "--to", "elias", "--doc-values").out();
      assertTrue(in.contains("2 fields, with the postings' dictionary for 2"), in);
      assertEquals(hits, ours.call("search", elias));

      Run run = Run.elias("convert", elias, back, "--to", "lucene");
      assertTrue(run.out().contains("with " + format + " postings"), run.out());
      assertEquals("", run.err());
      assertEquals(hits, plain.call("search", back));
    }
  }

  @Test
  void aNewerReleasesFormatIsWrittenOnRequestAndCanBeTakenBack() throws IOException {
    Path source = OldIndexes.unzip("9.12.3", folder);
    Path newer = folder.resolve("newer");
    Run.elias("convert", source, newer, "--to", "lucene", "--for-lucene", "10.6").out();
    assertEquals(Set.of("Lucene104"), Indexes.formats(newer, "body"));

    Path back = folder.resolve("back");
    Run.elias("convert", newer, back, "--to", "lucene").out();
    assertEquals(Set.of("Lucene912"), Indexes.formats(back, "body"));
  }

  @Test
  void anOlderOrUnknownReleaseIsRefused() throws IOException {
    Path source = OldIndexes.unzip("10.3.2", folder);
    Path result = folder.resolve("result");
    Run.elias("convert", source, result, "--to", "lucene", "--for-lucene", "10.1")
        .assertRefused("Lucene 10.3 wrote the source", "no way back");
    Run.elias("convert", source, result, "--to", "lucene", "--for-lucene", "ten")
        .assertRefused("'ten' is no release");
    assertFalse(Files.exists(result));
  }

  @Test
  void aReleaseBefore912KeepsItsOwnPostingsAndIsWarnedOfOthers() throws IOException {
    Path source = OldIndexes.unzip("9.0.0", folder);
    Path same = folder.resolve("same");
    assertEquals("", Run.elias("convert", source, same, "--to", "lucene").err());
    assertEquals(Set.of("Lucene90"), Indexes.formats(same, "body"));

    Path elias = folder.resolve("elias");
    String in = Run.elias("convert", source, elias, "--to", "elias").err();
    String out = Run.elias("convert", elias, folder.resolve("back"), "--to", "lucene").err();
    for (String warning : Set.of("in: " + in, "out: " + out)) {
      assertTrue(warning.contains("needs Lucene 9.12 or later: Lucene 9.0, which"), warning);
    }
  }
}
