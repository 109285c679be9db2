package org.eliaspostings.cli.list;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eliaspostings.Coding;
import org.eliaspostings.cli.ids.IdText;
import org.eliaspostings.cli.io.OutputFile;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.list.PostingList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elias encode}. */
@Command(
    name = "encode",
    description = "Compress a text file of IDs into a list file.",
    footer = {
      "",
      "Examples:",
      "  elias encode ids.txt -o ids.elias",
      "  elias encode orders.csv --column customer --sort -o customers.elias"
    })
public final class EncodeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "IDs as plain text, a table or a JSON array, or - for standard input.")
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

  @Option(names = "--sort", description = "Sort the IDs and drop duplicates.")
  private boolean sort;

  @Option(
      names = "--column",
      paramLabel = "COLUMN",
      description = "A table's column, by name or by number from 1; or all, for every number.")
  private @Nullable String column;

  /** Creates the command. */
  public EncodeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ListFiles.refuseToOverwrite(file, output);
    PostingList list = new TextEncoder(new IdText(column, sort), coding, terminal).encode(file);
    OutputFile.write(output, terminal, list::writeTo);
    return 0;
  }
}
