package org.eliaspostings.bench;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.Version;
import org.eliaspostings.bench.codes.CodeSuite;
import org.eliaspostings.bench.cost.AllocationSuite;
import org.eliaspostings.bench.cost.ScalingSuite;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.docvalues.DocValuesCostSuite;
import org.eliaspostings.bench.docvalues.DocValuesSuite;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Settings;
import org.eliaspostings.bench.harness.Side;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.list.ArraySuite;
import org.eliaspostings.bench.list.ListSuite;
import org.eliaspostings.bench.list.ManyListsSuite;
import org.eliaspostings.bench.page.PageSuite;
import org.eliaspostings.bench.plot.PlotSuite;
import org.eliaspostings.bench.query.ColdStartSuite;
import org.eliaspostings.bench.query.LimitedJvmSuite;
import org.eliaspostings.bench.query.QuerySuite;
import org.eliaspostings.bench.query.ReorderedSuite;
import org.eliaspostings.bench.query.SpecialSuite;
import org.eliaspostings.bench.size.SizeSuite;
import org.eliaspostings.bench.terms.TermsGrowthSuite;
import org.eliaspostings.bench.terms.TermsMemorySuite;
import org.eliaspostings.bench.terms.TermsSuite;
import org.eliaspostings.bench.write.UpdatingSuite;
import org.eliaspostings.bench.write.WritingSuite;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code scripts/bench}. */
@Command(
    name = "scripts/bench",
    sortOptions = false,
    usageHelpWidth = 100,
    description =
        "Times Elias Postings beside its peers, and prints Markdown tables of our time over theirs.",
    footer =
        "%nExample: scripts/bench corpus.txt --quick --only queries --work /tmp/corpus-indexes")
public final class Main implements Callable<Integer> {
  private static final List<Suite> SUITES =
      List.of(
          new SizeSuite(),
          new PageSuite(),
          new QuerySuite("queries", Jvm.VECTOR, true),
          new QuerySuite("queries-scalar", Jvm.SCALAR, true),
          new QuerySuite("queries-nio", Jvm.VECTOR, false),
          new SpecialSuite(),
          new ColdStartSuite(),
          new ReorderedSuite(),
          new TermsSuite(),
          new TermsGrowthSuite(),
          new TermsMemorySuite(),
          new DocValuesSuite(),
          new DocValuesCostSuite(),
          new UpdatingSuite(),
          WritingSuite.INDEXING,
          WritingSuite.MERGING,
          new AllocationSuite(),
          new ScalingSuite(),
          new LimitedJvmSuite(),
          new PlotSuite(),
          new ListSuite(List.of()),
          new ArraySuite(),
          new ManyListsSuite(),
          new CodeSuite());

  /** The suites that use only what every supported Lucene has. */
  private static final List<String> ON_ANY_LUCENE =
      List.of(
          "queries",
          "queries-scalar",
          "queries-nio",
          "queries-special",
          "cold",
          "terms",
          "updates",
          "indexing",
          "merging");

  @Parameters(
      arity = "0..1",
      paramLabel = "CORPUS",
      description = "UTF-8 text, a document a line. Default: the bundled Europarl lines.")
  private @Nullable Path corpusFile;

