package org.eliaspostings.opensearch.cluster;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/**
 * A node's folder, laid out like an OpenSearch distribution. It holds copies of all that the node
 * reads, since the node's user may have no access to the checkout or the Maven repository.
 */
record NodeHome(Path path) {
  private static final String LOGGING =
      """
      appender.console.type = Console
      appender.console.name = console
      appender.console.layout.type = PatternLayout
      appender.console.layout.pattern = [%d{ISO8601}][%-5p][%c{1.}] [%node_name]%marker %m%n
      rootLogger.level = info
      rootLogger.appenderRef.console.ref = console
      """;

  private static final String TRANSPORT = "transport-netty4";
  private static final String PAINLESS = "lang-painless";
  private static final Map<String, String> MODULE_CLASSES =
      Map.of(
          TRANSPORT, "org.opensearch.transport.Netty4%sPlugin",
          PAINLESS, "org.opensearch.painless.Painless%sPlugin");

  private static final String MODULE_DESCRIPTOR =
      """
      name=%1$s
      description=%1$s
      classname=%2$s
      version=%3$s
      opensearch.version=%3$s
      java.version=17
      """;

  // Maven has no policy files for the modules. Plugins get only what their own zips ask for.
  private static final String MODULE_POLICY = "grant { permission java.security.AllPermission; };";

  void create(String settings) throws IOException {
    for (String folder : List.of("bin", "config", "logs", "tmp")) {
      Files.createDirectories(path.resolve(folder));
    }
    Files.writeString(path.resolve("config/log4j2.properties"), LOGGING);
    Files.writeString(path.resolve("config/opensearch.yml"), settings);
  }

  /** Replaces the programs, and keeps the settings and the data. */
  void install(Release release) throws IOException {
    for (String folder : List.of("lib", "modules", "plugins")) {
      IOUtils.rm(path.resolve(folder));
      Files.createDirectory(path.resolve(folder));
    }
    for (Path artifact : release.artifacts()) {
      String name = artifact.getFileName().toString();
      if (name.startsWith("opensearch-knn")) {
        unpack(artifact, path.resolve("plugins/opensearch-knn"));
        Grpc.stubOut(path.resolve("plugins/opensearch-knn"));
      } else if (name.contains("netty")) {
        Files.copy(artifact, module(TRANSPORT, release).resolve(name));
      } else if (name.matches(".*painless.*|antlr.*|asm.*")) {
        Files.copy(artifact, module(PAINLESS, release).resolve(name));
      } else if (name.matches("guava.*|failureaccess.*")) {
        // k-NN 3 expects Guava of the gRPC module, and k-NN 2 brings its own.
        if (!release.is2x()) {
          Files.copy(artifact, module(PAINLESS, release).resolve(name));
        }
      } else {
        Files.copy(artifact, path.resolve("lib").resolve(name));
      }
    }
    installPlugin(release);
    NodeUser.give(path);
  }

  void installPlugin(Release release) throws IOException {
    unpack(release.pluginZip(), plugin());
  }

  private Path module(String name, Release release) throws IOException {
    Path folder = Files.createDirectories(path.resolve("modules").resolve(name));
    String main = MODULE_CLASSES.get(name).formatted(release.is2x() ? "" : "Module");
    Files.writeString(
        folder.resolve("plugin-descriptor.properties"),
        MODULE_DESCRIPTOR.formatted(name, main, release.version()));
    Files.writeString(folder.resolve("plugin-security.policy"), MODULE_POLICY);
    return folder;
  }

  private static void unpack(Path archive, Path folder) throws IOException {
    Files.createDirectory(folder);
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> entries = Files.list(zip.getPath("/"))) {
      for (Path entry : entries.toList()) {
        Files.copy(entry, folder.resolve(entry.getFileName().toString()));
      }
    }
    NodeUser.give(folder);
  }

  void removePlugin() throws IOException {
    IOUtils.rm(plugin());
  }

  void setPeers(List<String> transportAddresses) throws IOException {
    Path next = Files.write(path.resolve("tmp/unicast_hosts.txt"), transportAddresses);
    NodeUser.give(next);
    // Renamed into place, because a running node reads it every second.
    Files.move(next, path.resolve("config/unicast_hosts.txt"), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Where a started node writes the address that it bound for "http" or "transport". */
  Path portsFile(String protocol) {
    return path.resolve("logs/" + protocol + ".ports");
  }

  Path log() {
    return path.resolve("logs/node.log");
  }

  private Path plugin() {
    return path.resolve("plugins/elias-postings");
  }
}
