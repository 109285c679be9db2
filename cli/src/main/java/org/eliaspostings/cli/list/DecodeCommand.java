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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code elias decode}. */
@Command(
    name = "decode",
    description = "Print the IDs of a list file, one a line, or write them as a RoaringBitmap.",
    footer = {
      "",
      "Examples:",
      "  elias decode ids.elias",
      "  elias decode ids.elias --format roaring -o ids.roaring"
    })
public final class DecodeCommand implements Callable<Integer> {
  private static final int BATCH = 4096;

  private enum Format {
    TEXT,
    ROARING
  }

  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "A list file, or - for standard input.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write. Default: standard output.")
  private Path output = Path.of("-");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), or roaring for RoaringBitmap's portable format.")
  private Format format = Format.TEXT;

  @Option(names = "--freqs", description = "Print each ID's freq after it and a tab.")
  private boolean freqs;

  @Spec private CommandSpec spec;

  /** Creates the command. */
  public DecodeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (freqs && format == Format.ROARING) {
      throw new ParameterException(spec.commandLine(), "--freqs: a RoaringBitmap holds no freqs");
    }
    ListFiles.refuseToOverwrite(file, output);
    PostingList list = ListFiles.read(file, terminal);
    if (format == Format.ROARING) {
      OutputFile.write(output, terminal, out -> RoaringFiles.write(list, out));
      if (list.hasFreqs()) {
        terminal.warn("left out the list's freqs, which a RoaringBitmap cannot hold");
      }
    } else if (freqs) {
      OutputFile.write(output, terminal, out -> printWithFreqs(list.cursor(), out));
    } else {
      OutputFile.write(output, terminal, out -> print(list.cursor(), out));
    }
    return 0;
  }

  private static void printWithFreqs(PostingCursor cursor, OutputStream out) throws IOException {
    for (int id = cursor.next(); id != PostingCursor.END; id = cursor.next()) {
      out.write((id + "\t" + cursor.freq() + "\n").getBytes(US_ASCII));
    }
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
