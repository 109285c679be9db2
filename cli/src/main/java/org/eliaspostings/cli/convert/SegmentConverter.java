package org.eliaspostings.cli.convert;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.bloom.BloomFilteringPostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.TrackingDirectoryWrapper;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.InfoStream;
import org.eliaspostings.cli.index.TermsByField;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Progress;

/**
 * Writes one segment's postings anew and copies its other files byte for byte. A merge would
 * instead renumber documents, rebuild vector graphs and forget each format's settings.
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
            old.getAttributes(),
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
    files.remove(fileName("si"));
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
    writeSegmentInfo();
    writeDeletesAndUpdates();
    commit.replaceCodec(old, marks.codec(old, holdsElias).getName());
  }

  /** Writes the files that the segment was born with. */
  private void writeCore(Directory in, Collection<String> files, Progress progress)
      throws IOException {
    FieldInfos fields = old.getCodec().fieldInfosFormat().read(in, old, "", IOContext.DEFAULT);
    TrackingDirectoryWrapper written = new TrackingDirectoryWrapper(out);
    Set<String> toCopy = new HashSet<>(files);
    Map<PostingsGroup, Set<String>> moved = new HashMap<>();
    for (var entry : PostingsGroup.fieldsByGroup(fields).entrySet()) {
      PostingsGroup group = entry.getKey();
      Set<String> groupFiles = group.files(in, old, fields);
      if (writers.replaces(group.format())) {
        PostingsGroup next = new PostingsGroup(writers.postings().getName(), group.suffix());
        moved.computeIfAbsent(next, key -> new HashSet<>()).addAll(entry.getValue());
        toCopy.removeAll(groupFiles);
        holdsElias |= writers.writesElias();
      } else if (anyIsElias(in, groupFiles)) {
        if (group.format().equals(BloomFilteringPostingsFormat.BLOOM_CODEC_NAME)) {
          copyBloomFilter(in, group, written);
          writePostings(group, entry.getValue(), state(written, fields), Progress.NONE);
          toCopy.removeAll(groupFiles);
        } else if (!writers.writesElias()) {
          throw new InputException(
              "field '%s' holds Elias postings inside the format '%s', which convert cannot rebuild"
                  .formatted(entry.getValue().first(), group.format()));
        }
        holdsElias |= writers.writesElias();
      }
    }
    for (var group : moved.entrySet()) {
      writePostings(group.getKey(), group.getValue(), state(written, fields), progress);
    }
    writeFieldInfos(in, fileName("fnm"), written);
    toCopy.removeAll(written.getCreatedFiles());
    copy(in, toCopy, written);
    converted.setFiles(written.getCreatedFiles());
  }

  /** A format that wraps another names the files after itself, so only their headers can tell. */
  private static boolean anyIsElias(Directory directory, Set<String> files) throws IOException {
    for (String file : files) {
      try (IndexInput in = directory.openInput(file, IOContext.READONCE)) {
        if (CodecUtil.readBEInt(in) == CodecUtil.CODEC_MAGIC
            && in.readString().startsWith("Elias")) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Copies a filter, with the name of the new postings behind it. The terms stay the same, and a
   * filter that was built anew might hash them otherwise than the index's own Lucene does.
   */
  private void copyBloomFilter(Directory from, PostingsGroup group, Directory to)
      throws IOException {
    String name = IndexFileNames.segmentFileName(old.name, group.segmentSuffix(), "blm");
    try (IndexInput in = from.openInput(name, IOContext.READONCE);
        IndexOutput copy = to.createOutput(name, IOContext.DEFAULT)) {
      copy.copyBytes(in, CodecUtil.indexHeaderLength(group.format(), group.segmentSuffix()));
      in.readString();
      copy.writeString(writers.postings().getName());
      copy.copyBytes(in, in.length() - in.getFilePointer() - CodecUtil.footerLength());
      CodecUtil.writeFooter(copy);
    }
  }

  private SegmentWriteState state(Directory directory, FieldInfos fields) {
    return new SegmentWriteState(
        InfoStream.NO_OUTPUT, directory, converted, fields, null, IOContext.DEFAULT);
  }

  private void writePostings(
      PostingsGroup group, Set<String> fields, SegmentWriteState segment, Progress progress)
      throws IOException {
    NormsProducer norms = reader.getNormsReader();
    try (FieldsConsumer consumer =
        writers.postings().fieldsConsumer(new SegmentWriteState(segment, group.segmentSuffix()))) {
      consumer.write(
          TermsByField.of(reader, fields, progress),
          norms == null ? null : norms.getMergeInstance());
    }
  }

  private void writeFieldInfos(Directory from, String name, Directory to) throws IOException {
    MetadataFile file = new MetadataFile(from, name);
    for (PostingsGroup group : PostingsGroup.fieldsByGroup(reader.getFieldInfos()).keySet()) {
      if (writers.replaces(group.format())) {
        file.replaceValue(
            PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY,
            group.format(),
            writers.postings().getName());
      }
    }
    file.writeTo(to);
  }

  private void writeSegmentInfo() throws IOException {
    String name = fileName("si");
    converted.addFile(name);
    MetadataFile file = new MetadataFile(old.dir, name);
    file.replaceSetAndMap(
        file.listedFiles(old),
        old.getAttributes(),
        converted.files(),
        marks.attributes(old, holdsElias));
    file.writeTo(out);
  }

  private String fileName(String extension) {
    return IndexFileNames.segmentFileName(old.name, "", extension);
  }

  private void packCompoundFile() throws IOException {
    Set<String> packed = Set.copyOf(converted.files());
    TrackingDirectoryWrapper written = new TrackingDirectoryWrapper(out);
    converted.getCodec().compoundFormat().write(written, converted, IOContext.DEFAULT);
    IOUtils.deleteFiles(out, packed);
    converted.setFiles(written.getCreatedFiles());
  }

  /** Doc values updates come with their own copy of the field infos. */
  private void writeDeletesAndUpdates() throws IOException {
    SegmentCommitInfo commit = reader.getSegmentInfo();
    for (String name : commit.getFieldInfosFiles()) {
      writeFieldInfos(old.dir, name, out);
    }
    Set<String> toCopy = new HashSet<>(commit.files());
    toCopy.removeAll(old.files());
    toCopy.removeAll(commit.getFieldInfosFiles());
    copy(old.dir, toCopy, out);
  }

  private static void copy(Directory from, Set<String> files, Directory to) throws IOException {
    for (String file : files) {
      to.copyFrom(from, file, file, IOContext.DEFAULT);
    }
  }
}
