package org.eliaspostings.cli.convert;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.bloom.BloomFilteringPostingsFormat;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.eliaspostings.cli.index.TermsByField;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Progress;

/** Writes one segment's postings anew. */
final class PostingsConverter {
  private final Writers writers;
  private final SegmentReader reader;
  private final SegmentReadState source;
  private final SegmentWriteState result;

  private boolean holdsElias;

  PostingsConverter(
      Writers writers, SegmentReader reader, SegmentReadState source, SegmentWriteState result) {
    this.writers = writers;
    this.reader = reader;
    this.source = source;
    this.result = result;
  }

  /** Writes the postings, and returns the source's files that they replace. */
  Set<String> write(Progress progress) throws IOException {
    Set<String> replaced = new HashSet<>();
    Map<PostingsGroup, Set<String>> moved = new HashMap<>();
    for (var entry : PostingsGroup.fieldsByGroup(source.fieldInfos).entrySet()) {
      PostingsGroup group = entry.getKey();
      Set<String> files = group.files(source.directory, source.segmentInfo, source.fieldInfos);
      if (writers.replaces(group.format())) {
        PostingsGroup next = new PostingsGroup(writers.postings().getName(), group.suffix());
        moved.computeIfAbsent(next, key -> new HashSet<>()).addAll(entry.getValue());
        replaced.addAll(files);
        holdsElias |= writers.writesElias();
      } else if (anyIsElias(files)) {
        if (group.format().equals(BloomFilteringPostingsFormat.BLOOM_CODEC_NAME)) {
          copyBloomFilter(group);
          write(group, entry.getValue(), Progress.NONE);
          replaced.addAll(files);
        } else if (!writers.writesElias()) {
          throw new InputException(
              "field '%s' holds Elias postings inside the format '%s', which convert cannot rebuild"
                  .formatted(entry.getValue().first(), group.format()));
        }
        holdsElias |= writers.writesElias();
      }
    }
    for (var group : moved.entrySet()) {
      write(group.getKey(), group.getValue(), progress);
    }
    return replaced;
  }

  /** Whether any postings are ours after {@link #write(Progress)}, inside another format too. */
  boolean holdsElias() {
    return holdsElias;
  }

  private void write(PostingsGroup group, Set<String> fields, Progress progress)
      throws IOException {
    NormsProducer norms = reader.getNormsReader();
    try (FieldsConsumer consumer =
        writers.postings().fieldsConsumer(new SegmentWriteState(result, group.segmentSuffix()))) {
      consumer.write(
          TermsByField.of(reader, fields, progress),
          norms == null ? null : norms.getMergeInstance());
    }
  }

  /** A format that wraps another names the files after itself, so only their headers can tell. */
  private boolean anyIsElias(Set<String> files) throws IOException {
    for (String file : files) {
      try (IndexInput in = source.directory.openInput(file, IOContext.READONCE)) {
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
  private void copyBloomFilter(PostingsGroup group) throws IOException {
    String suffix = group.segmentSuffix();
    String name = IndexFileNames.segmentFileName(source.segmentInfo.name, suffix, "blm");
    try (IndexInput in = source.directory.openInput(name, IOContext.READONCE);
        IndexOutput copy = result.directory.createOutput(name, IOContext.DEFAULT)) {
      copy.copyBytes(in, CodecUtil.indexHeaderLength(group.format(), suffix));
      in.readString();
      copy.writeString(writers.postings().getName());
      copy.copyBytes(in, in.length() - in.getFilePointer() - CodecUtil.footerLength());
      CodecUtil.writeFooter(copy);
    }
  }
}
