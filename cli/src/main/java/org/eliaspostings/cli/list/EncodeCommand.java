package org.eliaspostings.cli.list;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eliaspostings.Coding;
import org.eliaspostings.cli.ids.IdText;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.OutputFile;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.cli.table.TableOptions;
import org.eliaspostings.list.PostingList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elias encode}. */
@Command(
    name = "encode",
    description = "Compress a text file of IDs, or a RoaringBitmap, into a list file.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  elias encode ids.txt -o ids.elias",
      "  elias encode orders.csv --column customer --sort -o customers.elias",
      "  elias encode counts.tsv --column 1 --freq-column 2 -o counts.elias"
    })
public final class EncodeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description =
          "IDs as plain text, a table, a JSON array or a RoaringBitmap, or - for standard input.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The list file to write, or - for standard output.")
  private Path output = Path.of("-");

  @Option(
      names = "--code",
      paramLabel = "CODE",
      description = "adaptive (the default), gamma or delta.")
  private Coding coding = Coding.ADAPTIVE;

  @Option(names = "--sort", description = "Sort the IDs and drop duplicates, adding up any freqs.")
  private boolean sort;

  @Option(
      names = "--column",
      paramLabel = "COLUMN",
      description = "A table's column, by name or by number from 1; or all, for every number.")
  private @Nullable String column;

  @Option(
      names = {"--freq-column", "--freqs"},
      paramLabel = "COLUMN",
      description = "The column of each ID's freq. Without --column, the IDs are the first.")
  private @Nullable String freqColumn;

  @Option(
      names = "--totals",
      paramLabel = "WHAT",
      description = "keep or drop rows that look like totals. Default: each is judged.")
  private IdText.@Nullable Totals totals;

  @Mixin private TableOptions table = new TableOptions();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the text, such as utf-16le. Default: detected.")
  private @Nullable Charset encoding;

  /** Creates the command. */
  public EncodeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ListFiles.refuseToOverwrite(file, output);
    PostingList list;
    try (InputFile in = InputFile.open(file, terminal)) {
      list = RoaringFiles.matches(in) ? readBitmap(in) : readText(in);
    }
    OutputFile.write(output, terminal, list::writeTo);
    return 0;
  }

  private PostingList readBitmap(InputFile in) throws IOException {
    if (column != null || freqColumn != null || table.anyGiven() != null) {
      throw new InputException(in.name() + ": is a RoaringBitmap, which has no columns");
    }
    return RoaringFiles.read(in, coding);
  }

  private PostingList readText(InputFile in) throws IOException {
    IdText text = new IdText(column, freqColumn, sort, totals, table, encoding);
    return new TextEncoder(text, coding, terminal).encode(in);
  }
}
