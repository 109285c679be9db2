package org.eliaspostings.cli.compare.input;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.IndexOptions;
import org.eliaspostings.cli.compare.work.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The part of {@code compare}'s command line that names an input and says how to read it. */
public final class InputArguments {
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
          "A Lucene index, text with a document a line, a folder of text files, JSON Lines, CSV,"
              + " TSV, CIFF, a PISA .docs file, or - for standard input. Default: a bundled sample"
              + " of Europarl.")
  private @Nullable Path input;

  @Option(
      names = "--field",
      paramLabel = "NAME",
      description = "A JSON key, a column or an index's field to take. May be repeated.")
  private List<String> fields = new ArrayList<>();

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

  /** The input that was named, or null for the bundled corpus. */
  public @Nullable Path path() {
    return input;
  }

  /** Opens or indexes the input, which stays valid until the workspace closes. */
  public Source open(Workspace workspace) throws IOException {
    InputOptions options =
        new InputOptions(
            fields.stream().distinct().toList(),
            detail == null ? null : detail.indexOptions,
            encoding);
    Inputs inputs = new Inputs(options, workspace);
    return input == null ? inputs.bundled() : inputs.open(input);
  }
}
