package org.eliaspostings.lucene.docvalues;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.terms.BlocksWriter;
import org.eliaspostings.lucene.terms.DictionaryRoot;
import org.jspecify.annotations.Nullable;

/** Gives each sorted field a dictionary: that of its postings if it can, or else its own. */
final class DictionariesWriter implements Closeable {
  private static final int OWN_FILES = 0;

  /** A field without values has no root. */
  private record Field(int number, int source, @Nullable DictionaryRoot root) {}

  private final SegmentWriteState state;
  private final WrittenPostings postings;
  private final Map<ValueFile, IndexOutput> outputs = new EnumMap<>(ValueFile.class);
  private final List<Field> fields = new ArrayList<>();
  private @Nullable BlocksWriter blocks;
  private boolean closed;

  DictionariesWriter(SegmentWriteState state) {
    this.state = state;
    postings = new WrittenPostings(state);
  }

  void add(FieldInfo field, SortedSetDocValues values) throws IOException {
    if (values.getValueCount() == 0) {
      fields.add(new Field(field.number, OWN_FILES, null));
      return;
    }
    WrittenPostings.Match match = postings.match(field, values);
    if (match == null) {
      fields.add(new Field(field.number, OWN_FILES, write(values.termsEnum())));
      return;
    }
    fields.add(new Field(field.number, match.source(), match.root()));
    String before = state.segmentInfo.getAttribute(ValueSegments.SHARED_FIELDS_LABEL);
    int shared = before == null ? 1 : Integer.parseInt(before) + 1;
    state.segmentInfo.putAttribute(ValueSegments.SHARED_FIELDS_LABEL, Integer.toString(shared));
  }

  private DictionaryRoot write(TermsEnum terms) throws IOException {
    if (blocks == null) {
      blocks = new BlocksWriter(kind -> output(ValueFile.like(kind)), noEntries -> {});
    }
    blocks.startField();
    for (BytesRef term = terms.next(); term != null; term = terms.next()) {
      blocks.add(term);
    }
    return blocks.finishField();
  }

  private IndexOutput output(ValueFile file) throws IOException {
    IndexOutput out = outputs.get(file);
    if (out == null) {
      out = file.create(state);
      outputs.put(file, out);
      file.writeHeader(out, state);
    }
    return out;
  }

  private void writeMeta() throws IOException {
    IndexOutput meta = output(ValueFile.META);
    for (FileKind kind : DictionaryFiles.KINDS) {
      IndexOutput out = outputs.get(ValueFile.like(kind));
      if (out != null) {
        CodecUtil.writeFooter(out);
      }
      meta.writeVLong(out == null ? 0 : out.getFilePointer());
    }
    postings.describe(meta);
    fields.sort(Comparator.comparingInt(Field::number));
    for (Field field : fields) {
      DictionaryRoot root = field.root();
      meta.writeVInt(field.number());
      meta.writeVLong(root == null ? 0 : root.size());
      if (root != null) {
        meta.writeVInt(field.source());
        root.write(meta);
      }
    }
    CodecUtil.writeFooter(meta);
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try (postings) {
      writeMeta();
    } catch (Throwable failure) {
      IOUtils.closeWhileHandlingException(outputs.values());
      throw failure;
    }
    IOUtils.close(outputs.values());
  }
}
