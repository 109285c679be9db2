package org.eliaspostings.cli.compare.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentReader;
import org.eliaspostings.cli.compare.input.Source.IndexFacts;
import org.eliaspostings.cli.compare.input.Source.Kind;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.index.FormatNames;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.cli.io.InputException;

/** Presents a user's index segment by segment, so that nothing is merged. */
final class ExistingIndex {
  private ExistingIndex() {}

  static Source open(Path path, List<String> named, Workspace workspace) throws IOException {
    SourceIndex index = workspace.closeLater(SourceIndex.open(path));
    List<List<CodecReader>> segments = new ArrayList<>();
    Set<String> fields = new TreeSet<>();
    Set<String> special = new TreeSet<>();
    Set<String> inElias = new TreeSet<>();
    for (SegmentReader segment : index.segments()) {
      segments.add(List.of(segment));
      for (FieldInfo field : segment.getFieldInfos()) {
        if (segment.terms(field.name) != null) {
          fields.add(field.name);
          String format = field.getAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY);
          if (FormatNames.isElias(format)) {
            inElias.add(field.name);
          } else if (format != null && !FormatNames.isGeneralPurpose(format)) {
            // Such a field, as for completion, would keep its format, and so can save nothing.
            special.add(field.name);
          }
        }
      }
    }

    for (String field : named) {
      if (!fields.contains(field)) {
        throw FieldChoice.unknown(path.toString(), "indexed field", field, fields);
      }
    }
    if (!named.isEmpty()) {
      fields.retainAll(named);
    } else if (fields.removeAll(special)) {
      workspace
          .terminal()
          .warn("left out fields in a special postings format: " + FieldChoice.list(special));
    }
    if (fields.isEmpty()) {
      throw new InputException(path + ": the index has no postings");
    }
    inElias.retainAll(fields);
    if (!inElias.isEmpty()) {
      workspace
          .terminal()
          .warn(
              "the index has the saving already where it uses Elias104: "
                  + FieldChoice.list(inElias));
    }

    int deleted = 0;
    for (SegmentCommitInfo segment : index.commit()) {
      deleted += segment.getDelCount() + segment.getSoftDelCount();
    }
    IndexFacts facts = new IndexFacts(index.bytes(), segments.size(), deleted);
    int documents = index.reader().maxDoc() - deleted;
    return new Source(path.toString(), Kind.INDEX, segments, fields, documents, facts);
  }
}
