package org.eliaspostings.cli.convert;

import java.io.IOException;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.util.Version;
import org.eliaspostings.cli.index.FormatNames;
import org.eliaspostings.lucene.Elias104DocValuesFormat;
import org.eliaspostings.lucene.docvalues.ValueSegments;

/** The formats that a conversion writes, chosen so that the index's own Lucene can read them. */
final class Writers {
  private static final Version LUCENE_9_12 = Version.fromBits(9, 12, 0);
  private static final Version CURRENT =
      Version.fromBits(Version.LATEST.major, Version.LATEST.minor, 0);

  /** Lucene's default postings formats, the newest first. */
  private enum Stock {
    LUCENE104(10, 4),
    LUCENE103(10, 3),
    LUCENE101(10, 1),
    LUCENE912(9, 12);

    private final int major;
    private final int minor;

    Stock(int major, int minor) {
      this.major = major;
      this.minor = minor;
    }

    static Stock of(Version release) {
      for (Stock stock : values()) {
        if (release.onOrAfter(stock.since())) {
          return stock;
        }
      }
      return LUCENE912;
    }

    Version since() {
      return Version.fromBits(major, minor, 0);
    }

    PostingsFormat format() {
      return switch (this) {
        case LUCENE104 -> Target.LUCENE.format();
        case LUCENE103 -> RetiredWriters.lucene103();
        case LUCENE101 -> RetiredWriters.lucene101();
        case LUCENE912 -> RetiredWriters.lucene912();
      };
    }
  }

  private final Request request;
  private final Version release;
  private final PostingsFormat postings;

  /** Writes for the release that last wrote the index, or for the node's if that is later. */
  Writers(Request request, SegmentInfos source) {
    this.request = request;
    Version owner = request.reorder() ? Version.LATEST : source.getCommitLuceneVersion();
    Version node = request.node();
    release = node != null && node.onOrAfter(owner) ? node : owner;
    postings = writesElias() ? Target.ELIAS.format() : Stock.of(release).format();
  }

  boolean writesElias() {
    return request.target() == Target.ELIAS;
  }

  PostingsFormat postings() {
    return postings;
  }

  /** Whether postings in this format are written anew. */
  boolean replaces(String format) {
    // For a release before 9.12 we have no writer, so what it wrote itself must stay.
    boolean stays =
        !writesElias() && !release.onOrAfter(LUCENE_9_12) && format.matches("Lucene9\\d");
    return FormatNames.isGeneralPurpose(format) && !stays;
  }

  /** The name that a field's postings format has afterwards. */
  String postingsFormat(String before) {
    return replaces(before) ? postings.getName() : before;
  }

  /** The name that the format of a field's doc values has afterwards. */
  String docValuesFormat(SegmentInfo segment, FieldInfo field, String before) {
    if (!writesElias()) {
      return FormatNames.isElias(before) ? ValueSegments.LUCENE_FORMAT : before;
    }
    boolean takenIn =
        request.docValues()
            && before.equals(ValueSegments.LUCENE_FORMAT)
            && FormatNames.isSorted(field)
            && DocValuesConverter.isPerField(segment);
    return takenIn ? Elias104DocValuesFormat.NAME : before;
  }

  /** Starts files of doc values in our format or in Lucene's, which ours uses too. */
  DocValuesConsumer docValuesConsumer(String format, SegmentWriteState state) throws IOException {
    // The format kept its name when Lucene 10.5 and 10.6 raised its version.
    DocValuesFormat lucene =
        release.onOrAfter(CURRENT)
            ? DocValuesFormat.forName(ValueSegments.LUCENE_FORMAT)
            : RetiredWriters.firstDocValues();
    return FormatNames.isElias(format)
        ? ValueSegments.writer(state, lucene)
        : lucene.fieldsConsumer(state);
  }

  /** The oldest Lucene that reads what is written. */
  Version needs() {
    if (request.reorder()) {
      return CURRENT;
    }
    return writesElias() ? LUCENE_9_12 : Stock.of(release).since();
  }
}
