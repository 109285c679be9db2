package org.eliaspostings.cli.compare.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eliaspostings.cli.compare.input.TextFile.Start;
import org.eliaspostings.cli.compare.input.TextFiles.Entry;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.cli.io.Archive;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Notes;
import org.eliaspostings.cli.table.Table;
import org.jspecify.annotations.Nullable;

/** Finds the files of a folder or an archive that hold documents, in the order of their names. */
final class TextFolder {
  private final String name;
  private final String noun;
  private final InputOptions options;
  private final Workspace workspace;
  private final List<TextFile> files = new ArrayList<>();

  /**
   * Which files to take, and how.
   *
   * @param what the kind of files, for messages
   * @param format gives null for a file to leave out
   */
  private record Plan(String what, Function<TextFile, @Nullable InputFormat> format) {
    static Plan allText(InputFormat format) {
      return new Plan("text", file -> file.isText() ? format : null);
    }
  }

  private TextFolder(String name, String noun, InputOptions options, Workspace workspace) {
    this.name = name;
    this.noun = noun;
    this.options = options;
    this.workspace = workspace;
  }

  static TextFolder of(Path folder, InputOptions options, Workspace workspace) throws IOException {
    TextFolder found = new TextFolder(folder.toString(), "folder", options, workspace);
    found.addFolder(folder, "");
    return found;
  }

  static TextFolder of(TextFile archive, InputOptions options, Workspace workspace)
      throws IOException {
    TextFolder found = new TextFolder(archive.name(), "archive", options, workspace);
    found.addArchive(archive, "");
    return found;
  }

  boolean isOneBinaryFile() {
    return files.size() == 1 && files.getFirst().start() == Start.BINARY;
  }

  List<Entry> entries(Notes notes) {
    if (files.isEmpty()) {
      throw new InputException(
          name
              + (options.files() == null
                  ? ": the " + noun + " is empty"
                  : ": no file matches --files"));
    }
    if (options.format() == null || files.stream().noneMatch(TextFile::isText)) {
      refuseOtherCollections();
    }
    Plan plan = plan(notes);
    List<Entry> entries = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (TextFile file : files) {
      InputFormat format = plan.format().apply(file);
      if (format != null) {
        entries.add(new Entry(file, format));
      } else {
        skipped.add(shortName(file));
      }
    }
    if (entries.isEmpty()) {
      throw new InputException(
          name + ": holds neither a Lucene index nor " + plan.what() + " files");
    }
    if (!skipped.isEmpty()) {
      notes.add(
          name,
          "left out files that are not %s (%s): %s"
              .formatted(plan.what(), skipped.size(), FieldChoice.list(skipped)));
    }
    noteAsides(entries, notes);
    return entries;
  }

  /** The text that lies beside such a collection, as its README or its lexicon, is not it. */
  private void refuseOtherCollections() {
    List<TextFile> main = files.stream().filter(file -> !file.isAside()).toList();
    if (main.stream()
        .anyMatch(file -> file.formatByName() != null || file.formatByStart() != null)) {
      return;
    }
    for (TextFile file : main) {
      String extension = Table.extension(file.name());
      if (!file.isText() && (extension.equals("docs") || extension.equals("ciff"))) {
        throw new InputException(
            "%s: holds a %s collection; name its file %s as the input%s"
                .formatted(
                    name,
                    extension.equals("docs") ? "PISA" : "CIFF",
                    shortName(file),
                    noun.equals("archive") ? ", once it is unpacked" : ""));
      }
    }
    List<TextFile> foreign = main.stream().filter(file -> file.foreign() != null).toList();
    if (areMost(foreign, main)) {
      throw Objects.requireNonNull(foreign.getFirst().foreign()).refusal(foreign.getFirst());
    }
  }

  private void noteAsides(List<Entry> entries, Notes notes) {
    List<String> asides =
        entries.stream()
            .filter(entry -> entry.format().kind != Source.Kind.TEXT && entry.file().isAside())
            .map(entry -> shortName(entry.file()))
            .toList();
    if (!asides.isEmpty() && asides.size() < entries.size()) {
      notes.add(
          name,
          "took documents from " + FieldChoice.list(asides) + " too; --files takes only some");
    }
  }

