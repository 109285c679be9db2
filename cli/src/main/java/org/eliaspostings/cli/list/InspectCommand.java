package org.eliaspostings.cli.list;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eliaspostings.cli.io.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code elias inspect}. */
@Command(
    name = "inspect",
    description = "Show a list file's pages, codes, skip pointers and bits for each ID.",
    footer = {"", "Example:", "  elias inspect ids.elias"})
public final class InspectCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "A list file, or - for standard input.")
  private Path file;

  /** Creates the command. */
  public InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    new ListReport(ListFiles.read(file, terminal), terminal.out()).print();
    return 0;
  }
}
