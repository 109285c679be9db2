package org.eliaspostings.cli.compare.input;

import java.io.IOException;
import java.io.OutputStream;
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
import org.eliaspostings.cli.compare.input.TextFiles.Entry;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Progress;

/** Detects the kind of an input and opens it. */
final class Inputs {
  private final InputOptions options;
  private final Workspace workspace;

  /** What is opened stays valid until the workspace closes. */
  Inputs(InputOptions options, Workspace workspace) {
    this.options = options;
    this.workspace = workspace;
  }

  /** Indexes the corpus that comes with the command. */
  Source bundled() throws IOException {
    refuse(BundledCorpus.NAME, "--keyword", options.hasKeywords());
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
      return ExistingIndex.open(
          path, options.fields().stream().map(WantedField::source).toList(), workspace);
    }
    if (Files.isDirectory(path)) {
      return text(name, Kind.FOLDER, TextFolder.entries(path, options, workspace.terminal()));
    }
    TextFile file =
        Files.isRegularFile(path) && !name.equals("-")
            ? new TextFile(name, path, options.encoding())
            : copyOfPipe(path);
    if (Pisa.matches(file.path())) {
      return collection(file, Kind.PISA);
    }
    if (Ciff.matches(file.path())) {
      return collection(file, Kind.CIFF);
    }
    Kind kind = TextFiles.kind(file, options);
    return text(file.name(), kind, List.of(new Entry(file, kind)));
  }

  /** Detection reads the start of an input more than once, which a pipe does not allow. */
  private TextFile copyOfPipe(Path path) throws IOException {
    Path copy = workspace.newFile();
    try (InputFile pipe = InputFile.open(path, workspace.terminal());
        OutputStream out = Files.newOutputStream(copy)) {
      pipe.bytes().transferTo(out);
      return new TextFile(pipe.name(), copy, options.encoding());
    }
  }

  private Source collection(TextFile file, Kind kind) throws IOException {
    String description = file.name() + " is a " + kind + " collection";
    refuseTextOptions(description);
    refuse(description, "--field", !options.fields().isEmpty());
    Directory directory = workspace.newDirectory();
    if (kind == Kind.CIFF) {
      Ciff.index(file.path(), directory, Codec.getDefault(), workspace.terminal());
    } else {
      Pisa.index(file.path(), directory, Codec.getDefault(), workspace.terminal());
    }
    List<CodecReader> segments = Workspace.segments(workspace.open(directory));
    return merged(file.name(), kind, segments, Set.of(CollectionIndex.TEXT_FIELD));
  }

  private Source text(String name, Kind kind, List<Entry> entries) throws IOException {
    TextIndexer indexer = newIndexer();
    TextFiles.read(entries, options, indexer, workspace.terminal());
    return merged(name, kind, indexer.finish(), textFields());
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
    refuse(input, "--keyword", options.hasKeywords());
    refuse(input, "--encoding", options.encoding() != null);
  }

  private static void refuse(String input, String option, boolean given) {
    if (given) {
      throw new InputException(input + ": " + option + " does not apply to it");
    }
  }
}
