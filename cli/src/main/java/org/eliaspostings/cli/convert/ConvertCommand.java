package org.eliaspostings.cli.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.apache.lucene.util.Version;
import org.eliaspostings.cli.index.ExtraJars;
import org.eliaspostings.cli.io.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code elias convert}. */
@Command(
    name = "convert",
    description = {
      "Rewrite an index's postings into a new folder, and verify the result.",
      "The source is never changed, and DST appears whole or not at all."
    },
    footer = {
      "",
      "Examples:",
      "  elias convert my-index my-index-elias --to elias --doc-values",
      "  elias convert shard/index converted --to lucene --lib /usr/share/opensearch/lib",
      "  elias convert robust04.ciff.gz robust04 --to lucene"
    })
public final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "SRC",
      description = "A Lucene index, a CIFF file or a PISA .docs file.")
  private Path source;

  @Parameters(index = "1", paramLabel = "DST", description = "A new or an empty folder.")
  private Path destination;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "elias|lucene",
      description = "The postings format to write: Elias104, or Lucene's own.")
  private Target target = Target.ELIAS;

  @Option(
      names = "--doc-values",
      description =
          "With --to elias, also stores sorted doc values in Elias104, which keeps each keyword"
              + " once. --to lucene always takes them back.")
  private boolean docValues;

  @Option(
      names = "--reorder",
      description =
          "Also reorders each segment's documents by graph bisection, which changes doc IDs. Needs"
              + " a heap of 200 MB and 48 bytes for each document.")
  private boolean reorder;

  @Option(
      names = "--for-lucene",
      paramLabel = "RELEASE",
      converter = Release.class,
      description =
          "The release that must open the result, such as 10.4. By default the one in --lib, or"
              + " else the one that last wrote the index.")
  private @Nullable Version release;

  @Mixin private ExtraJars jars = new ExtraJars();

  public ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    jars.load(terminal);
    Request request = new Request(target, docValues, reorder, release, jars.luceneVersion());
    long sourceBytes =
        new Converter(request, terminal, UnaryOperator.identity()).convert(source, destination);
    Summary.lines(destination, request, sourceBytes).forEach(terminal.out()::println);
    if (reorder) {
      terminal.out().println("The documents are reordered, so their doc IDs have changed.");
    }
    return ExitCode.OK;
  }

  static final class Release implements ITypeConverter<Version> {
    @Override
    public Version convert(String text) {
      try {
        return Version.parse(text);
      } catch (ParseException e) {
        throw new TypeConversionException("'" + text + "' is no release, such as 9.12 or 10.4.0");
      }
    }
  }
}
