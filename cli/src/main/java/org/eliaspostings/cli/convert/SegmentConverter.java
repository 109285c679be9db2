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
import org.apache.lucene.codecs.PostingsFormat;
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
  private final Target target;
  private final NodeMarks marks;
  private final Directory out;
  private final SegmentInfo converted;

  private boolean holdsElias;

  SegmentConverter(SegmentReader reader, Target target, NodeMarks marks, Directory out) {
    this.marks = marks;
    this.reader = reader;
    this.target = target;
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
    commit.replaceAfter(
        old.getId(), old.getCodec().getName(), marks.codec(old, holdsElias).getName());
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
      if (group.isGeneralPurpose()) {
        PostingsGroup next = new PostingsGroup(target.formatName(), group.suffix());
        moved.computeIfAbsent(next, key -> new HashSet<>()).addAll(entry.getValue());
        toCopy.removeAll(groupFiles);
        holdsElias |= target == Target.ELIAS;
      } else if (anyIsElias(in, groupFiles)) {
        if (group.format().equals(BloomFilteringPostingsFormat.BLOOM_CODEC_NAME)) {
          PostingsFormat format = new BloomFilteringPostingsFormat(target.format());
          writePostings(format, group, entry.getValue(), state(written, fields), Progress.NONE);
          toCopy.removeAll(groupFiles);
        } else if (target == Target.LUCENE) {
          throw new InputException(
              "field '%s' holds Elias postings inside the format '%s', which convert cannot rebuild"
                  .formatted(entry.getValue().first(), group.format()));
        }
        holdsElias |= target == Target.ELIAS;
      }
    }
    for (var group : moved.entrySet()) {
      writePostings(
          target.format(), group.getKey(), group.getValue(), state(written, fields), progress);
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

  private SegmentWriteState state(Directory directory, FieldInfos fields) {
    return new SegmentWriteState(
        InfoStream.NO_OUTPUT, directory, converted, fields, null, IOContext.DEFAULT);
  }

  private void writePostings(
      PostingsFormat format,
      PostingsGroup group,
      Set<String> fields,
      SegmentWriteState segment,
      Progress progress)
      throws IOException {
    NormsProducer norms = reader.getNormsReader();
    try (FieldsConsumer consumer =
        format.fieldsConsumer(new SegmentWriteState(segment, group.segmentSuffix()))) {
      consumer.write(
          TermsByField.of(reader, fields, progress),
          norms == null ? null : norms.getMergeInstance());
    }
  }

  private void writeFieldInfos(Directory from, String name, Directory to) throws IOException {
    MetadataFile file = new MetadataFile(from, name);
    for (PostingsGroup group : PostingsGroup.fieldsByGroup(reader.getFieldInfos()).keySet()) {
      if (group.isGeneralPurpose()) {
        file.replaceValue(
            PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY, group.format(), target.formatName());
      }
    }
    file.writeTo(to);
  }

  private void writeSegmentInfo() throws IOException {
    String name = fileName("si");
    converted.addFile(name);
    MetadataFile file = new MetadataFile(old.dir, name);
    file.replaceSetAndMap(
        old.files(), old.getAttributes(), converted.files(), marks.attributes(old, holdsElias));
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
