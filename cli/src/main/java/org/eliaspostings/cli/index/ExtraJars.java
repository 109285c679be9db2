package org.eliaspostings.cli.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.KnnVectorsFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.SortFieldProvider;
import org.apache.lucene.util.Version;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.TempFolder;
import org.eliaspostings.cli.io.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --lib}, which makes the formats in other jars known to Lucene. */
public final class ExtraJars {
  private static final Pattern LUCENE_CORE =
      Pattern.compile("lucene-core-(\\d{1,2})\\.(\\d{1,2})\\.\\d.*");

  private static final Pattern SERVER = Pattern.compile("opensearch-\\d.*");

  /** Another release of a jar that we ship would name classes that do not fit our Lucene. */
  private static final Pattern SHIPPED =
      Pattern.compile("(lucene-(core|codecs|backward-codecs|suggest|misc|sandbox)|elias)-.*");

  private record Service(Class<?> type, Consumer<ClassLoader> reload) {}

  /** Codecs come last, since they look formats up as they are made. */
  private static final List<Service> SERVICES =
      List.of(
          new Service(PostingsFormat.class, PostingsFormat::reloadPostingsFormats),
          new Service(DocValuesFormat.class, DocValuesFormat::reloadDocValuesFormats),
          new Service(KnnVectorsFormat.class, KnnVectorsFormat::reloadKnnVectorsFormat),
          new Service(SortFieldProvider.class, SortFieldProvider::reloadSortFieldProviders),
          new Service(Codec.class, Codec::reloadCodecs));

  @Option(
      names = "--lib",
      paramLabel = "FOLDER",
      description =
          "A jar, or a folder of jars, with formats that the index names: an OpenSearch node's lib"
              + " or a plugin's folder. May be repeated.")
  private List<Path> paths = new ArrayList<>();

  /** Adds the jars' formats for the rest of this JVM's life. */
  public void load(Terminal terminal) throws IOException {
    if (paths.isEmpty()) {
      return;
    }
    Jars loader = new Jars();
    for (Path jar : jars()) {
      if (!SHIPPED.matcher(String.valueOf(jar.getFileName())).matches()) {
        loader.add(jar);
      }
    }
    List<String> failed = new ArrayList<>();
    try (TempFolder folder = TempFolder.create()) {
      // Lucene drops a whole list of providers if one fails, so it is given one at a time.
      for (Service service : SERVICES) {
        for (String provider : providers(loader, service.type())) {
          Path list = Files.writeString(folder.path().resolve("provider"), provider);
          try {
            service.reload().accept(new OneProvider(loader, list.toUri().toURL()));
          } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            failed.add(provider.substring(provider.lastIndexOf('.') + 1));
          }
        }
      }
    }
    if (!failed.isEmpty()) {
      terminal.warn(
          "--lib: passed over formats that lack a library or do not fit Lucene %s: %s"
              .formatted(Version.LATEST, String.join(", ", failed)));
    }
  }

  /** The release of Lucene that lies among the jars, if any: the one that the node runs. */
  public @Nullable Version luceneVersion() throws IOException {
    for (Path jar : jars()) {
      Matcher name = LUCENE_CORE.matcher(String.valueOf(jar.getFileName()));
      if (name.matches()) {
        return Version.fromBits(
            Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2)), 0);
      }
    }
    return null;
  }

  /** Whether {@code --lib} brought this class from outside a node's own lib folder. */
  public static boolean isFromPlugin(Class<?> type) {
    return type.getClassLoader() instanceof Jars jars
        && jars.ofPlugins.contains(
            type.getProtectionDomain().getCodeSource().getLocation().toString());
  }

  private static boolean isNodesOwn(Path jar) throws IOException {
    try (Stream<Path> files = Files.list(jar.toAbsolutePath().resolveSibling("."))) {
      return SERVER.matcher(String.valueOf(jar.getFileName())).matches()
          || files.anyMatch(
              file -> LUCENE_CORE.matcher(String.valueOf(file.getFileName())).matches());
    }
  }

  private List<Path> jars() throws IOException {
    List<Path> jars = new ArrayList<>();
    for (Path path : withExtended()) {
      if (!Files.exists(path)) {
        throw new InputException("--lib " + path + ": no such file or folder");
      }
      try (Stream<Path> files = Files.isDirectory(path) ? Files.list(path) : Stream.of(path)) {
        if (!jars.addAll(
            files.filter(file -> file.toString().endsWith(".jar")).sorted().toList())) {
          throw new InputException("--lib " + path + ": is no jar, and holds none");
        }
      }
    }
    return jars;
  }

  /** An OpenSearch plugin also uses the jars of those it extends, as k-NN does gRPC's Guava. */
  private List<Path> withExtended() throws IOException {
    List<Path> all = new ArrayList<>(paths);
    for (Path path : paths) {
      Path descriptor = path.resolve("plugin-descriptor.properties");
      if (Files.isRegularFile(descriptor)) {
        Properties plugin = new Properties();
        try (InputStream in = Files.newInputStream(descriptor)) {
          plugin.load(in);
        }
        for (String name : plugin.getProperty("extended.plugins", "").split(",", -1)) {
          Stream.of("../../modules/", "../")
              .map(home -> path.resolve(home + name.replaceFirst(";.*", "").strip()))
              .filter(folder -> Files.isRegularFile(folder.resolve(descriptor.getFileName())))
              .forEach(all::add);
        }
      }
    }
    return all;
  }

  private static List<String> providers(URLClassLoader loader, Class<?> service)
      throws IOException {
    List<String> providers = new ArrayList<>();
    String resource = "META-INF/services/" + service.getName();
    for (URL list : Collections.list(loader.findResources(resource))) {
      try (InputStream in = list.openStream()) {
        new String(in.readAllBytes(), UTF_8)
            .lines()
            .map(line -> line.replaceFirst("#.*", "").strip())
            .filter(line -> !line.isEmpty())
            .forEach(providers::add);
      }
    }
    return providers;
  }

  private static final class Jars extends URLClassLoader {
    private final Set<String> ofPlugins = new HashSet<>();

    Jars() {
      super(new URL[0], ExtraJars.class.getClassLoader());
    }

    void add(Path jar) throws IOException {
      URL url = jar.toUri().toURL();
      addURL(url);
      if (!isNodesOwn(jar)) {
        ofPlugins.add(url.toString());
      }
    }
  }

  private static final class OneProvider extends ClassLoader {
    private final URL list;

    OneProvider(ClassLoader jars, URL list) {
      super(jars);
      this.list = list;
    }

    @Override
    public Enumeration<URL> getResources(String name) {
      return Collections.enumeration(List.of(list));
    }
  }
}
