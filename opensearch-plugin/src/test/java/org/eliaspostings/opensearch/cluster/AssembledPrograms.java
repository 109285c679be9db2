package org.eliaspostings.opensearch.cluster;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/** A release that has no distribution in Maven: its jars, with the transport as the one module. */
record AssembledPrograms(Release release, Path home) implements Programs {
  private static final String LOGGING =
      """
      appender.console.type = Console
      appender.console.name = console
      appender.console.layout.type = PatternLayout
      appender.console.layout.pattern = [%d{ISO8601}][%-5p][%c{1.}] [%node_name]%marker %m%n
      rootLogger.level = info
      rootLogger.appenderRef.console.ref = console
      """;

  private static final String TRANSPORT =
      """
      name=transport-netty4
      description=transport-netty4
      classname=org.opensearch.transport.Netty4ModulePlugin
      version=%1$s
      opensearch.version=%1$s
      java.version=21
      """;

  @Override
  public void unpack() throws IOException {
    Files.writeString(home.resolve("config/log4j2.properties"), LOGGING);
    Path transport = Files.createDirectory(home.resolve("modules/transport-netty4"));
    Files.writeString(
        transport.resolve("plugin-descriptor.properties"), TRANSPORT.formatted(release.version()));
    String jars = Files.readString(release.folder().resolve("node.classpath"));
    for (String jar : jars.strip().split(File.pathSeparator)) {
      String name = Path.of(jar).getFileName().toString();
      Path folder = name.contains("netty") ? transport : home.resolve("lib");
      Files.copy(Path.of(jar), folder.resolve(name));
    }
  }

  @Override
  public void installPlugin(Path zip) throws IOException {
    NodeHome.unzip(zip, "/", home.resolve("plugins").resolve(PLUGIN));
  }

  @Override
  public void removePlugin() throws IOException {
    IOUtils.rm(home.resolve("plugins").resolve(PLUGIN));
  }

  @Override
  public List<String> server(List<String> jvmOptions) {
    return java(jvmOptions, List.of(), "org.opensearch.bootstrap.OpenSearch");
  }

  @Override
  public List<String> shardTool(List<String> folders) {
    List<String> options = List.of("-Xmx64m", "-XX:TieredStopAtLevel=1");
    return java(options, folders, "org.opensearch.index.shard.ShardToolCli");
  }

  private List<String> java(List<String> options, List<String> folders, String mainClass) {
    List<String> command = new ArrayList<>(NodeUser.commandPrefix());
    command.add(release.javaHome().resolve("bin/java").toString());
    command.addAll(options);
    command.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            "-XX:-UsePerfData",
            "-Dopensearch.path.home=" + home,
            "-Dopensearch.path.conf=" + home.resolve("config"),
            "-Dopensearch.distribution.type=tar",
            "-Djava.io.tmpdir=" + home.resolve("tmp"),
            "-Dlog4j2.disable.jmx=true",
            "-Dlog4j.shutdownHookEnabled=false",
            "-cp",
            Stream.concat(Stream.of("lib"), folders.stream())
                .map(folder -> home.resolve(folder) + "/*")
                .collect(Collectors.joining(":")),
            mainClass));
    return command;
  }
}
