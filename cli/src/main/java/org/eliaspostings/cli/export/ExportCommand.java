package org.eliaspostings.cli.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.zip.GZIPOutputStream;
import org.eliaspostings.cli.index.ExtraJars;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.OutputFile;
import org.eliaspostings.cli.io.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elias export}. */
@Command(
    name = "export",
    description = "Write a field of a Lucene index as CIFF, for PISA and other engines.",
    sortOptions = false,
    footer = {"", "Example:", "  elias export my-index --field body -o body.ciff.gz"})
public final class ExportCommand implements Callable<Integer> {
  private static final int GZIP_BUFFER_SIZE = 1 << 16;

  private final Terminal terminal;

  @Parameters(paramLabel = "INDEX", description = "The folder of a Lucene index.")
  private Path source;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write, gzipped if it ends in .gz; - for standard output.")
  private Path output = Path.of("-");

  @Option(
      names = "--field",
      paramLabel = "NAME",
      description = "The field to export. Default: contents, or else the largest.")
  private @Nullable String field;

  @Option(
      names = "--id-field",
      paramLabel = "NAME",
      description = "The stored or doc values field that names each document. Default: id.")
  private @Nullable String idField;

  @Mixin private ExtraJars jars = new ExtraJars();

  public ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    jars.load(terminal);
    try (SourceIndex index = SourceIndex.open(source)) {
      checkOutput();
      index.checkIntegrity(terminal);
      ExportedField exported = ExportedField.read(index, field, terminal);
      DocumentNames names = new DocumentNames(exported.reader(), idField);
      OutputFile.write(output, terminal, out -> write(new CiffWriter(exported, names), out));
      exported.notices().forEach(terminal::warn);
      names.notice().ifPresent(terminal::warn);
      if (!Terminal.isStandardStream(output)) {
        terminal
            .out()
            .printf(
                Locale.ROOT,
                "Wrote %s: field '%s', with %,d terms in %,d documents.%n",
                output,
                exported.name(),
                exported.lists(),
                exported.documents());
      }
    }
    return ExitCode.OK;
  }

  private void write(CiffWriter writer, OutputStream out) throws IOException {
    if (outputName().endsWith(".gz")) {
      GZIPOutputStream gzip = new GZIPOutputStream(out, GZIP_BUFFER_SIZE);
      writer.write(gzip, terminal);
      gzip.finish();
    } else {
      writer.write(out, terminal);
    }
  }

  private void checkOutput() throws IOException {
    if (outputName().matches(".*\\.(bz2|xz|zst|zip|tar|tgz)")) {
      throw new InputException(output + ": export writes plain or gzipped CIFF: .ciff or .ciff.gz");
    }
    Path real = Files.isRegularFile(output) ? output.toRealPath() : output;
    Path folder = real.toAbsolutePath().resolveSibling(".");
    if (!Terminal.isStandardStream(output)
        && Files.exists(folder)
        && Files.isSameFile(folder, source)) {
      throw new InputException(output + ": lies in the index's folder; choose another place");
    }
  }

  private String outputName() {
    return output.toString().toLowerCase(Locale.ROOT);
  }
}
