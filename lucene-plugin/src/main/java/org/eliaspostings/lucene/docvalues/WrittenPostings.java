package org.eliaspostings.lucene.docvalues;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.lucene.postings.FormatVersion;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.FileSource;
import org.eliaspostings.lucene.store.SegmentInputs;
import org.eliaspostings.lucene.terms.DictionaryRoot;
import org.eliaspostings.lucene.terms.FieldsReader;
import org.eliaspostings.lucene.terms.TermDictionary;
import org.jspecify.annotations.Nullable;

/**
 * The Elias104 postings that a segment has by the time its doc values are written. A merge writes
 * the postings first; a flush writes them later, and so has none.
 */
final class WrittenPostings implements Closeable {
  /** A dictionary of the postings, and the number of its files among those shared, from 1. */
  record Match(int source, DictionaryRoot root) {}

  /** Files that some field shares. Their index is left out until a field needs it. */
  private static final class Source {
    final String suffix;
    final FileSource files;
    boolean needsIndex;

    Source(String suffix, FileSource files) {
      this.suffix = suffix;
      this.files = files;
    }
  }

  private final SegmentWriteState state;
  private final Map<String, FieldsReader> readers = new LinkedHashMap<>();
  private final List<Source> sources = new ArrayList<>();
  private final Set<String> tried = new HashSet<>();

  WrittenPostings(SegmentWriteState state) {
    this.state = state;
  }

  /** Returns the dictionary of a field's postings, if it has exactly the terms of some values. */
  @Nullable Match match(FieldInfo field, SortedSetDocValues values) throws IOException {
    // An update's files lie outside a compound file, and cannot reach into it.
    if (field.getDocValuesGen() != -1
        || state.segmentInfo.getAttribute(FileKind.SEGMENT_LABEL) == null) {
      return null;
    }
    String suffix = suffixOf(field);
    FieldsReader reader = reader(suffix);
    TermDictionary dictionary = reader == null ? null : reader.dictionary(field.name);
    if (dictionary == null
        || dictionary.root().size() != values.getValueCount()
        || !areEqual(dictionary.iterator(), values.termsEnum())) {
      return null;
    }
    int place = 0;
    while (place < sources.size() && !sources.get(place).suffix.equals(suffix)) {
      place++;
    }
    if (place == sources.size()) {
      sources.add(new Source(suffix, dictionary.files()));
    }
    sources.get(place).needsIndex |= dictionary.root().height() > 0;
    return new Match(place + 1, dictionary.root());
  }

  /** Returns the suffix of a field's postings; it is empty unless formats are chosen by field. */
  private static String suffixOf(FieldInfo field) {
    String format = field.getAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY);
    return FileKind.FORMAT_NAME.equals(format)
        ? format + "_" + field.getAttribute(PerFieldPostingsFormat.PER_FIELD_SUFFIX_KEY)
        : "";
  }

  private @Nullable FieldsReader reader(String suffix) throws IOException {
    // A field's attributes may be left over from the segments that were merged.
    if (tried.add(suffix)
        && List.of(state.directory.listAll())
            .contains(FileKind.META.fileName(state.segmentInfo, suffix))) {
      var postings =
          new SegmentReadState(
              state.directory, state.segmentInfo, state.fieldInfos, IOContext.DEFAULT, suffix);
      var files = new SegmentInputs(postings);
      try {
        if (files.version() >= TermDictionary.ORDINALS_VERSION) {
          readers.put(suffix, new FieldsReader(postings, files, FormatVersion.CURRENT));
        }
      } finally {
        if (!readers.containsKey(suffix)) {
          IOUtils.closeWhileHandlingException(files);
        }
      }
    }
    return readers.get(suffix);
  }

  private static boolean areEqual(TermsEnum terms, TermsEnum values) throws IOException {
    for (BytesRef value = values.next(); value != null; value = values.next()) {
      if (!value.equals(terms.next())) {
        return false;
      }
    }
    return terms.next() == null;
  }

  /** Writes how to find the files that are shared, and how to tell them from any others. */
  void describe(DataOutput meta) throws IOException {
    meta.writeVInt(sources.size());
    for (Source source : sources) {
      meta.writeString(source.suffix);
      for (FileKind kind : DictionaryFiles.KINDS) {
        if (kind == FileKind.INDEX && !source.needsIndex) {
          meta.writeVLong(0);
        } else {
          IndexInput file = source.files.cloneOf(kind);
          meta.writeVLong(file.length());
          meta.writeInt((int) CodecUtil.retrieveChecksum(file));
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(readers.values());
  }
}
