package org.eliaspostings.opensearch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.eliaspostings.opensearch.cluster.Cluster;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives all test classes the same three nodes, and clears the indices after each class. JUnit
 * closes the cluster at the end. The first node alone has the vector module, so shards pass between
 * the decoders.
 */
final class SharedCluster implements ParameterResolver, AfterAllCallback {
  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Cluster.class;
  }

  @Override
  public Cluster resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return cluster(context);
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    Cluster cluster = cluster(context);
    cluster.startStoppedNodes();
    cluster.client().send("DELETE", "/*", "");
  }

  private static Cluster cluster(ExtensionContext context) {
    return context
        .getRoot()
        .getStore(Namespace.GLOBAL)
        .getOrComputeIfAbsent(Cluster.class, key -> start(), Cluster.class);
  }

  private static Cluster start() {
    try {
      return Cluster.start(
          Cluster.ANY_PORT, List.of(Cluster.FULL_SPEED, Cluster.QUICK_START, Cluster.QUICK_START));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
