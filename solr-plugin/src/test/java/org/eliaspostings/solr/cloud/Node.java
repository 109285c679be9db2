package org.eliaspostings.solr.cloud;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** One Solr process, in the folders of a Solr installation. It can stop and start again. */
public final class Node {
  /** The Java that nodes run on. */
  public static final Path JAVA_HOME =
      Path.of(System.getProperty("oldest.java", System.getProperty("java.home")));

  private static final Path TARGET = Path.of("target").toAbsolutePath();

  /** Our jars, as the build left them. */
  public static final Path BUILT_JARS = TARGET.resolve("lib");

  private static final String WEBAPP_JARS = "server/solr-webapp/webapp/WEB-INF/lib";

  private final Path installation;
  private final List<String> options;
  private final boolean usesVectors;
  private final int port;
  private @Nullable Process process;

  Node(Path installation, List<String> options, boolean usesVectors) throws IOException {
    this.usesVectors = usesVectors;
    this.installation = installation;
    this.options = options;
    // A node's name holds its port, so the port must last over restarts.
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = socket.getLocalPort();
    }
    Files.createDirectories(installation.resolve(WEBAPP_JARS).getParent());
    Files.createSymbolicLink(installation.resolve(WEBAPP_JARS), TARGET.resolve("node"));
    Files.createDirectories(home());
    for (String name : List.of("solr.xml", "security.policy")) {
      PathUtils.copyFile(Node.class.getResource(name), home().resolve(name));
    }
  }

  public Path installation() {
    return installation;
  }

  public Path home() {
    return installation.resolve("data");
  }

  public Client client() {
    return new Client(port);
  }

  public String log() throws IOException {
    return Files.readString(installation.resolve("solr.log"));
  }

  public void installJars(Path jars) throws IOException {
    PathUtils.copyDirectory(jars, home().resolve("lib"));
  }

  public void removeJars() throws IOException {
    PathUtils.deleteDirectory(home().resolve("lib"));
  }

  /** The folders of this node's replicas of a collection. */
  public List<Path> cores(String collection) throws IOException {
    try (Stream<Path> folders = Files.list(home())) {
      return folders
          .filter(folder -> folder.getFileName().toString().startsWith(collection + "_shard"))
          .sorted()
          .toList();
    }
  }

  /** Starts the process, without waiting for it. */
  public void launch() throws IOException {
    Path classes = TARGET.resolve("test-classes");
    List<String> command = new ArrayList<>();
    command.add(JAVA_HOME.resolve("bin/java").toString());
    command.addAll(options);
    // The vector decoder needs Java 21 and C2. Without C2 a node starts sooner.
    command.add(
        usesVectors && javaFeature() >= 21
            ? "--add-modules=jdk.incubator.vector"
            : "-XX:TieredStopAtLevel=1");
    if (javaFeature() < 24) {
      command.add("-Djava.security.manager");
      command.add("-Djava.security.policy=" + home().resolve("security.policy"));
      command.add("-Dnode.jars=" + TARGET.resolve("node").toRealPath());
      command.add("-Dnode.classes=" + classes.toRealPath());
    }
    command.addAll(
        List.of(
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-Dlog.level=warn",
            "-Dsolr.cloud.wait-for-updates-with-stale-state-pause=200",
            "-Dsolr.log.dir=" + installation,
            "-Djetty.port=" + port,
            "-Dsolr.install.dir=" + installation,
            "-Dsolr.solr.home=" + home(),
            "-cp",
            TARGET.resolve("node") + "/*" + File.pathSeparator + classes,
            NodeMain.class.getName()));
    process =
        new ProcessBuilder(command)
            .directory(installation.toFile())
            .redirectErrorStream(true)
            .redirectOutput(Redirect.appendTo(installation.resolve("solr.log").toFile()))
            .start();
  }

  /** Waits until the node has tried to load each of its cores. */
  public void awaitCores() throws IOException {
    Await.until(
        "a node has loaded its cores",
        () -> {
          if (process == null || !process.isAlive()) {
            throw new IllegalStateException("A node ended. Its log:\n" + log());
          }
          return client().get("admin/cores").findValues("isLoading").isEmpty();
        });
  }

  /** Shuts the node down in order, or kills it if that takes too long. */
  public void stop() throws IOException {
    if (process != null) {
      process.getOutputStream().close();
      process.onExit().completeOnTimeout(process, 60, TimeUnit.SECONDS).join();
      kill();
    }
  }

  void kill() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
  }

  /** The feature version of {@link #JAVA_HOME}. */
  public static int javaFeature() throws IOException {
    String release = Files.readString(JAVA_HOME.resolve("release"));
    return Integer.parseInt(release.replaceFirst("(?s).*\\bJAVA_VERSION=\"?(\\d+).*", "$1"));
  }
}
