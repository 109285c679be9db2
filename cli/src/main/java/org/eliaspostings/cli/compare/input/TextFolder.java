package org.eliaspostings.cli.compare.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eliaspostings.cli.compare.input.Source.Kind;
import org.eliaspostings.cli.compare.input.TextFiles.Entry;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Terminal;

/** Finds the files of a folder that hold documents. */
final class TextFolder {
  private TextFolder() {}

  /**
   * The files below a folder, in the order of their names. Each is one document, unless fields are
   * named or all files are JSON or tables.
   */
  static List<Entry> entries(Path folder, InputOptions options, Terminal terminal)
      throws IOException {
    List<TextFile> files = new ArrayList<>();
    collect(folder, options, files);
    boolean records =
        !options.fields().isEmpty()
            || files.stream().allMatch(file -> TextFiles.kindByName(file).isPresent());
    String wanted = records ? "JSON Lines, CSV or TSV" : "text";

    List<Entry> entries = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (TextFile file : files) {
      Optional<Kind> kind =
          records
              ? TextFiles.kindByName(file)
              : Optional.of(options.linesAreKeys() ? Kind.TEXT : Kind.FOLDER);
      if (kind.isPresent() && (records || isText(file))) {
        entries.add(new Entry(file, kind.get()));
      } else {
        skipped.add(folder.relativize(file.path()).toString());
      }
    }
    if (entries.isEmpty()) {
      throw new InputException(
          files.isEmpty()
              ? folder + ": the folder is empty"
              : folder + ": holds neither a Lucene index nor " + wanted + " files");
    }
    if (!skipped.isEmpty()) {
      terminal.warn(
          "%s: left out files that are not %s (%s): %s"
              .formatted(folder, wanted, skipped.size(), FieldChoice.list(skipped)));
    }
    return entries;
  }

  private static void collect(Path folder, InputOptions options, List<TextFile> files)
      throws IOException {
    List<Path> children;
    try (Stream<Path> list = Files.list(folder)) {
      children =
          list.filter(path -> !path.getFileName().toString().startsWith(".")).sorted().toList();
    }
    for (Path child : children) {
      if (Files.isRegularFile(child)) {
        files.add(new TextFile(child.toString(), child, options.encoding()));
      } else if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
        if (SourceIndex.matches(child)) {
          throw new InputException(child + ": is a Lucene index; name this folder as the input");
        }
        collect(child, options, files);
      }
    }
  }

  private static boolean isText(TextFile file) throws IOException {
    try (InputFile opened = file.open()) {
      return opened.isText();
    }
  }
}
