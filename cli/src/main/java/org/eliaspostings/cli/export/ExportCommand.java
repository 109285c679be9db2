package org.eliaspostings.cli.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.eliaspostings.cli.index.ExtraJars;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.OutputFile;
import org.eliaspostings.cli.io.TempFolder;
import org.eliaspostings.cli.io.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code elias export}. */
@Command(
    name = "export",
    description =
        "Write a field of a Lucene index as CIFF, for PISA and other engines, or as an array of lists.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  elias export my-index --field body -o body.ciff.gz",
      "  elias export my-index --format lists -o body.elias --terms body.terms"
    })
public final class ExportCommand implements Callable<Integer> {
  private static final int GZIP_BUFFER_SIZE = 1 << 16;

  enum Format {
    CIFF,
    LISTS
  }

  private final Terminal terminal;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INDEX", description = "The folder of a Lucene index.")
  private Path source;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write, gzipped if it ends in .gz; - for standard output.")
  private Path output = Path.of("-");

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "ciff, the default; or lists, for a PostingListArray with a list for each term.")
  private @Nullable Format format;

  @Option(
      names = "--terms",
      paramLabel = "FILE",
      description = "With --format lists: also write the terms, one a line, in the lists' order.")
  private @Nullable Path terms;

  @Option(
      names = "--field",
      paramLabel = "NAME",
      description = "The field to export. Default: contents, or else the largest.")
  private @Nullable String field;

  @Option(
      names = "--id-field",
      paramLabel = "NAME",
      description =
          "For CIFF: the stored or doc values field that names each document. Default: id.")
  private @Nullable String idField;

  @Mixin private ExtraJars jars = new ExtraJars();

  public ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    jars.load(terminal);
    try (SourceIndex index = SourceIndex.open(source)) {
      checkOutput(output);
      if (terms != null) {
        checkOutput(terms);
      }
      index.checkIntegrity(terminal);
      boolean isArray = format == Format.LISTS;
      ExportedField exported =
          ExportedField.read(index, field, !isArray || terms != null, terminal);
      if (isArray) {
        writeArray(exported);
      } else {
        writeCiff(exported);
      }
      if (Stream.of(output, terms).filter(Objects::nonNull).noneMatch(Terminal::isStandardStream)) {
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

  private void checkOptions() {
    String fault = null;
    if (format != Format.LISTS && terms != null) {
      fault = "--terms needs --format lists; CIFF holds its own terms";
    } else if (format == Format.LISTS && idField != null) {
      fault = "--id-field is for CIFF; an array of lists holds no names of documents";
    } else if (terms != null
        && terms.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize())) {
      fault = "--terms and --output must name different files";
    }
    if (fault != null) {
      throw new ParameterException(spec.commandLine(), fault);
    }
  }

  private void writeCiff(ExportedField exported) throws IOException {
    DocumentNames names = new DocumentNames(exported.reader(), idField);
    write(output, out -> new CiffWriter(exported, names).write(out, terminal));
    exported.notices().forEach(terminal::warn);
    names.notice().ifPresent(terminal::warn);
    if (format == null && name(output).endsWith(".elias")) {
      terminal.warn("wrote CIFF; --format lists writes an array of lists");
    }
  }

  /** An array's header is written last, so it goes to a file before it can go to a stream. */
  private void writeArray(ExportedField exported) throws IOException {
    boolean isFile =
        !Terminal.isStandardStream(output)
            && (Files.isRegularFile(output) || !Files.exists(output));
    try (TempFolder folder = isFile ? TempFolder.beside(output) : TempFolder.create()) {
      Path array = folder.path().resolve("array");
      Path lines = folder.path().resolve("terms");
      ArrayExport.write(exported, array, terms == null ? null : lines, terminal);
      if (terms != null) {
        write(terms, out -> Files.copy(lines, out));
      }
      write(output, out -> Files.copy(array, out));
    }
    exported.notices().forEach(terminal::warn);
  }

  private void write(Path file, OutputFile.Content content) throws IOException {
    if (!name(file).endsWith(".gz")) {
      OutputFile.write(file, terminal, content);
      return;
    }
    OutputFile.write(
        file,
        terminal,
        out -> {
          GZIPOutputStream gzip = new GZIPOutputStream(out, GZIP_BUFFER_SIZE);
          content.writeTo(gzip);
          gzip.finish();
        });
  }

  private void checkOutput(Path file) throws IOException {
    if (name(file).matches(".*\\.(bz2|xz|zst|zip|tar|tgz)")) {
      String kinds = format == Format.LISTS ? "files" : "CIFF: .ciff or .ciff.gz";
      throw new InputException(file + ": export writes plain or gzipped " + kinds);
    }
    Path real = Files.isRegularFile(file) ? file.toRealPath() : file;
    Path folder = real.toAbsolutePath().resolveSibling(".");
    if (!Terminal.isStandardStream(file)
        && Files.exists(folder)
        && Files.isSameFile(folder, source)) {
      throw new InputException(file + ": lies in the index's folder; choose another place");
    }
  }

  private static String name(Path file) {
    return file.toString().toLowerCase(Locale.ROOT);
  }
}
