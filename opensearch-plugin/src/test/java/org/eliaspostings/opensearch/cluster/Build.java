package org.eliaspostings.opensearch.cluster;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/** What {@code mvn package} left in this module's target folder. */
public final class Build {
  private Build() {}

  public static Path pluginZip() throws IOException {
    return testClasses().resolveSibling(property("plugin.zip"));
  }

  /** The jars of OpenSearch and of its HTTP transport. */
  public static List<Path> nodeJars() throws IOException {
    String classPath = Files.readString(testClasses().resolveSibling("node.classpath"));
    return Stream.of(classPath.strip().split(File.pathSeparator)).map(Path::of).toList();
  }

  public static String openSearchVersion() throws IOException {
    return property("opensearch.version");
  }

  static Path testClasses() {
    try {
      return Path.of(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String property(String name) throws IOException {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(testClasses().resolve("build.properties"))) {
      properties.load(in);
    }
    return properties.getProperty(name);
  }
}
