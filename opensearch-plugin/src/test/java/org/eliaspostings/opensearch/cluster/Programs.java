package org.eliaspostings.opensearch.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The programs of one release in a node's folder. Commands run as the node's user. */
interface Programs {
  String PLUGIN = "elias-postings";

  /** Puts OpenSearch, without our plugin, into the folder. */
  void unpack() throws IOException;

  void installPlugin(Path zip) throws IOException;

  void removePlugin() throws IOException;

  /** The command whose process becomes the node. */
  List<String> server(List<String> jvmOptions);

  /** The command of the shard tool, with more folders of jars, relative to the node's. */
  List<String> shardTool(List<String> folders);
}
