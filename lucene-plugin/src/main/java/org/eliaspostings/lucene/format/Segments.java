package org.eliaspostings.lucene.format;

import java.io.IOException;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.compat.Compat;
import org.eliaspostings.lucene.postings.FormatVersion;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.eliaspostings.lucene.store.SizeTally;
import org.eliaspostings.lucene.terms.FieldsReader;
import org.eliaspostings.lucene.terms.FieldsWriter;
import org.eliaspostings.lucene.v1.BlockTreePostings;
import org.eliaspostings.lucene.v2.SecondVersion;

/** Writes segments in the newest version, and reads them in any. */
public final class Segments {
  private Segments() {}

  public static FieldsConsumer writer(SegmentWriteState state, Coding coding, SizeTally tally) {
    Compat.check();
    state.segmentInfo.putAttribute(FileKind.SEGMENT_LABEL, FileKind.FORMAT_NAME);
    return new FieldsWriter(state, coding, tally);
  }

  public static FieldsProducer reader(SegmentReadState state) throws IOException {
    Compat.check();
    var files = new SegmentInputs(state);
    try {
      return switch (files.version()) {
        case FileKind.FIRST_VERSION -> BlockTreePostings.open(state, files);
        case 2 -> new FieldsReader(state, files, SecondVersion.create());
        default -> new FieldsReader(state, files, FormatVersion.CURRENT);
      };
    } catch (Throwable failure) {
      IOUtils.closeWhileHandlingException(files);
      throw failure;
    }
  }
}
