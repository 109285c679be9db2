package org.eliaspostings.cli.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.StoredFieldsFormat;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.codecs.StoredFieldsWriter;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.lucene.EliasCodecs;

/** A collection is either refused by name, or becomes an index that CheckIndex passes. */
abstract class CollectionTarget implements FuzzTarget {
  private static final Codec CODEC = new SmallCodec(EliasCodecs.allFields());

  abstract void index(byte[] input, Directory directory, Codec codec, Terminal terminal)
      throws IOException;

  @Override
  public boolean accepts(byte[] input) throws IOException {
    var nowhere = OutputStream.nullOutputStream();
    var terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false);
    var directory = new ByteBuffersDirectory();
    try {
      index(input, directory, CODEC, terminal);
    } catch (InputException refusal) {
      assertTrue(refusal.getMessage().contains("input."), "no file is named: " + refusal);
      return false;
    } catch (TooLarge parsed) {
      return true;
    }
    try (var checker = new CheckIndex(directory)) {
      checker.setThreadCount(1);
      checker.setFailFast(true);
      checker.setLevel(CheckIndex.Level.MIN_LEVEL_FOR_INTEGRITY_CHECKS);
      assertTrue(checker.checkIndex().clean);
    }
    return true;
  }

  private static final class TooLarge extends IOException {
    private static final long serialVersionUID = 1;
  }

  /** A few sound bytes can ask for millions of empty documents. This stops once they are parsed. */
  private static final class SmallCodec extends FilterCodec {
    private static final int MAX_DOCS = 5000;

    SmallCodec(Codec codec) {
      super(codec.getName(), codec);
    }

    @Override
    public StoredFieldsFormat storedFieldsFormat() {
      return new StoredFieldsFormat() {
        @Override
        public StoredFieldsReader fieldsReader(
            Directory directory, SegmentInfo segment, FieldInfos fields, IOContext context)
            throws IOException {
          return delegate.storedFieldsFormat().fieldsReader(directory, segment, fields, context);
        }

        @Override
        public StoredFieldsWriter fieldsWriter(
            Directory directory, SegmentInfo segment, IOContext context) throws IOException {
          if (segment.maxDoc() > MAX_DOCS) {
            throw new TooLarge();
          }
          return delegate.storedFieldsFormat().fieldsWriter(directory, segment, context);
        }
      };
    }
  }
}
