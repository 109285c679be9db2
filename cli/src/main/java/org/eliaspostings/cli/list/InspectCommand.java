package org.eliaspostings.cli.list;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code elias inspect}. */
@Command(
    name = "inspect",
    description = "Check a list file or an array of lists, and show where its bytes go.",
    footer = {"", "Example:", "  elias inspect ids.elias"})
public final class InspectCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "A list or an array of lists, or - for standard input.")
  private Path file;

  /** Creates the command. */
  public InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (InputFile in = InputFile.open(file, terminal)) {
      if (ArrayReport.matches(in)) {
        ArrayReport.print(file, in, terminal.out());
      } else {
        new ListReport(ListFiles.read(in), terminal.out()).print();
      }
    }
    return 0;
  }
}
