package org.eliaspostings.cli.list;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eliaspostings.cli.io.OutputFile;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.list.PostingCursor;
import org.eliaspostings.list.PostingList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elias decode}. */
@Command(
    name = "decode",
    description = "Print the IDs of a list file, one a line.",
    footer = {"", "Example:", "  elias decode ids.elias"})
public final class DecodeCommand implements Callable<Integer> {
  private static final int BATCH = 4096;

  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "A list file, or - for standard input.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The text file to write. Default: standard output.")
  private Path output = Path.of("-");

  /** Creates the command. */
  public DecodeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ListFiles.refuseToOverwrite(file, output);
    PostingList list = ListFiles.read(file, terminal);
    OutputFile.write(output, terminal, out -> print(list.cursor(), out));
    return 0;
  }

  private static void print(PostingCursor cursor, OutputStream out) throws IOException {
    int[] ids = new int[BATCH];
    StringBuilder lines = new StringBuilder();
    for (int count = cursor.nextBatch(ids); count > 0; count = cursor.nextBatch(ids)) {
      lines.setLength(0);
      for (int i = 0; i < count; i++) {
        lines.append(ids[i]).append('\n');
      }
      out.write(lines.toString().getBytes(US_ASCII));
    }
  }
}
