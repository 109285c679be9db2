package org.eliaspostings.opensearch.cluster;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOUtils;

/**
 * Nodes with the built plugin, on loopback, in a temporary folder. Closing the cluster, or the end
 * of this JVM, stops the nodes and deletes the folder.
 */
public final class Cluster implements Closeable {
  /** As an HTTP port, lets the operating system choose a free one. */
  public static final String ANY_PORT = "0";

  /** JVM options for a node that runs as it would in production. */
  public static final List<String> FULL_SPEED =
      List.of("-Xms1g", "-Xmx1g", "-XX:+UseG1GC", "--add-modules=jdk.incubator.vector");

  /** JVM options for a node that starts quickly and uses the scalar decoder. */
  public static final List<String> QUICK_START =
      List.of("-Xms512m", "-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

  // Nodes bind their own ports and report them, so no port is ever reserved and then lost.
  private static final String SETTINGS =
      """
      cluster.name: %s
      node.name: %s
      cluster.initial_cluster_manager_nodes: %s
      path.repo: '%s'
      http.port: %s
      transport.port: 0
      network.host: 127.0.0.1
      node.portsfile: true
      discovery.seed_providers: file
      discovery.initial_state_timeout: 0s
      cluster.routing.allocation.disk.threshold_enabled: false
      indices.breaker.total.use_real_memory: false
      """;

  private final Path folder = Files.createTempDirectory("elias-cluster-");
  private final List<Node> nodes = new ArrayList<>();
  private boolean closed;

  private Cluster() throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /**
   * Starts a node for each list of JVM options, and waits until they have formed a cluster.
   *
   * @param httpPorts {@link #ANY_PORT}, or a range of which each node takes the first free port
   */
  public static Cluster start(String httpPorts, List<List<String>> jvmOptions) throws IOException {
    return start(Release.underTest(), httpPorts, jvmOptions);
  }

  public static Cluster start(Release release, String httpPorts, List<List<String>> jvmOptions)
      throws IOException {
    Cluster cluster = new Cluster();
    try {
      cluster.createNodes(release, httpPorts, jvmOptions);
      cluster.startStoppedNodes();
      return cluster;
    } catch (IOException | RuntimeException e) {
      cluster.close();
      throw e;
    }
  }

  public List<Node> nodes() {
    return List.copyOf(nodes);
  }

  public Node node(String name) {
    return nodes.stream().filter(node -> node.name().equals(name)).findFirst().orElseThrow();
  }

  /** A client of the first node that is running. */
  public Client client() throws IOException {
    return nodes.stream().filter(Node::isRunning).findFirst().orElseThrow().client();
  }

  public Path folder() {
    return folder;
  }

  /** Starts every node that is not running, and waits until each sees all the others. */
  public void startStoppedNodes() throws IOException {
    launchStoppedNodes();
    List<String> peers = new ArrayList<>();
    for (Node node : nodes) {
      node.awaitPorts();
      peers.add(node.address("transport"));
    }
    for (Node node : nodes) {
      node.home().setPeers(peers);
    }
    for (Node node : nodes) {
      node.client().awaitHealth("", "wait_for_nodes=" + nodes.size());
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    nodes.forEach(Node::kill);
    try {
      IOUtils.rm(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void createNodes(
      Release release, String httpPorts, List<List<String>> jvmOptions) throws IOException {
    requireOpen();
    List<String> names =
        IntStream.rangeClosed(1, jvmOptions.size()).mapToObj(i -> "node-" + i).toList();
    Path snapshots = Files.createDirectory(folder.resolve("snapshots"));
    for (int i = 0; i < names.size(); i++) {
      NodeHome home = new NodeHome(folder.resolve(names.get(i)));
      home.create(
          SETTINGS.formatted(folder.getFileName(), names.get(i), names, snapshots, httpPorts));
      nodes.add(new Node(home, release, jvmOptions.get(i)));
    }
    NodeUser.give(folder);
  }

  private synchronized void launchStoppedNodes() throws IOException {
    requireOpen();
    for (Node node : nodes) {
      if (!node.isRunning()) {
        node.launch();
      }
    }
  }

  /** Ctrl-C closes the cluster from another thread, after which nothing may be started. */
  private void requireOpen() throws IOException {
    if (closed) {
      throw new IOException("the cluster was stopped");
    }
  }
}
