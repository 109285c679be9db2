package org.eliaspostings.cli.index;

import java.io.IOException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/** Verifies whole files, since some formats' {@code checkIntegrity} leaves out files of theirs. */
public final class Checksums {
  private Checksums() {}

  /** Reads every file of a segment, and throws if one does not match its footer. */
  public static void verify(SegmentReader segment) throws IOException {
    for (String file : segment.getSegmentInfo().files()) {
      try (IndexInput in = segment.directory().openInput(file, IOContext.READONCE)) {
        CodecUtil.checksumEntireFile(in);
      }
    }
  }
}
