package org.eliaspostings.opensearch.cluster;

import java.io.IOException;
import java.util.Collections;

/** {@code scripts/opensearch cluster}: three nodes that run until this process is told to end. */
public final class ClusterCommand {
  private ClusterCommand() {}

  public static void main(String[] args) throws InterruptedException {
    try {
      System.err.println("Starting three nodes...");
      Cluster cluster = Cluster.start("9200-9299", Collections.nCopies(3, Cluster.FULL_SPEED));
      for (Node node : cluster.nodes()) {
        System.out.println(node.name() + "  " + node.url());
      }
      System.out.println("Data and logs are in " + cluster.folder());
      System.out.println("Ctrl-C stops the nodes and deletes that folder.");
    } catch (IOException e) {
      System.err.println("opensearch: " + e.getMessage());
      System.exit(1);
    }
    Thread.currentThread().join();
  }
}
