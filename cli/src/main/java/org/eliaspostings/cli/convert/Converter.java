package org.eliaspostings.cli.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOConsumer;
import org.eliaspostings.cli.collection.Ciff;
import org.eliaspostings.cli.collection.Pisa;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;

/** Converts an index or a collection into a new, verified index. */
final class Converter {
  private final Target target;
  private final Terminal terminal;
  private final UnaryOperator<Directory> output;

  /** Tests put faults into the directory that is written to through {@code output}. */
  Converter(Target target, Terminal terminal, UnaryOperator<Directory> output) {
    this.target = target;
    this.terminal = terminal;
    this.output = output;
  }

  /** Returns the size of the source if it is an index, and else 0. */
  long convert(Path source, Path destination) throws IOException {
    if (Pisa.matches(source)) {
      build(source, destination, out -> Pisa.index(source, out, target.codec(), terminal));
    } else if (Ciff.matches(source)) {
      build(source, destination, out -> Ciff.index(source, out, target.codec(), terminal));
    } else if (Files.exists(source) && !Files.isDirectory(source)) {
      throw new InputException(
          source + ": not the folder of a Lucene index, a CIFF file or a PISA .docs file");
    } else {
      try (SourceIndex index = SourceIndex.open(source)) {
        long bytes = index.bytes();
        build(source, destination, out -> convertIndex(index, out));
        return bytes;
      }
    }
    return 0;
  }

  private void build(Path source, Path path, IOConsumer<Directory> content) {
    try (Destination destination = Destination.open(path, source)) {
      try (Directory out =
          output.apply(FSDirectory.open(destination.staging(), NoLockFactory.INSTANCE))) {
        content.accept(out);
        Verifier.checkPostings(out, terminal);
      }
      destination.publish();
    } catch (IOException e) {
      throw new InputException(path + ": not written: " + InputException.describe(e), e);
    }
  }

  private void convertIndex(SourceIndex index, Directory out) throws IOException {
    List<SegmentConverter> converters =
        index.segments().stream().map(each -> new SegmentConverter(each, target, out)).toList();
    try (Progress progress = terminal.progress("Checking the source", index.bytes())) {
      for (SegmentReader segment : index.segments()) {
        index.checkIntegrity(segment);
        progress.stepBy(segment.getSegmentInfo().sizeInBytes());
      }
    }
    long rewritten = countTerms(index, PostingsGroup::isGeneralPurpose);
    try (Progress progress = terminal.progress("Writing terms", rewritten)) {
      for (SegmentConverter converter : converters) {
        converter.convert(progress);
      }
    }
    CommitFile.copy(index.commit(), index.reader().directory(), out);
    try (Progress progress = terminal.progress("Verifying terms", countTerms(index, any -> true))) {
      Verifier.requireSame(index.reader(), out, progress);
    }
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
