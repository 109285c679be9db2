package org.eliaspostings.cli.convert;

import static org.apache.lucene.codecs.perfield.PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY;
import static org.apache.lucene.codecs.perfield.PerFieldPostingsFormat.PER_FIELD_SUFFIX_KEY;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.cli.index.FormatNames;

/** One set of postings files in a segment, named as the attributes of its fields name it. */
record PostingsGroup(String format, String suffix) {

  /** A segment's indexed fields, by the group that holds them. */
  static Map<PostingsGroup, SortedSet<String>> fieldsByGroup(FieldInfos fields) {
    Map<PostingsGroup, SortedSet<String>> groups = new HashMap<>();
    for (FieldInfo field : fields) {
      String format = field.getAttribute(PER_FIELD_FORMAT_KEY);
      if (format != null && field.getIndexOptions() != IndexOptions.NONE) {
        PostingsGroup group = new PostingsGroup(format, field.getAttribute(PER_FIELD_SUFFIX_KEY));
        groups.computeIfAbsent(group, key -> new TreeSet<>()).add(field.name);
      }
    }
    return groups;
  }

  boolean isGeneralPurpose() {
    return FormatNames.isGeneralPurpose(format);
  }

  String segmentSuffix() {
    return format + "_" + suffix;
  }

  /**
   * The files that the group's reader opens. Names cannot tell: Lucene 9.0 gives its postings and
   * its doc values the same suffix.
   */
  Set<String> files(Directory directory, SegmentInfo segment, FieldInfos fields)
      throws IOException {
    Set<String> opened = new HashSet<>();
    Directory watched =
        new FilterDirectory(directory) {
          @Override
          public IndexInput openInput(String name, IOContext context) throws IOException {
            opened.add(name);
            return in.openInput(name, context);
          }
        };
    SegmentReadState state =
        new SegmentReadState(watched, segment, fields, IOContext.DEFAULT, segmentSuffix());
    PostingsFormat.forName(format).fieldsProducer(state).close();
    return opened;
  }
}
