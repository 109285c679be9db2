package org.eliaspostings.opensearch.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/**
 * A release of OpenSearch, and the plugin's zip for it, as the build left them in a folder.
 *
 * @param hasKnn whether nodes also get the k-NN plugin
 */
public record Release(String version, Path folder, Path pluginZip, boolean hasKnn) {
  /** The release that the property {@code node.version} names, or else the POM's. */
  public static Release underTest() {
    String version = System.getProperty("node.version");
    return version != null ? of(version) : in(target(), property("opensearch.version"));
  }

  /** A release whose distribution {@code scripts/opensearch matrix} has fetched. */
  public static Release of(String version) {
    return in(target().resolve("opensearch-" + version), version);
  }

  public static Path checkout() {
    return target().getParent().getParent();
  }

  public Release withPlugin(Path zip) {
    return new Release(version, folder, zip, hasKnn);
  }

  public Release withKnn() {
    return new Release(version, folder, pluginZip, true);
  }

  /** The POM's release alone has no distribution in Maven. */
  public boolean isDistribution() {
    return !folder.equals(target());
  }

  public boolean is2x() {
    return version.startsWith("2.");
  }

  /** The number in the names of this release's default formats, as in Lucene104. */
  public String formatNumber() {
    return is2x() ? "912" : "104";
  }

  Path javaHome() {
    String running = System.getProperty("java.home");
    return Path.of(is2x() ? System.getProperty("node.java2x", running) : running);
  }

  private static Release in(Path folder, String version) {
    return new Release(version, folder, folder.resolve(property("plugin.zip")), false);
  }

  private static Path target() {
    try {
      return Path.of(Release.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .getParent();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String property(String name) {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(target().resolve("test-classes/build.properties"))) {
      properties.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties.getProperty(name);
  }
}
