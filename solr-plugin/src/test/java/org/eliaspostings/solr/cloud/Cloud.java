package org.eliaspostings.solr.cloud;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.zookeeper.server.ServerCnxnFactory;
import org.apache.zookeeper.server.ZooKeeperServer;

/** Two Solr nodes in processes of their own, and a ZooKeeper in this one. */
public final class Cloud implements Closeable {
  private static final int TICK_MILLIS = 3000;

  private final Path folder;
  private final List<Node> nodes = new ArrayList<>();
  private final ServerCnxnFactory zooKeeper;

  public Cloud(Path folder) throws IOException {
    this.folder = folder;
    zooKeeper = ServerCnxnFactory.createFactory(new InetSocketAddress("127.0.0.1", 0), 0);
  }

  /** Starts the nodes with the jars of this folder. The second has the vector module. */
  public void start(Path jars) throws IOException, InterruptedException {
    System.setProperty("zookeeper.forceSync", "no");
    File data = Files.createDirectories(folder.resolve("zookeeper")).toFile();
    zooKeeper.startup(new ZooKeeperServer(data, data, TICK_MILLIS));
    List<String> options =
        List.of(
            "-DzkHost=127.0.0.1:" + zooKeeper.getLocalPort(),
            "-Dsolr.allowPaths=" + Files.createDirectories(backups()));
    for (String name : List.of("first", "second")) {
      Node node = new Node(folder.resolve(name), options, name.equals("second"));
      node.installJars(jars);
      nodes.add(node);
    }
    launch(nodes);
    Await.until("both nodes are live", () -> status().path("live_nodes").size() == nodes.size());
  }

  public List<Node> nodes() {
    return nodes;
  }

  /** A client of the first node. */
  public Client client() {
    return nodes.get(0).client();
  }

  public Path backups() {
    return folder.resolve("backups");
  }

  /** Starts stopped nodes, and waits until each has tried to load its cores. */
  public void launch(List<Node> stopped) throws IOException {
    for (Node node : stopped) {
      node.launch();
    }
    for (Node node : stopped) {
      node.awaitCores();
    }
  }

  /** Waits until every replica of every collection is active. */
  public void awaitGreen() throws IOException {
    Await.until(
        "all replicas are active",
        () -> status().findValuesAsText("health").stream().allMatch("GREEN"::equals));
  }

  private JsonNode status() throws IOException {
    return client().get("admin/collections", "action=CLUSTERSTATUS").path("cluster");
  }

  @Override
  public void close() {
    nodes.forEach(Node::kill);
    zooKeeper.shutdown();
  }
}
