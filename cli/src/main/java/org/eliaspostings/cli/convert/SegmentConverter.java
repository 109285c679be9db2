package org.eliaspostings.cli.convert;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.bloom.BloomFilteringPostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.codecs.lucene99.Lucene99SegmentInfoFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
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
  private static final String ELIAS_META_EXTENSION = "edm";

  private final SegmentReader reader;
  private final SegmentInfo old;
  private final Target target;
  private final Directory out;
  private final SegmentInfo converted;

  /** The group that each rewritten field moves to. */
  private final Map<String, PostingsGroup> moved = new HashMap<>();

  SegmentConverter(SegmentReader reader, Target target, Directory out) {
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
            codecFor(old),
            old.getDiagnostics(),
            old.getId(),
            old.getAttributes(),
            old.getIndexSort());
  }

  /**
   * The codec that a converted segment is labelled with. Since 9.0, Lucene's codecs differ only in
   * per-field formats, which name themselves, and in the two files that are written anew here.
   */
  static Codec codecFor(SegmentInfo segment) {
    Codec codec = segment.getCodec();
    if (!(codec.postingsFormat() instanceof PerFieldPostingsFormat)) {
      throw new InputException(
          "segment %s has the codec '%s', which allows no other postings format"
              .formatted(segment.name, codec.getName()));
    }
    return codec.getName().matches("Lucene\\d+") ? new Lucene104Codec() : codec;
  }

  void convert(Progress progress) throws IOException {
    if (old.getUseCompoundFile()) {
      try (Directory inner = old.getCodec().compoundFormat().getCompoundReader(old.dir, old)) {
        writeCore(inner, Arrays.asList(inner.listAll()), progress);
      }
      packCompoundFile();
    } else {
      writeCore(old.dir, old.files(), progress);
    }
    converted.getCodec().segmentInfoFormat().write(out, converted, IOContext.DEFAULT);
    writeDeletesAndUpdates();
  }

  /** Writes the files that the segment was born with. */
  private void writeCore(Directory in, Collection<String> files, Progress progress)
      throws IOException {
    FieldInfos fields = old.getCodec().fieldInfosFormat().read(in, old, "", IOContext.DEFAULT);
    TrackingDirectoryWrapper written = new TrackingDirectoryWrapper(out);
    Set<String> toCopy = new HashSet<>(files);
    SortedSet<String> generalPurpose = new TreeSet<>();
    for (var entry : PostingsGroup.fieldsByGroup(fields).entrySet()) {
      PostingsGroup group = entry.getKey();
      Set<String> groupFiles = group.files(in, old, fields);
      if (group.isGeneralPurpose()) {
        generalPurpose.addAll(entry.getValue());
        toCopy.removeAll(groupFiles);
      } else if (target == Target.LUCENE && holdsElias(groupFiles)) {
        PostingsFormat format = aroundLucene(group, entry.getValue().first());
        writePostings(format, group, entry.getValue(), state(written, fields), Progress.NONE);
        toCopy.removeAll(groupFiles);
      }
    }
    if (!generalPurpose.isEmpty()) {
      PostingsGroup group = new PostingsGroup(target.formatName(), "0");
      writePostings(target.format(), group, generalPurpose, state(written, fields), progress);
    }
    writeFieldInfos(written, fields, "");
    toCopy.removeAll(written.getCreatedFiles());
    toCopy.remove(
        IndexFileNames.segmentFileName(old.name, "", Lucene99SegmentInfoFormat.SI_EXTENSION));
    copy(in, toCopy, written);
    converted.setFiles(written.getCreatedFiles());
  }

  private static boolean holdsElias(Set<String> files) {
    return files.stream().anyMatch(f -> IndexFileNames.matchesExtension(f, ELIAS_META_EXTENSION));
  }

  /** The same special format over Lucene's postings, for one that now wraps ours. */
  private PostingsFormat aroundLucene(PostingsGroup group, String field) {
    if (!group.format().equals(BloomFilteringPostingsFormat.BLOOM_CODEC_NAME)) {
      throw new InputException(
          "field '%s' holds Elias postings inside the format '%s', which convert cannot rebuild"
              .formatted(field, group.format()));
    }
    return new BloomFilteringPostingsFormat(target.format());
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
    fields.forEach(field -> moved.put(field, group));
  }

  private void writeFieldInfos(Directory directory, FieldInfos fields, String suffix)
      throws IOException {
    moved.forEach((field, group) -> group.assign(fields.fieldInfo(field)));
    converted
        .getCodec()
        .fieldInfosFormat()
        .write(directory, converted, suffix, fields, IOContext.DEFAULT);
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
    if (commit.hasFieldUpdates()) {
      String generation = Long.toString(commit.getFieldInfosGen(), Character.MAX_RADIX);
      FieldInfos fields =
          old.getCodec().fieldInfosFormat().read(old.dir, old, generation, IOContext.DEFAULT);
      writeFieldInfos(out, fields, generation);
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
