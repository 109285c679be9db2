package org.eliaspostings.cli.compare.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.List;
import org.eliaspostings.cli.compare.input.TextFile.Start;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Notes;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.cli.table.Row;
import org.eliaspostings.cli.table.Table;

/** Reads the documents of text files, each by its format. */
record TextFiles(InputOptions options, TermWeights weights, Notes notes) {
  /** A file and how to read it. */
  record Entry(TextFile file, InputFormat format) {}

  /** The format of a file that is the whole input. */
  static InputFormat format(TextFile file, InputOptions options, Notes notes) throws IOException {
    ForeignFormat foreign = file.foreign();
    if (foreign != null && (options.format() == null || !file.isText())) {
      throw foreign.refusal(file);
    }
    if (options.format() != null) {
      return options.format();
    }
    boolean hasFields = !options.fields().isEmpty();
    InputFormat promised = file.formatByName() != null ? file.formatByName() : file.formatByStart();
    boolean isNamedAsText =
        !hasFields && promised == InputFormat.JSON && Table.extension(file.name()).equals("txt");
    if (promised != null && !options.linesAreKeys() && !isNamedAsText) {
      return promised;
    }
    if (hasFields) {
      return InputFormat.TABLE;
    }
    if (promised != null || file.start() == Start.STRUCTURED) {
      notes.add(
          file.name(),
          "took each line as it stands, first %s, though the file seems to hold records; %s NAME or"
                  .formatted(
                      Table.quote(file.firstLine(options.encoding())),
                      options.indexed().getFirst().option())
              + " --input-format reads those");
    } else if (file.start() == Start.MARKUP) {
      notes.add(
          file.name(),
          "seems to be HTML or XML; took each line as it stands, tags and all, first "
              + Table.quote(file.firstLine(options.encoding())));
    }
    return InputFormat.LINES;
  }

  void read(List<Entry> entries, DocumentSink sink, Terminal terminal) throws IOException {
    long total = entries.stream().mapToLong(entry -> entry.file().size()).sum();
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
          read(opened, entry.format(), counting);
          done += entry.file().size();
          opened.noteEncoding(notes);
        } catch (InputException e) {
          throw withChoiceOfFiles(e, entry, entries);
        }
      }
    }
  }

  /** A collection's queries and judgments often lie beside its documents. */
  private static InputException withChoiceOfFiles(
      InputException refusal, Entry failed, List<Entry> entries) {
    return entries.stream()
        .map(Entry::file)
        .filter(file -> !file.family().equals(failed.file().family()))
        .max(Comparator.comparing((TextFile file) -> !file.isAside()).thenComparing(TextFile::size))
        .map(
            other ->
                new InputException(
                    "%s; to take only some files, give one like --files %s"
                        .formatted(refusal.getMessage(), other.baseName()),
                    refusal))
        .orElse(refusal);
  }

  private void read(InputFile file, InputFormat format, DocumentSink sink) throws IOException {
    String name = file.name();
    boolean hasParts = format != InputFormat.LINES && format != InputFormat.FILES;
    if (hasParts ? options.linesAreKeys() : !options.fields().isEmpty()) {
      throw new InputException(
          name
              + (hasParts
                  ? ": --keyword needs a name for this --input-format"
                  : ": this --input-format has no parts for --field or --keyword to name"));
    }
    switch (format) {
      case JSON, OBJECTS ->
          new JsonDocuments(name, this, format == InputFormat.JSON, sink)
              .read(file.unlimitedText(options.encoding()));
      case TABLE -> TableDocuments.read(name, file.text(options.encoding()), options, notes, sink);
      case TREC ->
          new TrecDocuments(name, options.fields(), notes, sink)
              .read(file.text(options.encoding()));
      case FILES -> {
        StringWriter whole = new StringWriter();
        new BoundedReader(file.unlimitedText(options.encoding()), name, "").transferTo(whole);
        addUnlessBlank(whole.toString(), name, 1, sink);
      }
      case LINES -> {
        BufferedReader lines = file.text(options.encoding());
        long number = 1;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          addUnlessBlank(line, name, number++, sink);
        }
      }
    }
  }

  private void addUnlessBlank(String text, String file, long line, DocumentSink sink)
      throws IOException {
    if (!Row.isBlank(text)) {
      sink.add(List.of(options.indexed().getFirst().value(text, file, line)));
    }
  }
}
