package org.eliaspostings.opensearch.cluster;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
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

  private static final String TRANSPORT_DESCRIPTOR =
      """
      name=transport-netty4
      description=HTTP and transport
      classname=org.opensearch.transport.Netty4ModulePlugin
      version=%1$s
      opensearch.version=%1$s
      java.version=21
      """;

  void create(String settings) throws IOException {
    for (String folder : List.of("bin", "config", "lib", "logs", "plugins", "tmp")) {
      Files.createDirectories(path.resolve(folder));
    }
    Path transport = Files.createDirectories(path.resolve("modules/transport-netty4"));
    Files.writeString(
        transport.resolve("plugin-descriptor.properties"),
        TRANSPORT_DESCRIPTOR.formatted(Build.openSearchVersion()));
    for (Path jar : Build.nodeJars()) {
      String name = jar.getFileName().toString();
      Files.copy(jar, (name.contains("netty") ? transport : path.resolve("lib")).resolve(name));
    }
    String mainClass = NodeMain.class.getName().replace('.', '/') + ".class";
    Path copy = path.resolve("bin").resolve(mainClass);
    Files.createDirectories(copy.getParent());
    Files.copy(Build.testClasses().resolve(mainClass), copy);
    Files.writeString(path.resolve("config/log4j2.properties"), LOGGING);
    Files.writeString(path.resolve("config/opensearch.yml"), settings);
  }

  String classPath() {
    return path.resolve("bin") + ":" + path.resolve("lib/*");
  }

  void installPlugin() throws IOException {
    Files.createDirectory(plugin());
    try (FileSystem zip = FileSystems.newFileSystem(Build.pluginZip());
        Stream<Path> entries = Files.list(zip.getPath("/"))) {
      for (Path entry : entries.toList()) {
        Files.copy(entry, plugin().resolve(entry.getFileName().toString()));
      }
    }
    NodeUser.give(plugin());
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
