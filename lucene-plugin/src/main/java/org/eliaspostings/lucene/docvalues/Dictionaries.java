package org.eliaspostings.lucene.docvalues;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  // A server holds millions of small fields, so they stay as the meta file has them.
  private byte[] meta = {};
  private int[] numbers = {};
  private int[] offsets = {};
  private int count;

  /** Those of the large fields, by number, since each keeps its own token tables. */
  private final Map<Integer, TermDictionary> kept = new HashMap<>();

  Dictionaries(SegmentReadState state) throws IOException {
    metaName = ValueFile.META.fileName(state);
    try {
      meta = readMeta(state);
      read(new ByteArrayDataInput(meta), state);
    } catch (Throwable failure) {
      IOUtils.closeWhileHandlingException(sources);
      throw failure;
    }
  }

  /** Returns what lies between header and footer, once its checksum is known to be right. */
  private byte[] readMeta(SegmentReadState state) throws IOException {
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
    return body;
  }

  private void read(ByteArrayDataInput meta, SegmentReadState state) throws IOException {
    addSource(state, false).openOwn(state, meta);
    for (int left = meta.readVInt(); left > 0; left--) {
      addSource(state, true).openShared(state, meta);
    }
    while (!meta.eof()) {
      numbers = ArrayUtil.grow(numbers, count + 1);
      offsets = ArrayUtil.grow(offsets, count + 1);
      numbers[count] = meta.readVInt();
      offsets[count] = meta.getPosition();
      TermDictionary dictionary = readDictionary(meta);
      if (dictionary != null && dictionary.hasOwnTables()) {
        kept.put(numbers[count], dictionary);
      }
      count++;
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

  ValueTerms terms(FieldInfo field) throws IOException {
    int place = Arrays.binarySearch(numbers, 0, count, field.number);
    if (place < 0) {
      throw new CorruptIndexException("the field " + field.name + " has no dictionary", metaName);
    }
    TermDictionary dictionary = kept.get(field.number);
    if (dictionary != null) {
      return new ValueTerms(dictionary);
    }
    var in = new ByteArrayDataInput(meta);
    in.setPosition(offsets[place]);
    return new ValueTerms(readDictionary(in));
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
