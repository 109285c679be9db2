package org.eliaspostings.cli.compare.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.store.Directory;
import org.eliaspostings.cli.collection.Ciff;
import org.eliaspostings.cli.collection.CollectionIndex;
import org.eliaspostings.cli.collection.Pisa;
import org.eliaspostings.cli.compare.input.Source.Kind;
import org.eliaspostings.cli.compare.input.TextFile.Start;
import org.eliaspostings.cli.compare.input.TextFiles.Entry;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Notes;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;
import org.jspecify.annotations.Nullable;

/** Detects the kind of an input and opens it. */
final class Inputs {
  private final InputOptions options;
  private final Workspace workspace;
  private final Notes notes = new Notes();

  /** What is opened stays valid until the workspace closes. */
  Inputs(InputOptions options, Workspace workspace) {
    this.options = options;
    this.workspace = workspace;
  }

  /** Indexes the corpus that comes with the command. */
  Source bundled() throws IOException {
    refuse(BundledCorpus.NAME, options.anyForText());
    refuse(BundledCorpus.NAME, "--field", !options.fields().isEmpty());
    TextIndexer indexer = newIndexer();
    try (Progress progress = workspace.terminal().progress("Indexing", -1)) {
      BundledCorpus.read(
          document -> {
            progress.stepBy(1);
            indexer.add(document);
          });
      return merged(BundledCorpus.NAME, Kind.TEXT, indexer.finish(), textFields());
    }
  }

  /** Opens an index, or indexes a folder, a file, a pipe or "-". */
  Source open(Path path) throws IOException {
    String name = path.toString();
    if (SourceIndex.matches(path)) {
      refuseTextOptions(name + " is a Lucene index");
      return ExistingIndex.open(path, options.sources(), workspace);
    }
    if (Files.isDirectory(path)) {
      return text(name, Kind.FOLDER, TextFolder.of(path, options, workspace).entries(notes));
    }
    if (Files.isRegularFile(path) && !Terminal.isStandardStream(path)) {
      return openFile(name, path);
    }
    // Detection reads the start of an input more than once, which a pipe does not allow.
    Path copy = workspace.newFile();
    return openFile(InputFile.copy(path, workspace.terminal(), copy), copy);
  }

  private Source openFile(String name, Path path) throws IOException {
    if (Pisa.matches(path)) {
      return collection(name, path, Kind.PISA);
    }
    TextFile file = TextFile.of(name, path, options.encoding());
    if (file.start() == Start.ARCHIVE) {
      TextFolder members = TextFolder.of(file, options, workspace);
      return members.isOneBinaryFile() && Ciff.matches(path)
          ? collection(name, path, Kind.CIFF)
          : text(name, Kind.FOLDER, members.entries(notes));
    }
    if (Ciff.matches(path)) {
      return collection(name, path, Kind.CIFF);
    }
    refuse(name + " is one file", "--files", options.files() != null);
    InputFormat format = TextFiles.format(file, options, notes);
    return text(name, format.kind, List.of(new Entry(file, format)));
  }

  private Source collection(String name, Path path, Kind kind) throws IOException {
    String description = name + " is a " + kind + " collection";
    refuseTextOptions(description);
    refuse(description, "--field", !options.fields().isEmpty());
    Directory directory = workspace.newDirectory();
    if (kind == Kind.CIFF) {
      Ciff.index(path, directory, Codec.getDefault(), workspace.terminal());
    } else {
      Pisa.index(path, directory, Codec.getDefault(), workspace.terminal());
    }
    List<CodecReader> segments = Workspace.segments(workspace.open(directory));
    return merged(name, kind, segments, Set.of(CollectionIndex.TEXT_FIELD));
  }

  private Source text(String name, Kind kind, List<Entry> entries) throws IOException {
    if (entries.stream().noneMatch(entry -> entry.format() == InputFormat.TABLE)) {
      refuse(name + " is not read as a table", options.table().anyGiven());
    }
    if (entries.stream().noneMatch(entry -> entry.format().kind == Kind.JSON)) {
      refuse(name + " is not read as JSON", "--records", options.records() != null);
    }
    TermWeights weights = new TermWeights(options);
    while (true) {
      TextIndexer indexer = newIndexer();
      Notes ofReading = new Notes();
      try {
        new TextFiles(options, weights, ofReading).read(entries, indexer, workspace.terminal());
      } catch (TermWeights.StartOver atMostOnceForEachField) {
        indexer.finish();
        continue;
      }
      Source source = merged(name, kind, indexer.finish(), textFields());
      weights.note(name, ofReading);
      notes.sayTo(workspace.terminal()::warn);
      ofReading.sayTo(workspace.terminal()::warn);
      return source;
    }
  }

  private TextIndexer newIndexer() {
    return new TextIndexer(
        workspace,
        Objects.requireNonNullElse(
            options.indexOptions(), IndexOptions.DOCS_AND_FREQS_AND_POSITIONS));
  }

  private Set<String> textFields() {
    return options.indexed().stream().map(WantedField::name).collect(Collectors.toSet());
  }

  private static Source merged(
      String name, Kind kind, List<CodecReader> segments, Set<String> fields) throws IOException {
    int documents = 0;
    boolean anyTerms = false;
    for (CodecReader segment : segments) {
      documents = Math.addExact(documents, segment.maxDoc());
      for (String field : fields) {
        anyTerms |= segment.terms(field) != null;
      }
    }
    if (!anyTerms) {
      throw new InputException(
          name + (documents == 0 ? ": is empty: it has no documents" : ": has no terms to index"));
    }
    return new Source(name, kind, List.of(segments), fields, documents, null);
  }

  private void refuseTextOptions(String input) {
    refuse(input, "--index-options", options.indexOptions() != null);
    refuse(input, "--encoding", options.encoding() != null);
    refuse(input, options.anyForText());
  }

  private static void refuse(String input, String option, boolean given) {
    refuse(input, given ? option : null);
  }

  private static void refuse(String input, @Nullable String option) {
    if (option != null) {
      throw new InputException(input + ": " + option + " does not apply to it");
    }
  }
}
