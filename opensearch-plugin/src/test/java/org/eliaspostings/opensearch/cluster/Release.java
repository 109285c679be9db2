package org.eliaspostings.opensearch.cluster;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/** A release of OpenSearch, and the plugin's zip for it, as the build left them. */
public record Release(String version, Path pluginZip, Path classPathFile) {
  /** The release that the property {@code node.version} names, or else the POM's. */
  public static Release underTest() {
    String version = System.getProperty("node.version");
    return version != null ? of(version) : in(target(), property("opensearch.version"));
  }

  /** A release that {@code scripts/opensearch} has built. */
  public static Release of(String version) {
    return in(target().resolve("opensearch-" + version), version);
  }

  public static Path checkout() {
    return target().getParent().getParent();
  }

  public Release withPlugin(Path zip) {
    return new Release(version, zip, classPathFile);
  }

  public boolean is2x() {
    return version.startsWith("2.");
  }

  /** The number in the names of this release's default formats, as in Lucene104. */
  public String formatNumber() {
    return switch (version.substring(0, version.lastIndexOf('.'))) {
      case "2.19" -> "912";
      case "3.0", "3.1", "3.2" -> "101";
      case "3.3", "3.4", "3.5" -> "103";
      default -> "104";
    };
  }

  /** The jars of OpenSearch and of its modules, and the zips of other plugins. */
  List<Path> artifacts() throws IOException {
    String classPath = Files.readString(classPathFile);
    return Stream.of(classPath.strip().split(File.pathSeparator)).map(Path::of).toList();
  }

  Path java() {
    String running = System.getProperty("java.home");
    return Path.of(is2x() ? System.getProperty("node.java2x", running) : running, "bin", "java");
  }

  private static Release in(Path folder, String version) {
    return new Release(
        version, folder.resolve(property("plugin.zip")), folder.resolve("node.classpath"));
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
