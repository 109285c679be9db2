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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One OpenSearch process, which can be stopped and started again on the same data. */
public final class Node {
  private static final Pattern DECODER = Pattern.compile("use the \\[(.+)] decoder");

  // Kills the node when its input ends, so that it cannot outlive this JVM, even after SIGKILL.
  private static final String WHILE_PARENT_LIVES =
      "exec 3<&0; (read -r line <&3; kill -9 $$) >/dev/null 2>&1 & exec \"$@\"";

  private final NodeHome home;
  private final List<String> jvmOptions;
  private Release release;
  private volatile @Nullable Process process;

  Node(NodeHome home, Release release, List<String> jvmOptions) {
    this.release = release;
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

  /** The decoder that the plugin named in the log. */
  public String decoder() throws IOException {
    Matcher line = DECODER.matcher(Files.readString(home.log()));
    if (!line.find()) {
      throw new IOException("the log of " + name() + " names no decoder");
    }
    return line.group(1);
  }

  /** Replaces OpenSearch and the plugin on a stopped node. */
  public void install(Release next) throws IOException {
    release = next;
    home.install(next);
  }

  public void installPlugin() throws IOException {
    home.installPlugin(release);
  }

  public Path lib() {
    return home.path().resolve("lib");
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
   * Runs the shard tool as {@code bin/opensearch-shard} does, and answers yes to its questions.
   *
   * @param folders what OPENSEARCH_ADDITIONAL_CLASSPATH_DIRECTORIES would hold
   */
  public Command shardTool(List<String> folders, String... arguments) throws IOException {
    List<String> command = java(List.of("-Xmx64m", "-XX:TieredStopAtLevel=1"), folders);
    command.add("org.opensearch.index.shard.ShardToolCli");
    command.addAll(List.of(arguments));
    return Command.run(command, "y\ny\n");
  }

  public void removePlugin() throws IOException {
    home.removePlugin();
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
    command.addAll(java(jvmOptions, List.of()));
    command.add("org.opensearch.bootstrap.OpenSearch");
    process =
        new ProcessBuilder(command)
            .directory(home.path().toFile())
            .redirectErrorStream(true)
            .redirectOutput(Redirect.appendTo(home.log().toFile()))
            .start();
  }

  private List<String> java(List<String> options, List<String> folders) {
    List<String> command = new ArrayList<>(NodeUser.commandPrefix());
    command.add(release.java().toString());
    command.addAll(options);
    if (release.is2x()) {
      command.add("-Djava.security.manager=allow");
    }
    command.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            "-XX:-UsePerfData",
            "-Dopensearch.path.home=" + home.path(),
            "-Dopensearch.path.conf=" + home.path().resolve("config"),
            "-Dopensearch.distribution.type=tar",
            "-Djava.io.tmpdir=" + home.path().resolve("tmp"),
            "-Dlog4j2.disable.jmx=true",
            "-Dlog4j.shutdownHookEnabled=false",
            "-cp",
            Stream.concat(Stream.of("lib"), folders.stream())
                .map(folder -> home.path().resolve(folder) + "/*")
                .collect(Collectors.joining(":"))));
    return command;
  }

  void awaitPorts() throws IOException {
    Await.until(
        name() + " listens",
        () -> {
          if (!isRunning()) {
            throw new IOException(
                name() + " ended while starting. Its log:\n" + Files.readString(home.log()));
          }
          return Files.exists(home.portsFile("http")) && Files.exists(home.portsFile("transport"));
        });
  }

  String address(String protocol) throws IOException {
    return Files.readAllLines(home.portsFile(protocol)).getFirst();
  }
}
