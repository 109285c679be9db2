package org.eliaspostings.bench.data;

import java.util.List;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogByteSizeMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.EliasCodecs;

/** The postings formats that are timed. */
public enum Format {
  /** The default format of the Lucene that runs. */
  LUCENE(defaultFormat()),
  ADAPTIVE("Elias104"),
  GAMMA("Elias104 gamma"),
  DELTA("Elias104 delta"),
  /** The adaptive postings, with our doc values too. */
  KEYWORDS("Elias104");

  /** The peer, and then the format that users get. */
  public static final List<Format> COMPARED = List.of(LUCENE, ADAPTIVE);

  private final String label;

  Format(String label) {
    this.label = label;
  }

  /** Returns the name to print. */
  public String label() {
    return label;
  }

  /** Returns settings that write this format on one thread, in order, without compound files. */
  public IndexWriterConfig writerConfig() {
    LogByteSizeMergePolicy inOrder = new LogByteSizeMergePolicy();
    inOrder.setNoCFSRatio(0);
    return new IndexWriterConfig(new StandardAnalyzer())
        .setCodec(codec())
        .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
        .setUseCompoundFile(false)
        .setMergePolicy(inOrder)
        .setMergeScheduler(new SerialMergeScheduler())
        .setCommitOnClose(false);
  }

  private static String defaultFormat() {
    PerFieldPostingsFormat formats = (PerFieldPostingsFormat) Codec.getDefault().postingsFormat();
    return formats.getPostingsFormatForField(Corpus.FIELD).getName();
  }

  private Codec codec() {
    return switch (this) {
      case LUCENE -> Codec.getDefault();
      case ADAPTIVE -> EliasCodecs.allFields(Coding.ADAPTIVE);
      case GAMMA -> EliasCodecs.allFields(Coding.GAMMA);
      case DELTA -> EliasCodecs.allFields(Coding.DELTA);
      case KEYWORDS -> EliasCodecs.withDocValues(EliasCodecs.allFields());
    };
  }
}
