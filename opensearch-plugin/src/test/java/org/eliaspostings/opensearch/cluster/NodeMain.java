package org.eliaspostings.opensearch.cluster;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Method;

/** Runs a node for only as long as its parent lives, even if the parent dies of SIGKILL. */
public final class NodeMain {
  private NodeMain() {}

  public static void main(String[] args) throws Exception {
    Thread.ofPlatform().daemon().name("parent-watch").start(NodeMain::haltWhenInputEnds);
    Method main =
        Class.forName("org.opensearch.bootstrap.OpenSearch").getMethod("main", String[].class);
    main.setAccessible(true); // its class is not public
    main.invoke(null, (Object) args);
  }

  private static void haltWhenInputEnds() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      e.printStackTrace();
    }
    Runtime.getRuntime().halt(1);
  }
}
