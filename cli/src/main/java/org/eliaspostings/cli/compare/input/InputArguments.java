package org.eliaspostings.cli.compare.input;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.apache.lucene.index.IndexOptions;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.table.TableOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The part of {@code compare}'s command line that names an input and says how to read it. */
public final class InputArguments {
  /** Stands for {@code --keyword} without a name. No argument can hold a NUL. */
  private static final String NO_NAME = "\0";

  private enum Detail {
    DOCS(IndexOptions.DOCS),
    FREQS(IndexOptions.DOCS_AND_FREQS),
    POSITIONS(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS),
    OFFSETS(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);

    final IndexOptions indexOptions;

    Detail(IndexOptions indexOptions) {
      this.indexOptions = indexOptions;
    }
  }

  @Parameters(
      paramLabel = "INPUT",
      arity = "0..1",
      description =
          "A Lucene index, text with a document a line, a folder or archive, JSON Lines, CSV,"
              + " TSV, TREC, CIFF, a PISA .docs file, or - for standard input. Default: a bundled sample"
              + " of Europarl.")
  private @Nullable Path input;

  @Option(
      names = "--field",
      paramLabel = "NAME",
      description =
          "A JSON key, a column, a TREC tag or an index's field to take. May be repeated.")
  private List<String> fields = new ArrayList<>();

  @Option(
      names = "--keyword",
      paramLabel = "NAME",
      arity = "0..1",
      fallbackValue = NO_NAME,
      description =
          "A JSON key or a column to index as whole values. May be repeated. Without a name, each"
              + " line of text is a key.")
  private List<String> keywords = new ArrayList<>();

  @Option(
      names = "--index-options",
      paramLabel = "WHAT",
      description = "What to index of text: docs, freqs, positions (the default) or offsets.")
  private @Nullable Detail detail;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text, such as windows-1250. Default: detected.")
  private @Nullable Charset encoding;

  @Option(
      names = "--input-format",
      paramLabel = "FORMAT",
      description =
          "What a document is: lines, files, json, objects, table or trec. Default: detected.")
  private @Nullable InputFormat format;

  @Option(
      names = "--files",
      paramLabel = "GLOB",
      description = "Takes only these files of a folder or an archive, such as 'corpus*.jsonl'.")
  private @Nullable String files;

  @Option(
      names = "--records",
      paramLabel = "KEY",
      description =
          "Takes each member of this JSON array or object as a document; . is the outermost one.")
  private @Nullable String records;

  @Mixin private TableOptions table = new TableOptions();

  @Option(
      names = "--weight-scale",
      paramLabel = "FACTOR",
      description =
          "Turns the weights of sparse vectors into freqs. Default: 1, or 100 if any has a fraction.")
  private @Nullable Double weightScale;

  @Option(names = "--no-weights", description = "Takes a JSON object of numbers as text.")
  private boolean noWeights;

  /** The input that was named, or null for the bundled corpus. */
  public @Nullable Path path() {
    return input != null
        ? input
        : keywords.stream().filter(InputArguments::isInput).findFirst().map(Path::of).orElse(null);
  }

  /** Opens or indexes the input, which stays valid until the workspace closes. */
  public Source open(Workspace workspace) throws IOException {
    Path path = path();
    // In "--keyword keys.txt" the option has no name, and the parser took the input for one.
    List<String> names =
        keywords.stream()
            .filter(name -> !name.equals(NO_NAME) && (input != null || !isInput(name)))
            .toList();
    boolean linesAreKeys = names.size() < keywords.size();
    List<WantedField> wanted = WantedField.of(fields, names);
    if (linesAreKeys && !wanted.isEmpty()) {
      throw new InputException("--keyword needs a name beside --field or another --keyword");
    }
    if (weightScale != null && !(weightScale > 0 && Double.isFinite(weightScale))) {
      throw new InputException("--weight-scale must be a number above 0");
    }
    InputOptions options =
        new InputOptions(
            wanted,
            linesAreKeys,
            detail == null ? null : detail.indexOptions,
            encoding,
            format,
            fileMatcher(),
            records,
            table,
            weightScale,
            !noWeights);
    Inputs inputs = new Inputs(options, workspace);
    return path == null ? inputs.bundled() : inputs.open(path);
  }

  /** Matches the end of a path, so that a bare name is found in any subfolder. */
  private @Nullable PathMatcher fileMatcher() {
    try {
      return files == null ? null : FileSystems.getDefault().getPathMatcher("glob:**/" + files);
    } catch (PatternSyntaxException e) {
      throw new InputException("--files: bad pattern: " + e.getDescription(), e);
    }
  }

  private static boolean isInput(String argument) {
    return argument.equals("-") || new File(argument).exists();
  }
}
