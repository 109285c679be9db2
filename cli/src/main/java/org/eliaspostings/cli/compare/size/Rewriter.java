package org.eliaspostings.cli.compare.size;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOFunction;

/** Copies a part of some segments into a new index. */
final class Rewriter {
  private Rewriter() {}

  /** Writes one segment, without a compound file, for each group of {@code segments}. */
  static void rewrite(
      List<List<CodecReader>> segments,
      Set<String> fields,
      PostingsFormat format,
      Directory target,
      LongConsumer postingsRead)
      throws IOException {
    write(segments, each -> new PostingsView(each, fields, postingsRead), codec(format), target);
  }

  /** The same for any view of the segments, in any codec. */
  static void write(
      List<List<CodecReader>> segments,
      IOFunction<CodecReader, LeafReader> view,
      Codec codec,
      Directory target)
      throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(codec)
            .setMergePolicy(NoMergePolicy.INSTANCE)
            .setMergeScheduler(new SerialMergeScheduler())
            .setCommitOnClose(false);
    try (IndexWriter writer = new IndexWriter(target, config)) {
      for (List<CodecReader> group : segments) {
        List<CodecReader> views = new ArrayList<>();
        for (CodecReader segment : group) {
          views.add(SlowCodecReaderWrapper.wrap(view.apply(segment)));
        }
        writer.addIndexes(views.toArray(CodecReader[]::new));
      }
      writer.commit();
    }
  }

  private static Codec codec(PostingsFormat format) {
    return new Lucene104Codec() {
      @Override
      public PostingsFormat getPostingsFormatForField(String field) {
        return format;
      }
    };
  }
}
