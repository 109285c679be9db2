package org.eliaspostings.cli.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.ChecksumIndexInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;

/**
 * Copies a segments_N file, changing only the names of codecs. {@link SegmentInfos#commit} will not
 * do: Lucene 10.4 and 10.5 cannot read what 10.6 writes, and no public method carries doc values
 * overlays over to a new segment.
 */
final class CommitFile {
  private CommitFile() {}

  static void copy(SegmentInfos commit, Directory from, Directory to) throws IOException {
    String name = commit.getSegmentsFileName();
    String content = readWithoutFooter(from, name);
    for (SegmentCommitInfo segment : commit) {
      SegmentInfo info = segment.info;
      content =
          content.replace(
              label(info, info.getCodec()), label(info, SegmentConverter.codecFor(info)));
    }
    try (IndexOutput out = to.createOutput(name, IOContext.DEFAULT)) {
      out.writeBytes(content.getBytes(ISO_8859_1), content.length());
      CodecUtil.writeFooter(out);
    }
  }

  /** The file's bytes, a character each. */
  private static String readWithoutFooter(Directory directory, String name) throws IOException {
    try (ChecksumIndexInput in = directory.openChecksumInput(name)) {
      byte[] bytes = new byte[Math.toIntExact(in.length() - CodecUtil.footerLength())];
      in.readBytes(bytes, 0, bytes.length);
      CodecUtil.checkFooter(in);
      return new String(bytes, ISO_8859_1);
    }
  }

  /** In every version of the file, a segment's 16 random ID bytes precede its codec's name. */
  private static String label(SegmentInfo segment, Codec codec) {
    ByteBuffersDataOutput label = new ByteBuffersDataOutput();
    label.writeBytes(segment.getId());
    label.writeString(codec.getName());
    return new String(label.toArrayCopy(), ISO_8859_1);
  }
}
