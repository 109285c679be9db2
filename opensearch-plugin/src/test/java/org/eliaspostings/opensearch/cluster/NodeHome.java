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
 * A node's folder. It holds copies of all that the node reads, since the node's user may have no
 * access to the checkout or the Maven repository.
 */
record NodeHome(Path path) {
  void create(String settings) throws IOException {
    for (String folder : List.of("config", "logs", "tmp")) {
      Files.createDirectories(path.resolve(folder));
    }
    Files.writeString(settingsFile(), settings);
    NodeUser.give(path.getParent());
  }

  /** Replaces the programs, our plugin among them, and keeps the settings and the data. */
  Programs install(Release release) throws IOException {
    for (String folder : List.of("bin", "lib", "modules", "plugins")) {
      IOUtils.rm(path.resolve(folder));
      Files.createDirectory(path.resolve(folder));
    }
    Programs programs =
        release.isDistribution()
            ? new Distribution(release, path)
            : new AssembledPrograms(release, path);
    String settings = Files.readString(settingsFile());
    programs.unpack();
    Files.writeString(settingsFile(), settings);
    NodeUser.give(path);
    programs.installPlugin(release.pluginZip());
    return programs;
  }

  /** Copies a folder of a zip to a folder that the node's user then owns. */
  static void unzip(Path archive, String root, Path folder) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> entries = Files.walk(zip.getPath(root))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(zip.getPath(root).relativize(entry).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(entry, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
    NodeUser.give(folder);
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

  private Path settingsFile() {
    return path.resolve("config/opensearch.yml");
  }
}
