package org.eliaspostings.cli.convert;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.TrackingDirectoryWrapper;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.InfoStream;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Progress;

/**
 * Writes one segment's postings and our doc values anew, and copies its other files byte for byte.
 * A merge would instead renumber documents, rebuild vector graphs and forget each format's
 * settings.
 */
final class SegmentConverter {
  private final SegmentReader reader;
  private final SegmentInfo old;
  private final Writers writers;
  private final NodeMarks marks;
  private final Directory out;
  private final SegmentInfo converted;

  private boolean holdsElias;

  SegmentConverter(SegmentReader reader, Writers writers, NodeMarks marks, Directory out) {
    this.marks = marks;
    this.reader = reader;
    this.writers = writers;
    this.out = out;
    old = reader.getSegmentInfo().info;
    converted =
        new SegmentInfo(
            out,
            old.getVersion(),
            old.getMinVersion(),
            old.name,
            old.maxDoc(),
            old.getUseCompoundFile(),
            old.getHasBlocks(),
            old.getCodec(),
            old.getDiagnostics(),
            old.getId(),
            NodeMarks.withoutLabels(old.getAttributes()),
            old.getIndexSort());
  }

  /** Refuses a segment whose codec does not let each field name its postings format. */
  static void check(SegmentCommitInfo segment) {
    Codec codec = segment.info.getCodec();
    if (!(codec.postingsFormat() instanceof PerFieldPostingsFormat)) {
      throw new InputException(
          "segment %s has the codec '%s', which allows no other postings format"
              .formatted(segment.info.name, codec.getName()));
    }
  }

  /** Writes the segment, and names its codec in the commit. */
  void convert(MetadataFile commit, Progress progress) throws IOException {
    Set<String> files = new HashSet<>(old.files());
    files.remove(segmentInfoName());
    if (old.getUseCompoundFile()) {
      try (Directory inner = old.getCodec().compoundFormat().getCompoundReader(old.dir, old)) {
        writeCore(inner, Arrays.asList(inner.listAll()), progress);
      }
      packCompoundFile();
      // Some codecs keep files beside the compound one, as k-NN does its native graphs.
      files.removeAll(converted.files());
      copy(old.dir, files, out);
      converted.addFiles(files);
    } else {
      writeCore(old.dir, files, progress);
    }
    writeDeletesAndUpdates(commit);
    writeSegmentInfo();
    commit.replaceCodec(old, marks.codec(old, holdsElias).getName());
  }

  /** Writes the files that the segment was born with. */
  private void writeCore(Directory in, Collection<String> files, Progress progress)
      throws IOException {
    TrackingDirectoryWrapper written = new TrackingDirectoryWrapper(out);
    FieldInfos before = readFieldInfos(in, "");
    FieldInfos after = writeFieldInfos(in, before, "", written);
    SegmentReadState source = new SegmentReadState(in, old, before, IOContext.DEFAULT);
    SegmentWriteState result = writeState(written, after, "");
    Set<String> toCopy = new HashSet<>(files);

    PostingsConverter postings = new PostingsConverter(writers, reader, source, result);
    toCopy.removeAll(postings.write(progress));
    if (postings.holdsElias()) {
      converted.putAttribute(NodeMarks.LABEL, Target.ELIAS.formatName());
      holdsElias = true;
    }
    toCopy.removeAll(writeDocValues(source, result, files));
    toCopy.removeAll(written.getCreatedFiles());
    requireNoneOfOurDocValues(toCopy);
    copy(in, toCopy, written);
    converted.setFiles(written.getCreatedFiles());
  }

  /** Returns those of the source's files that were replaced. */
  private Set<String> writeDocValues(
      SegmentReadState source, SegmentWriteState result, Collection<String> files)
      throws IOException {
    DocValuesConverter docValues = new DocValuesConverter(writers, source, result);
    docValues.write();
    holdsElias |= docValues.writesElias();
    return docValues.replaced(files);
  }

  /** A copy of them could point into postings that are gone. */
  private void requireNoneOfOurDocValues(Set<String> toCopy) {
    if (toCopy.stream().anyMatch(file -> IndexFileNames.matchesExtension(file, "evm"))) {
      throw new InputException(
          ("segment %s holds Elias doc values inside a format of the codec '%s', which convert"
                  + " cannot rebuild")
              .formatted(old.name, old.getCodec().getName()));
    }
  }

