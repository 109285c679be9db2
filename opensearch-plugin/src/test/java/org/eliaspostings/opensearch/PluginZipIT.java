package org.eliaspostings.opensearch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipFile;
import org.eliaspostings.opensearch.cluster.Release;
import org.junit.jupiter.api.Test;

class PluginZipIT {
  @Test
  void holdsTheDescriptorOurJarsAndFastutilAlone() throws IOException {
    try (ZipFile zip = new ZipFile(Release.underTest().pluginZip().toFile())) {
      assertEquals(
          List.of(
              "LICENSE.txt",
              "NOTICE.txt",
              "elias-codec.jar",
              "elias-lucene.jar",
              "elias-opensearch.jar",
              "fastutil-core.jar",
              "plugin-descriptor.properties"),
          zip.stream()
              .map(e -> e.getName().replaceFirst("-\\d.*\\.jar", ".jar"))
              .sorted()
              .toList());
    }
  }
}
