package org.eliaspostings.cli.compare.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.eliaspostings.cli.compare.input.Source.Kind;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;

/** Reads the documents of text files, each by its kind. */
final class TextFiles {
  private TextFiles() {}

  /** A file and how to read it. {@link Kind#FOLDER} makes the whole file one document. */
  record Entry(TextFile file, Kind kind) {}

  /** The kind that a file's extension promises. */
  static Optional<Kind> kindByName(TextFile file) {
    return switch (file.extension()) {
      case "jsonl", "ndjson", "json" -> Optional.of(Kind.JSON);
      case "csv", "tsv", "tab" -> Optional.of(Kind.TABLE);
      default -> Optional.empty();
    };
  }

  /** The kind of a file that is the whole input. */
  static Kind kind(TextFile file, InputOptions options) throws IOException {
    if (options.linesAreKeys()) {
      return Kind.TEXT;
    }
    List<WantedField> fields = options.fields();
    Optional<Kind> named = kindByName(file);
    if (named.isPresent()) {
      return named.get();
    }
    if (fields.isEmpty() && file.extension().equals("txt")) {
      return Kind.TEXT;
    }
    if (JsonDocuments.startsLikeJson(file.head())) {
      return Kind.JSON;
    }
    return fields.isEmpty() ? Kind.TEXT : Kind.TABLE;
  }

  static void read(List<Entry> entries, InputOptions options, DocumentSink sink, Terminal terminal)
      throws IOException {
    long total = 0;
    for (Entry entry : entries) {
      total += Files.size(entry.file().path());
    }
    String guess = null;
    try (Progress progress = terminal.progress("Indexing", total)) {
      long done = 0;
      for (Entry entry : entries) {
        try (InputFile opened = entry.file().open()) {
          long before = done;
          DocumentSink counting =
              document -> {
                progress.stepTo(before + opened.position());
                sink.add(document);
              };
          read(entry, opened, options, counting);
          done += opened.position();
          Optional<Charset> guessed = opened.guessedEncoding();
          if (guess == null && guessed.isPresent()) {
            guess = opened.name() + ": is not UTF-8, and was read as " + guessed.get();
          }
        }
      }
    }
    if (guess != null) {
      terminal.warn(guess + "; --encoding names another encoding");
    }
  }

  private static void read(Entry entry, InputFile opened, InputOptions options, DocumentSink sink)
      throws IOException {
    TextFile file = entry.file();
    switch (entry.kind()) {
      case JSON ->
          JsonDocuments.read(file.name(), file.unlimitedText(opened), options.fields(), sink);
      case TABLE -> TableDocuments.read(file, file.unlimitedText(opened), options.fields(), sink);
      case FOLDER -> {
        StringWriter whole = new StringWriter();
        new BoundedReader(file.unlimitedText(opened), file.name()).transferTo(whole);
        sink.addText(whole.toString());
      }
      default -> {
        BufferedReader lines = opened.text(file.encoding());
        WantedField field = options.indexed().getFirst();
        long number = 1;
        for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
          if (!line.isBlank()) {
            sink.add(List.of(field.value(line, file.name(), number)));
          }
        }
      }
    }
  }
}