  private SegmentWriteState writeState(Directory to, FieldInfos fields, String generation) {
    return new SegmentWriteState(
        InfoStream.NO_OUTPUT, to, converted, fields, null, IOContext.DEFAULT, generation);
  }

  private FieldInfos readFieldInfos(Directory from, String generation) throws IOException {
    return old.getCodec().fieldInfosFormat().read(from, old, generation, IOContext.DEFAULT);
  }

  /** Copies a .fnm file with each field's new formats, and returns what it then holds. */
  private FieldInfos writeFieldInfos(
      Directory from, FieldInfos fields, String generation, Directory to) throws IOException {
    MetadataFile file =
        new MetadataFile(from, IndexFileNames.segmentFileName(old.name, generation, "fnm"));
    file.replaceAttribute(
        fields,
        PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY,
        (field, format) -> writers.postingsFormat(format));
    file.replaceAttribute(
        fields,
        PerFieldDocValuesFormat.PER_FIELD_FORMAT_KEY,
        (field, format) -> writers.docValuesFormat(old, field, format));
    file.writeTo(to);
    return readFieldInfos(to, generation);
  }

  private void writeSegmentInfo() throws IOException {
    String name = segmentInfoName();
    converted.addFile(name);
    MetadataFile file = new MetadataFile(old.dir, name);
    file.replaceSetAndMap(
        file.listedFiles(old),
        old.getAttributes(),
        converted.files(),
        marks.attributes(converted, holdsElias));
    file.writeTo(out);
  }

  private String segmentInfoName() {
    return IndexFileNames.segmentFileName(old.name, "", "si");
  }

  private void packCompoundFile() throws IOException {
    Set<String> packed = Set.copyOf(converted.files());
    TrackingDirectoryWrapper written = new TrackingDirectoryWrapper(out);
    converted.getCodec().compoundFormat().write(written, converted, IOContext.DEFAULT);
    IOUtils.deleteFiles(out, packed);
    converted.setFiles(written.getCreatedFiles());
  }

  /** Doc values updates come with their own copy of the field infos. */
  private void writeDeletesAndUpdates(MetadataFile commit) throws IOException {
    SegmentCommitInfo segment = reader.getSegmentInfo();
    Set<String> toCopy = new HashSet<>(segment.files());
    toCopy.removeAll(old.files());
    toCopy.removeAll(segment.getFieldInfosFiles());
    if (segment.hasFieldUpdates()) {
      FieldInfos before = reader.getFieldInfos();
      FieldInfos after = writeFieldInfos(old.dir, before, suffix(segment.getFieldInfosGen()), out);
      for (var updates : segment.getDocValuesUpdatesFiles().entrySet()) {
        int field = updates.getKey();
        toCopy.removeAll(
            writeUpdates(
                before.fieldInfo(field), after.fieldInfo(field), updates.getValue(), commit));
      }
    }
    copy(old.dir, toCopy, out);
  }

  /** Writes each update of a field that needs it, and returns the files that were replaced. */
  private Set<String> writeUpdates(
      FieldInfo before, FieldInfo after, Set<String> files, MetadataFile commit)
      throws IOException {
    TrackingDirectoryWrapper written = new TrackingDirectoryWrapper(out);
    Set<String> replaced = new HashSet<>();
    for (long update : files.stream().map(IndexFileNames::parseGeneration).distinct().toList()) {
      SegmentReadState source =
          new SegmentReadState(old.dir, old, only(before), IOContext.DEFAULT, suffix(update));
      replaced.addAll(
          writeDocValues(source, writeState(written, only(after), suffix(update)), files));
    }
    if (!replaced.isEmpty()) {
      Set<String> listed = new HashSet<>(files);
      listed.removeAll(replaced);
      listed.addAll(written.getCreatedFiles());
      commit.replaceSet(files, listed);
    }
    return replaced;
  }

  private static FieldInfos only(FieldInfo field) {
    return new FieldInfos(new FieldInfo[] {field});
  }

  private static String suffix(long generation) {
    return Long.toString(generation, Character.MAX_RADIX);
  }

  private static void copy(Directory from, Set<String> files, Directory to) throws IOException {
    for (String file : files) {
      to.copyFrom(from, file, file, IOContext.DEFAULT);
    }
  }
}
