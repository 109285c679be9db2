package org.eliaspostings.cli.compare;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.eliaspostings.cli.compare.bits.Baseline;
import org.eliaspostings.cli.compare.input.InputArguments;
import org.eliaspostings.cli.compare.query.QueryExperiment;
import org.eliaspostings.cli.compare.query.QueryFile;
import org.eliaspostings.cli.compare.query.QueryOptions;
import org.eliaspostings.cli.compare.report.CsvReport;
import org.eliaspostings.cli.compare.report.HtmlReport;
import org.eliaspostings.cli.compare.report.JsonReport;
import org.eliaspostings.cli.compare.report.Report;
import org.eliaspostings.cli.compare.report.Setup;
import org.eliaspostings.cli.compare.report.TextReport;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.index.ExtraJars;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.OutputFile;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.codes.Code;
import org.eliaspostings.codes.Codes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code elias compare}. */
@Command(
    name = "compare",
    description = "Measure an index or a corpus in Lucene104 and in Elias104.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  elias compare",
      "  elias compare /var/data/index --html report.html",
      "  elias compare docs.jsonl.gz --field text --codes gamma,delta,rice:4"
    })
public final class CompareCommand implements Callable<Integer> {
  private static final String DEFAULT_CODES = "gamma,delta,omega,fibonacci";
  private static final String DEFAULT_SEED = "1";
  private static final Duration QUERY_DURATION = Duration.ofSeconds(4);

  private final Terminal terminal;

  @Spec private CommandSpec spec;

  @Mixin private InputArguments input = new InputArguments();

  @Option(
      names = "--codes",
      paramLabel = "CODE",
      arity = "0..1",
      split = ",",
      fallbackValue = DEFAULT_CODES,
      preprocessor = LeaveInputAlone.class,
      description =
          "Computes bits for each gap, freq and position under the usual baselines and"
              + " these codes, which 'elias code' lists; 'all' stands for those without a"
              + " parameter. Without names: ${FALLBACK-VALUE}.")
  private List<String> codeNames = new ArrayList<>();

  @Option(
      names = "--min-list-length",
      paramLabel = "N",
      description = "Prices codes only on lists of at least N postings. Implies --codes.")
  private @Nullable Integer leastLength;

  @Option(
      names = "--reorder",
      description =
          "Measures again after reordering the documents by graph bisection. Needs a heap of 200 MB"
              + " and 48 bytes for each document.")
  private boolean reorder;

  @Option(
      names = "--shuffle",
      paramLabel = "SEED",
      arity = "0..1",
      fallbackValue = DEFAULT_SEED,
      preprocessor = LeaveInputAlone.class,
      description =
          "Measures again with the documents in a random order. Default seed: ${FALLBACK-VALUE}.")
  private @Nullable Long seed;

  @Mixin private QueryOptions queries = new QueryOptions();

  @Mixin private ExtraJars jars = new ExtraJars();

  @Option(names = "--json", description = "Prints JSON in place of tables.")
  private boolean json;

  @Option(names = "--csv", description = "Prints CSV in place of tables.")
  private boolean csv;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also writes a page with charts. Implies --codes.")
  private @Nullable Path html;

  /** Creates the command. */
  public CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean printsPage = html != null && html.toString().equals("-");
    if (json ? csv || printsPage : csv && printsPage) {
      throw new ParameterException(
          spec.commandLine(), "choose one of --json, --csv and --html - for standard output");
    }
    if (html != null) {
      checkPageTarget(html);
    }
    if (leastLength != null && leastLength < 1) {
      throw new ParameterException(spec.commandLine(), "--min-list-length must be at least 1");
    }
    jars.load(terminal);
    QueryFile queryFile = queries.read(terminal);
    QueryExperiment queryExperiment =
        queryFile == null ? null : new QueryExperiment(queryFile, QUERY_DURATION);
    Report report =
        run(
            new Comparison(
                codes(),
                Objects.requireNonNullElse(leastLength, 1),
                queryExperiment,
                reorder,
                seed));

    if (html != null) {
      OutputFile.write(html, terminal, out -> HtmlReport.write(report, out));
    }
    if (json) {
      JsonReport.write(report, terminal.out());
    } else if (csv) {
      CsvReport.write(report, terminal.out());
    } else if (!printsPage) {
      TextReport.write(report, terminal.out());
    }
    return 0;
  }

  private Report run(Comparison comparison) throws IOException {
    try (Workspace workspace = new Workspace(terminal)) {
      return comparison.run(input.open(workspace), Setup.of(spec), workspace);
    } catch (IOException e) {
      throw Workspace.explain(e);
    }
  }

  private @Nullable List<Code> codes() {
    boolean implied = codeNames.isEmpty();
    if (implied && html == null && leastLength == null) {
      return null;
    }
    Map<String, Code> byName = new LinkedHashMap<>();
    for (String name : implied ? List.of(DEFAULT_CODES.split(",")) : codeNames) {
      try {
        codesNamed(name.strip()).forEach(code -> byName.put(code.name(), code));
      } catch (IllegalArgumentException e) {
        throw new ParameterException(spec.commandLine(), "--codes: " + e.getMessage(), e);
      }
    }
    return List.copyOf(byName.values());
  }

  private static List<Code> codesNamed(String name) {
    if (Baseline.isKey(name)) {
      return List.of();
    }
    if (!name.equalsIgnoreCase("all")) {
      return List.of(Codes.forName(name));
    }
    return Codes.catalogue().keySet().stream()
        .filter(form -> !form.contains(":"))
        .map(Codes::forName)
        .toList();
  }

  /** A long run should not end in a page that cannot be written, or that replaces an input. */
  private void checkPageTarget(Path page) throws IOException {
    if (Files.isDirectory(page)) {
      throw new InputException(page + ": is a folder, not a file");
    }
    if (!Files.isDirectory(page.toAbsolutePath().resolveSibling("."))) {
      throw new InputException(page + ": its folder does not exist");
    }
    for (Path read : new Path[] {input.path(), queries.path()}) {
      if (read != null
          && Files.exists(read)
          && Files.exists(page)
          && Files.isSameFile(read, page)) {
        throw new InputException(page + ": is an input; give --html another file");
      }
    }
  }

  /** Keeps {@code --codes INPUT} from taking the input for the option's value. */
  static final class LeaveInputAlone implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's interface takes a Stack.
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      boolean attached = !" ".equals(info.get("separator"));
      if (!attached && !args.isEmpty() && isInput(args.peek())) {
        args.push(((OptionSpec) option).fallbackValue());
      }
      return false;
    }

    private static boolean isInput(String argument) {
      return argument.equals("-") || new File(argument).exists();
    }
  }
}
