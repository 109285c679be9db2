package org.eliaspostings.opensearch.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The user of the nodes: the current one, or nobody in place of root, which OpenSearch refuses. */
final class NodeUser {
  private static final int NOBODY = 65534;
  private static final boolean ROOT = System.getProperty("user.name").equals("root");

  private NodeUser() {}

  /** What goes before a command to run it as this user. It keeps the process ID. */
  static List<String> commandPrefix() {
    return ROOT
        ? List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups")
        : List.of();
  }

  static void give(Path tree) throws IOException {
    if (ROOT) {
      try (Stream<Path> paths = Files.walk(tree)) {
        for (Path path : paths.toList()) {
          Files.setAttribute(path, "unix:uid", NOBODY);
        }
      }
    }
  }
}
