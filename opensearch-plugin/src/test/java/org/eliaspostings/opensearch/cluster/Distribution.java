package org.eliaspostings.opensearch.cluster;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** OpenSearch's own distribution, run through its own scripts and with its own jvm.options. */
record Distribution(Release release, Path home) implements Programs {
  private static final String QUICK_TOOL = "OPENSEARCH_JAVA_OPTS=-XX:TieredStopAtLevel=1";

  @Override
  public void unpack() throws IOException {
    String name = "opensearch-" + release.version();
    NodeHome.unzip(release.folder().resolve(name + ".zip"), "/" + name, home);
    Files.createDirectories(home.resolve("config/jvm.options.d"));
    try (Stream<Path> scripts = Files.list(home.resolve("bin"))) {
      for (Path script : scripts.toList()) {
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-xr-x"));
      }
    }
    if (release.hasKnn()) {
      installKnn();
    }
  }

  /** Without {@code --batch}, so this fails if the plugin should ever ask for a permission. */
  @Override
  public void installPlugin(Path zip) throws IOException {
    pluginTool("install", readableCopy(zip).toUri().toString());
  }

  @Override
  public void removePlugin() throws IOException {
    pluginTool("remove", PLUGIN);
  }

  @Override
  public List<String> server(List<String> jvmOptions) {
    // The options choose a collector, and the vector module is left to jvm.options.
    String options =
        jvmOptions.stream()
            .filter(option -> !option.startsWith("--add-modules"))
            .collect(Collectors.joining(" ", "OPENSEARCH_JAVA_OPTS=-XX:-UseG1GC ", ""));
    return script("opensearch", options);
  }

  @Override
  public List<String> shardTool(List<String> folders) {
    String jars = "OPENSEARCH_ADDITIONAL_CLASSPATH_DIRECTORIES=" + String.join(";", folders);
    return script("opensearch-shard", QUICK_TOOL, jars);
  }

  private void installKnn() throws IOException {
    Path zip =
        readableCopy(release.folder().resolve("opensearch-knn-" + release.version() + ".0.zip"));
    if (release.is2x()) {
      // Maven's 2.19 lacks the Painless module, which k-NN extends only for scripted scores.
      try (FileSystem files = FileSystems.newFileSystem(zip)) {
        Path descriptor = files.getPath("plugin-descriptor.properties");
        Files.writeString(descriptor, Files.readString(descriptor).replace("lang-painless", ""));
      }
      NodeUser.give(zip);
    }
    pluginTool("install", "--batch", zip.toUri().toString());
  }

  private Path readableCopy(Path zip) throws IOException {
    Path copy = home.resolve("tmp").resolve(zip.getFileName());
    NodeUser.give(Files.copy(zip, copy, StandardCopyOption.REPLACE_EXISTING));
    return copy;
  }

  private void pluginTool(String... arguments) throws IOException {
    List<String> command = script("opensearch-plugin", QUICK_TOOL);
    command.addAll(List.of(arguments));
    Command run = Command.run(command, "");
    if (run.exitCode() != 0) {
      throw new IOException(command + " failed:\n" + run.output());
    }
  }

  private List<String> script(String name, String... variables) {
    List<String> command = new ArrayList<>(NodeUser.commandPrefix());
    command.add("env");
    command.add("OPENSEARCH_JAVA_HOME=" + release.javaHome());
    command.add("OPENSEARCH_TMPDIR=" + home.resolve("tmp"));
    command.addAll(List.of(variables));
    command.add(home.resolve("bin").resolve(name).toString());
    return command;
  }
}