  @Option(names = "--quick", description = "Fewer and shorter forks, and less text to index.")
  private boolean quick;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "SUITE",
      completionCandidates = SuiteNames.class,
      description = "Of ${COMPLETION-CANDIDATES}.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--classes",
      split = ",",
      paramLabel = "REGEX",
      description = "Rows to measure, such as term-high or 'phrase.*'. All are still warmed up.")
  private List<String> classes = new ArrayList<>();

  @Option(
      names = "--lists",
      paramLabel = "PATH",
      description =
          "For the suite lists: a zip or folder with a file of IDs for each list. May be repeated.")
  private List<Path> lists = new ArrayList<>();

  @Option(
      names = "--forks",
      paramLabel = "N",
      description =
          "Forks for each format. Default: 5; with --quick 1, or 3 if --only is given too.")
  private @Nullable Integer forks;

  @Option(names = "--warmup", paramLabel = "MS", description = "Warm-up time of a fork.")
  private @Nullable Integer warmupMillis;

  @Option(
      names = "--iteration",
      paramLabel = "MS",
      description = "Time of a measured iteration, or least time of a turn in a race.")
  private @Nullable Integer iterationMillis;

  @Option(names = "--rounds", paramLabel = "N", description = "Timed rounds of a race.")
  private @Nullable Integer rounds;

  @Option(
      names = "--side",
      paramLabel = "SIDE",
      description =
          "A further side of a race, as '[NAME=]BUILD [JVM OPTION...]'. BUILD is lucene, elias, a"
              + " built checkout or a folder of jars. May be repeated.")
  private List<String> furtherSides = new ArrayList<>();

  @Option(
      names = "--ours",
      paramLabel = "SIDE",
      description = "Our side of a race. Default: ${DEFAULT-VALUE}.")
  private String ours = "elias";

  @Option(
      names = "--peer",
      paramLabel = "SIDE",
      description = "The side that ratios are over. Default: ${DEFAULT-VALUE}.")
  private String peer = "lucene";

  @Option(
      names = "--jvm",
      paramLabel = "OPTION",
      description = "A JVM option for every fork, as --jvm=-Xmx2g. May be repeated.")
  private List<String> jvmOptions = new ArrayList<>();

  @Option(
      names = "--java",
      paramLabel = "HOME",
      description = "Run the forks on this JDK, of version 21 or later.")
  private Path javaHome = Path.of(System.getProperty("java.home"));

  @Option(
      names = "--lucene",
      paramLabel = "VERSION",
      description = "Run on this Lucene, such as 9.12.3, beside its default format.")
  private @Nullable String lucene;

  @Option(
      names = "--profiler",
      paramLabel = "NAME[:OPTIONS]",
      description = "A JMH profiler, such as gc, stack, jfr or perfnorm. May be repeated.")
  private List<String> profilers = new ArrayList<>();

  @Option(
      names = "--work",
      paramLabel = "FOLDER",
      description = "Keep indexes, queries and jmh.log here, and reuse them.")
  private @Nullable Path work;

  @Option(
      names = "--prepare",
      description = "Only write the races' indexes and draw their queries, into --work.")
  private boolean prepare;

  @Option(
      names = "--no-rewrite",
      description = "Reuse a kept Elias index although the code has changed.")
  private boolean noRewrite;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Where the plot goes. Default: ${DEFAULT-VALUE}.")
  private Path plot = Path.of("size-speed.svg");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  static final class SuiteNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return SUITES.stream().map(Suite::name).iterator();
    }
  }

  /** Runs the command. */
  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              if (!(e instanceof IOException || e instanceof IllegalArgumentException)) {
                throw e;
              }
              command
                  .getErr()
                  .println("bench: " + (e instanceof FileSystemException ? e : e.getMessage()));
              return 1;
            });
  }

  @Override
  public Integer call() throws IOException {
    List<Suite> suites = suites();
    Settings settings = settings();
    if (corpusFile != null
        && (!Files.isRegularFile(corpusFile) || new Corpus(corpusFile).leading(1).isEmpty())) {
      throw new IOException(corpusFile + " is not a file with text in it");
    }
    Path folder =
        work == null
            ? Files.createTempDirectory("elias-bench")
            : Files.createDirectories(lucene == null ? work : work.resolve("lucene-" + lucene))
                .toAbsolutePath();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanUp(folder)));
    Corpus corpus =
        corpusFile == null ? Corpus.bundled(folder) : new Corpus(corpusFile.toAbsolutePath());
    Session session = new Session(settings, new Workspace(folder, corpus, !noRewrite), System.out);
    if (prepare) {
      for (Suite suite : suites) {
        suite.prepare(session);
      }
      return 0;
    }
    System.out.printf(
        Locale.ROOT,
        "# Benchmarks on %s%n%nLucene %s, Java %s, %d cores of %s. %s run, forks: %d.%s%n"
            + "A ratio is our time over the peer's, so lower is better.%n",
        corpus.name(),
        Version.LATEST,
        session.javaVersion(),
        Runtime.getRuntime().availableProcessors(),
        processor(),
        quick ? "Quick" : "Full",
        settings.forks(),
        jvmOptions.isEmpty() ? "" : " JVM options: `" + String.join(" ", jvmOptions) + "`.");
    for (Suite suite : suites) {
      (suite instanceof ListSuite ? new ListSuite(lists) : suite).run(session);
    }
    return 0;
  }

  private List<Suite> suites() {
    if (lucene == null) {
      return only.isEmpty() ? SUITES : only.stream().map(Main::suite).toList();
    }
    if (!lucene.equals(Version.LATEST.toString())) {
      throw new IllegalArgumentException(
          "Lucene "
              + Version.LATEST
              + " is on the class path; scripts/bench swaps it for "
              + lucene);
    }
    if (only.isEmpty() || !ON_ANY_LUCENE.containsAll(only)) {
      throw new IllegalArgumentException(
          "--lucene needs --only with some of " + String.join(", ", ON_ANY_LUCENE));
    }
    return only.stream().map(Main::suite).toList();
  }

  private static String processor() throws IOException {
    Path description = Path.of("/proc/cpuinfo");
    try (Stream<String> lines =
        Files.isReadable(description) ? Files.lines(description) : Stream.of()) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(System.getProperty("os.arch"));
    }
  }

  private Settings settings() throws IOException {
    int forkCount = Objects.requireNonNullElse(forks, !quick ? 5 : only.isEmpty() ? 1 : 3);
    if (forkCount < 1
        || (iterationMillis != null && iterationMillis < 1)
        || (rounds != null && rounds < 1)
        || (warmupMillis != null && warmupMillis < 0)) {
      throw new IllegalArgumentException(
          "--forks, --rounds and --iteration must be at least 1, and --warmup at least 0");
    }
    if (prepare && work == null) {
      throw new IllegalArgumentException("--prepare needs --work, to keep what it prepares");
    }
    List<String> known = SUITES.stream().flatMap(s -> s.classes().stream()).distinct().toList();
    for (String pattern : classes) {
      if (known.stream().noneMatch(name -> name.matches(pattern))) {
        throw new IllegalArgumentException(
            "no class matches " + pattern + "; there are " + String.join(", ", known));
      }
    }
    Path java = javaHome.resolve("bin").resolve("java");
    if (!Files.isExecutable(java)) {
      throw new IllegalArgumentException(javaHome + " is not a JDK: it has no bin/java");
    }
    return new Settings(
        quick,
        forkCount,
        warmupMillis,
        iterationMillis,
        rounds,
        Side.parse(Stream.concat(Stream.of(peer, ours), furtherSides.stream()).toList()),
        classes,
        java,
        jvmOptions,
        profilers,
        plot);
  }

  private static Suite suite(String name) {
    return SUITES.stream()
        .filter(suite -> suite.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no suite is named "
                        + name
                        + "; there are "
                        + String.join(", ", new SuiteNames())));
  }

  private void cleanUp(Path folder) {
    // A fork that outlived an interrupted run would spoil the next one's times.
    ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
    if (work == null) {
      try {
        IOUtils.rm(folder);
      } catch (IOException e) {
        System.err.println("bench: cannot remove " + folder);
      }
    }
  }
}
