package org.eliaspostings.lucene.docvalues;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.lucene.compat.Compat;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.lucene.store.FileSource;
import org.eliaspostings.lucene.terms.TermDictionary;
import org.eliaspostings.lucene.terms.TokenTables;
import org.eliaspostings.page.bits.CorruptPageException;

/** The blocks and the index of some dictionaries: the doc values' own, or a postings format's. */
final class DictionaryFiles implements FileSource, Closeable {
  /** The two files, in the order in which the meta file describes them. */
  static final List<FileKind> KINDS = List.of(FileKind.TERMS, FileKind.INDEX);

  final TokenTables tables = TokenTables.shared();
  final boolean isShared;

  private final Map<FileKind, IndexInput> inputs = new EnumMap<>(FileKind.class);
  private final String metaName;

  DictionaryFiles(SegmentReadState state, boolean isShared) {
    this.isShared = isShared;
    metaName = ValueFile.META.fileName(state);
  }

  /** Opens the doc values' own files, whose lengths come next in the meta file. */
  void openOwn(SegmentReadState state, DataInput meta) throws IOException {
    for (FileKind kind : KINDS) {
      long length = meta.readVLong();
      if (length != 0) {
        ValueFile file = ValueFile.like(kind);
        IndexInput in = open(kind, file.fileName(state), state);
        file.checkHeader(in, state);
        if (in.length() != length) {
          throw new CorruptIndexException("it should have " + length + " bytes", in);
        }
        CodecUtil.retrieveChecksum(in);
      }
    }
  }

  /** Opens the postings' files that the meta file names next, and refuses any others. */
  void openShared(SegmentReadState state, DataInput meta) throws IOException {
    var postings = new SegmentReadState(state, meta.readString());
    for (FileKind kind : KINDS) {
      long length = meta.readVLong();
      if (length != 0) {
        long checksum = Integer.toUnsignedLong(meta.readInt());
        String name = kind.fileName(state.segmentInfo, postings.segmentSuffix);
        IndexInput in;
        try {
          in = open(kind, name, state);
        } catch (FileNotFoundException | NoSuchFileException e) {
          throw new CorruptIndexException(lost(name, "is missing"), metaName, e);
        }
        if (in.length() != length || CodecUtil.retrieveChecksum(in) != checksum) {
          throw new CorruptIndexException(
              lost(name, "is not the file that they were written beside"), metaName);
        }
        in.seek(0);
        kind.checkHeader(in, postings, TermDictionary.ORDINALS_VERSION, FileKind.VERSION);
      }
    }
  }

  private static String lost(String file, String fault) {
    return "doc values read their terms from the postings' "
        + file
        + ", which "
        + fault
        + "; postings cannot be rewritten without these doc values";
  }

  private IndexInput open(FileKind kind, String name, SegmentReadState state) throws IOException {
    IndexInput in =
        state.directory.openInput(
            name,
            kind == FileKind.INDEX
                ? Compat.indexContext(state.context)
                : Compat.dataContext(state.context));
    inputs.put(kind, in);
    return in;
  }

  @Override
  public IndexInput cloneOf(FileKind kind) throws CorruptIndexException {
    IndexInput in = inputs.get(kind);
    if (in == null) {
      throw new CorruptIndexException("a pointer leads into a missing file of " + kind, metaName);
    }
    return in.clone();
  }

  @Override
  public CorruptIndexException corrupt(CorruptPageException cause) {
    return new CorruptIndexException(cause.getMessage(), "the terms of " + metaName, cause);
  }

  void checkIntegrity() throws IOException {
    for (IndexInput in : inputs.values()) {
      CodecUtil.checksumEntireFile(in);
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(inputs.values());
  }
}
