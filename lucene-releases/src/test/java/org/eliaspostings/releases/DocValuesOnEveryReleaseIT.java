package org.eliaspostings.releases;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.eliaspostings.releases.probe.GrowKeywords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The doc values' classes name methods and types that only some releases have. */
class DocValuesOnEveryReleaseIT {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.eliaspostings.releases.Release#between")
  void shareSortAndFilter(Release release) throws IOException {
    grow(release, 1000);
  }

  @Test
  void anIndexOfTheOldestGrowsOnTheNewest() throws IOException {
    grow(Release.OLDEST, 1000);
    grow(Release.NEWEST, 2000);
  }

  private void grow(Release release, int keywords) throws IOException {
    String output = release.run(GrowKeywords.class, folder.toString());
    assertTrue(output.contains(keywords + " keywords agree on Lucene " + release), output);
  }
}
