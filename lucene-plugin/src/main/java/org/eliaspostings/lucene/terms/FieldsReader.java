package org.eliaspostings.lucene.terms;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.ByteArrayDataInput;
import org.eliaspostings.lucene.postings.FieldShape;
import org.eliaspostings.lucene.postings.FormatVersion;
import org.eliaspostings.lucene.postings.SegmentPostings;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/** The fields of an open segment. It closes the files with itself. */
public final class FieldsReader extends FieldsProducer {
  private final SegmentInputs files;
  private final SegmentPostings postings;
  private final Map<String, FieldTerms> fields = new HashMap<>();
  private final TokenTables tables = TokenTables.shared();
  private final List<String> names;

  public FieldsReader(SegmentReadState state, SegmentInputs files, FormatVersion version)
      throws IOException {
    this.files = files;
    postings = new SegmentPostings(files, version, state.segmentInfo.maxDoc());
    var in = new ByteArrayDataInput(files.takeSummaries());
    try {
      while (!in.eof()) {
        readField(in, state);
      }
    } catch (IndexOutOfBoundsException e) {
      throw files.corrupt(new CorruptPageException("a field's summary is cut short"));
    }
    String[] sorted = fields.keySet().toArray(new String[0]);
    Arrays.sort(sorted);
    names = List.of(sorted);
  }

  private void readField(ByteArrayDataInput in, SegmentReadState state) throws IOException {
    int number = in.readVInt();
    FieldInfo field = number < 0 ? null : state.fieldInfos.fieldInfo(number);
    if (field == null || fields.containsKey(field.name)) {
      throw files.corrupt(new CorruptPageException("field " + number + " is unknown or repeated"));
    }
    FieldSummary summary = FieldSummary.read(in, in.length());
    fields.put(field.name, new FieldTerms(postings, FieldShape.of(field), summary, tables));
  }

  @Override
  public Iterator<String> iterator() {
    return names.iterator();
  }

  @Override
  public @Nullable Terms terms(String field) {
    return fields.get(field);
  }

  /** Returns a field's terms without their postings, if it has any. */
  public @Nullable TermDictionary dictionary(String field) {
    FieldTerms terms = fields.get(field);
    return terms == null ? null : terms.dictionary;
  }

  @Override
  public int size() {
    return fields.size();
  }

  @Override
  public void checkIntegrity() throws IOException {
    files.checkIntegrity();
  }

  @Override
  public void close() throws IOException {
    files.close();
  }

  @Override
  public String toString() {
    return FileKind.FORMAT_NAME + "(fields=" + fields.size() + ")";
  }
}
