package org.eliaspostings.lucene.docvalues;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ChecksumIndexInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.lucene.compat.Compat;
import org.eliaspostings.lucene.terms.DictionaryRoot;
import org.eliaspostings.lucene.terms.TermDictionary;
import org.jspecify.annotations.Nullable;

/** The dictionaries of a segment's sorted fields, as {@link DictionariesWriter} left them. */
final class Dictionaries implements Closeable {
  /** The doc values' own files, and then those of each postings format that they read. */
  private final List<DictionaryFiles> sources = new ArrayList<>();

  private final String metaName;

  // The fields' numbers, rising, and the dictionary of each. A field without values has none.
  private int[] numbers = {};
  private final List<@Nullable TermDictionary> dictionaries = new ArrayList<>();

  Dictionaries(SegmentReadState state) throws IOException {
    metaName = ValueFile.META.fileName(state);
    try {
      read(readMeta(state), state);
    } catch (Throwable failure) {
      IOUtils.closeWhileHandlingException(sources);
      throw failure;
    }
  }

  /** Returns what lies between header and footer, once its checksum is known to be right. */
  private ByteArrayDataInput readMeta(SegmentReadState state) throws IOException {
    byte[] body = {};
    try (ChecksumIndexInput meta = Compat.openChecksumInput(state.directory, metaName)) {
      Throwable failure = null;
      try {
        ValueFile.META.checkHeader(meta, state);
        long left = meta.length() - CodecUtil.footerLength() - meta.getFilePointer();
        body = new byte[Math.toIntExact(left)];
        meta.readBytes(body, 0, body.length);
      } catch (IOException | RuntimeException e) {
        failure = e;
      }
      // Throws the failure too, after telling a damaged file from one of a newer version.
      CodecUtil.checkFooter(meta, failure);
    }
    return new ByteArrayDataInput(body);
  }

  private void read(ByteArrayDataInput meta, SegmentReadState state) throws IOException {
    addSource(state, false).openOwn(state, meta);
    for (int left = meta.readVInt(); left > 0; left--) {
      addSource(state, true).openShared(state, meta);
    }
    while (!meta.eof()) {
      int count = dictionaries.size();
      numbers = ArrayUtil.grow(numbers, count + 1);
      numbers[count] = meta.readVInt();
      dictionaries.add(readDictionary(meta));
    }
  }

  private DictionaryFiles addSource(SegmentReadState state, boolean isShared) {
    var files = new DictionaryFiles(state, isShared);
    sources.add(files);
    return files;
  }

  private @Nullable TermDictionary readDictionary(ByteArrayDataInput meta) throws IOException {
    long size = meta.readVLong();
    if (size == 0) {
      return null;
    }
    int source = meta.readVInt();
    if (source < 0 || source >= sources.size()) {
      throw new CorruptIndexException("a field names unknown files of terms", metaName);
    }
    DictionaryFiles files = sources.get(source);
    var root = DictionaryRoot.read(meta, size, meta.length());
    return new TermDictionary(files, root, true, files.tables);
  }

  ValueTerms terms(FieldInfo field) throws CorruptIndexException {
    int place = Arrays.binarySearch(numbers, 0, dictionaries.size(), field.number);
    if (place < 0) {
      throw new CorruptIndexException("the field " + field.name + " has no dictionary", metaName);
    }
    return new ValueTerms(dictionaries.get(place));
  }

  /** Checks the postings' files too, since a merge may leave the postings out. */
  void checkIntegrity() throws IOException {
    for (DictionaryFiles files : sources) {
      files.checkIntegrity();
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(sources);
  }
}