  private Plan plan(Notes notes) {
    if (options.format() != null || options.linesAreKeys()) {
      return Plan.allText(options.format() != null ? options.format() : InputFormat.LINES);
    }
    List<TextFile> text = files.stream().filter(TextFile::isText).toList();
    List<TextFile> named = text.stream().filter(file -> file.formatByName() != null).toList();
    boolean hasFields = !options.fields().isEmpty();
    if (!named.isEmpty() && (hasFields || named.size() == text.size())) {
      return new Plan("JSON Lines, CSV or TSV", TextFile::formatByName);
    }
    if (hasFields) {
      return text.stream().anyMatch(file -> file.formatByStart() != null)
          ? new Plan("JSON or TREC", TextFile::formatByStart)
          : Plan.allText(InputFormat.TABLE);
    }
    List<TextFile> trec = text.stream().filter(file -> file.start() == Start.TREC).toList();
    if (areMost(trec, text)) {
      return new Plan("TREC", file -> file.start() == Start.TREC ? InputFormat.TREC : null);
    }
    noteWholeFiles(text, notes);
    return Plan.allText(InputFormat.FILES);
  }

  private void noteWholeFiles(List<TextFile> text, Notes notes) {
    List<String> records =
        text.stream()
            .filter(file -> file.formatByName() != null || file.formatByStart() != null)
            .map(this::shortName)
            .toList();
    if (!records.isEmpty()) {
      notes.add(
          name,
          "took each file as one document, even %s; --field or --input-format reads records"
              .formatted(FieldChoice.list(records)));
    } else if (text.size() == 1 || (!text.isEmpty() && size(text) / text.size() > 1 << 20)) {
      notes.add(name, "took each file as one document; --input-format lines takes each line");
    }
    List<String> tagged =
        text.stream()
            .filter(file -> file.foreign() != null || file.start() == Start.MARKUP)
            .map(this::shortName)
            .toList();
    if (!tagged.isEmpty()) {
      notes.add(
          name,
          "took the markup of XML, HTML or WARC files (%s) as words: %s"
              .formatted(tagged.size(), FieldChoice.list(tagged)));
    }
  }

  private static boolean areMost(List<TextFile> some, List<TextFile> all) {
    return !some.isEmpty() && (2 * some.size() >= all.size() || 2 * size(some) > size(all));
  }

  private static long size(List<TextFile> files) {
    return files.stream().mapToLong(TextFile::size).sum();
  }

  private String shortName(TextFile file) {
    return file.name().substring(name.length()).replaceFirst("^[/\\\\]", "");
  }

  private void addFolder(Path folder, String prefix) throws IOException {
    List<Path> children;
    try (Stream<Path> list = Files.list(folder)) {
      children =
          list.filter(path -> !path.getFileName().toString().startsWith(".")).sorted().toList();
    }
    for (Path child : children) {
      String path = prefix + child.getFileName();
      if (Files.isRegularFile(child)) {
        addFile(child, path);
      } else if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
        if (SourceIndex.matches(child)) {
          throw new InputException(child + ": is a Lucene index; name this folder as the input");
        }
        addFolder(child, path + "/");
      }
    }
  }

  private void addFile(Path file, String path) throws IOException {
    boolean mayBeArchive = Archive.isNamedAsOne(path);
    if (mayBeArchive || takes(path)) {
      TextFile found = TextFile.of(file.toString(), file, options.encoding());
      if (mayBeArchive && found.start() == Start.ARCHIVE) {
        addArchive(found, path + "/");
      } else if (takes(path)) {
        files.add(found);
      }
    }
  }

  private void addArchive(TextFile archive, String prefix) throws IOException {
    files.addAll(
        ArchiveFiles.list(archive, path -> takes(prefix + path), options.encoding(), workspace));
  }

  /** Whether {@code --files} matches a path below the folder, or its end. */
  private boolean takes(String path) {
    PathMatcher glob = options.files();
    try {
      return glob == null || glob.matches(Path.of("/" + path));
    } catch (InvalidPathException oddMember) {
      return false;
    }
  }
}
