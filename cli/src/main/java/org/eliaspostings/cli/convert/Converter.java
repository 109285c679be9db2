package org.eliaspostings.cli.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOConsumer;
import org.eliaspostings.cli.collection.Ciff;
import org.eliaspostings.cli.collection.Pisa;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;

/** Converts an index or a collection into a new, verified index. */
final class Converter {
  private final Request request;
  private final Terminal terminal;
  private final UnaryOperator<Directory> output;

  /** Tests put faults into the directory that is written to through {@code output}. */
  Converter(Request request, Terminal terminal, UnaryOperator<Directory> output) {
    this.request = request;
    this.terminal = terminal;
    this.output = output;
  }

  /** Returns the size of the source if it is an index, and else 0. */
  long convert(Path source, Path destination) throws IOException {
    List<String> warnings = new ArrayList<>();
    long bytes = 0;
    if (Pisa.matches(source) || Ciff.matches(source)) {
      build(source, destination, out -> convertCollection(source, out, warnings));
    } else if (Files.exists(source) && !Files.isDirectory(source)) {
      throw new InputException(
          source + ": not the folder of a Lucene index, a CIFF file or a PISA .docs file");
    } else {
      try (SourceIndex index = SourceIndex.open(source)) {
        bytes = index.bytes();
        index.commit().forEach(SegmentConverter::check);
        if (request.reorder()) {
          warnings.addAll(Reorderer.check(index));
        }
        Writers writers = new Writers(request, index.commit());
        NeededLucene.check(index, request, writers).ifPresent(warnings::add);
        build(source, destination, out -> convertIndex(index, out));
      }
    }
    warnings.forEach(terminal::warn);
    return bytes;
  }

  private void build(Path source, Path path, IOConsumer<Directory> content) {
    try (Destination destination = Destination.open(path, source)) {
      try (Directory out =
          output.apply(FSDirectory.open(destination.staging(), NoLockFactory.INSTANCE))) {
        content.accept(out);
        if (request.reorder()) {
          Verifier.checkAll(out, terminal);
        } else {
          Verifier.checkPostings(out, terminal);
        }
      }
      destination.publish();
    } catch (IOException e) {
      throw new InputException(path + ": not written: " + InputException.describe(e), e);
    }
  }

  private void convertCollection(Path source, Directory out, List<String> warnings)
      throws IOException {
    if (!request.reorder()) {
      indexCollection(source, out, warnings);
      return;
    }
    try (Workspace workspace = new Workspace(terminal)) {
      FSDirectory inOrder = workspace.newDirectory();
      indexCollection(source, inOrder, warnings);
      convertIndex(workspace.closeLater(SourceIndex.open(inOrder.getDirectory())), out);
    }
  }

  private void indexCollection(Path source, Directory out, List<String> warnings)
      throws IOException {
    if (Pisa.matches(source)) {
      Pisa.index(source, out, request.target().codec(), terminal);
    } else {
      Ciff.index(source, out, request.target().codec(), terminal)
          .warning()
          .ifPresent(warnings::add);
    }
  }

  private void convertIndex(SourceIndex index, Directory out) throws IOException {
    index.checkIntegrity(terminal);
    NodeMarks marks = new NodeMarks(index.commit());
    Writers writers = new Writers(request, index.commit());
    List<? extends LeafReader> expected =
        request.reorder()
            ? new Reorderer(writers, terminal).write(index, marks, out)
            : rewrite(index, writers, marks, out);
    try (Progress progress = terminal.progress("Verifying terms", countTerms(index, any -> true))) {
      Verifier.requireSame(expected, marks.commitData(), out, progress);
    }
  }

  private List<SegmentReader> rewrite(
      SourceIndex index, Writers writers, NodeMarks marks, Directory out) throws IOException {
    MetadataFile commit =
        new MetadataFile(index.reader().directory(), index.commit().getSegmentsFileName());
    long rewritten = countTerms(index, group -> writers.replaces(group.format()));
    try (Progress progress = terminal.progress("Writing terms", rewritten)) {
      for (SegmentReader segment : index.segments()) {
        new SegmentConverter(segment, writers, marks, out).convert(commit, progress);
      }
    }
    commit.replaceMap(index.commit().getUserData(), marks.commitData());
    commit.writeTo(out);
    return index.segments();
  }

  private static long countTerms(SourceIndex index, Predicate<PostingsGroup> counted)
      throws IOException {
    long count = 0;
    for (SegmentReader segment : index.segments()) {
      for (var group : PostingsGroup.fieldsByGroup(segment.getFieldInfos()).entrySet()) {
        if (counted.test(group.getKey())) {
          for (String field : group.getValue()) {
            count += Math.max(0, Terms.getTerms(segment, field).size());
          }
        }
      }
    }
    return count;
  }
}
