package org.eliaspostings.opensearch.cluster;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One OpenSearch process, which can be stopped and started again on the same data. */
public final class Node {
  // Kills the node when its input ends, so that it cannot outlive this JVM, even after SIGKILL.
  private static final String WHILE_PARENT_LIVES =
      "exec 3<&0; (read -r line <&3; kill -9 $$) >/dev/null 2>&1 & exec \"$@\"";

  private final NodeHome home;
  private final List<String> jvmOptions;
  private Programs programs;
  private volatile @Nullable Process process;

  Node(NodeHome home, Release release, List<String> jvmOptions) throws IOException {
    this.programs = home.install(release);
    this.home = home;
    this.jvmOptions = jvmOptions;
  }

  public String name() {
    return home.path().getFileName().toString();
  }

  public URI url() throws IOException {
    return URI.create("http://" + address("http"));
  }

  /** A client that is good until the node stops: a restart may bind another port. */
  public Client client() throws IOException {
    return new Client(url());
  }

  /** The Lucene index of this node's copy of a shard. */
  public Path shardFolder(String indexUuid, int shard) {
    return home.path().resolve("data/nodes/0/indices/" + indexUuid + "/" + shard + "/index");
  }

  /** An attribute of the node, as its API shows it. */
  public String attribute(String name) throws IOException {
    return client().get("/_nodes/_local/os").findPath("attributes").required(name).asText();
  }

  public String log() throws IOException {
    return Files.readString(home.log());
  }

  /** Replaces OpenSearch and the plugin on a stopped node. */
  public void install(Release next) throws IOException {
    programs = home.install(next);
  }

  public void installPlugin(Path zip) throws IOException {
    programs.installPlugin(zip);
  }

  /** The folder that holds {@code lib}, {@code modules} and {@code plugins}. */
  public Path installation() {
    return home.path();
  }

  /** Gives files that a test wrote to the node's user. */
  public void takeOwnership(Path tree) throws IOException {
    NodeUser.give(tree);
  }

  /** The files that the running node has mapped, as Linux lists them. */
  public String memoryMap() throws IOException {
    List<String> command = new ArrayList<>(NodeUser.commandPrefix());
    command.addAll(List.of("cat", "/proc/" + Objects.requireNonNull(process).pid() + "/maps"));
    return Command.run(command, "").output();
  }

  /**
   * Runs {@code bin/opensearch-shard}, and answers yes to its questions.
   *
   * @param folders the value of OPENSEARCH_ADDITIONAL_CLASSPATH_DIRECTORIES
   */
  public Command shardTool(List<String> folders, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(programs.shardTool(folders));
    command.addAll(List.of(arguments));
    return Command.run(command, "y\ny\n");
  }

  public void removePlugin() throws IOException {
    programs.removePlugin();
  }

  public boolean isRunning() {
    Process current = process;
    return current != null && current.isAlive();
  }

  /** Shuts the node down in order, or kills it if that takes too long. */
  public void stop() {
    Process current = process;
    if (current != null) {
      // Process.destroy would also close the node's input, on which it is killed at once.
      current.toHandle().destroy();
      current.onExit().completeOnTimeout(current, 30, TimeUnit.SECONDS).join();
      kill();
    }
  }

  /** Sends SIGKILL, and waits until the process is gone. */
  public void kill() {
    Process current = process;
    if (current != null) {
      current.destroyForcibly().onExit().orTimeout(30, TimeUnit.SECONDS).join();
    }
  }

  NodeHome home() {
    return home;
  }

  void launch() throws IOException {
    Files.deleteIfExists(home.portsFile("http"));
    Files.deleteIfExists(home.portsFile("transport"));
    List<String> command = new ArrayList<>(List.of("sh", "-c", WHILE_PARENT_LIVES, "sh"));
    command.addAll(programs.server(jvmOptions));
    process =
        new ProcessBuilder(command)
            .directory(home.path().toFile())
            .redirectErrorStream(true)
            .redirectOutput(Redirect.appendTo(home.log().toFile()))
            .start();
  }

  void awaitPorts() throws IOException {
    Await.until(
        name() + " listens",
        () -> {
          if (!isRunning()) {
            throw new IOException(name() + " ended while starting. Its log:\n" + log());
          }
          return Files.exists(home.portsFile("http")) && Files.exists(home.portsFile("transport"));
        });
  }

  String address(String protocol) throws IOException {
    return Files.readAllLines(home.portsFile(protocol)).getFirst();
  }
}
