package org.eliaspostings.opensearch.cluster;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One OpenSearch process, which can be stopped and started again on the same data. */
public final class Node {
  private static final Pattern DECODER = Pattern.compile("use the \\[(.+)] decoder");

  private final NodeHome home;
  private final List<String> jvmOptions;
  private volatile @Nullable Process process;

  Node(NodeHome home, List<String> jvmOptions) {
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

  public void installPlugin() throws IOException {
    home.installPlugin();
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
      // Process.destroy would also close the node's input, on which it halts at once.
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
    List<String> command = new ArrayList<>(NodeUser.commandPrefix());
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            "-XX:-UsePerfData",
            "-Dopensearch.path.home=" + home.path(),
            "-Dopensearch.path.conf=" + home.path().resolve("config"),
            "-Dopensearch.distribution.type=tar",
            "-Djava.io.tmpdir=" + home.path().resolve("tmp"),
            "-Dlog4j2.disable.jmx=true",
            "-cp",
            home.classPath(),
            NodeMain.class.getName()));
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
