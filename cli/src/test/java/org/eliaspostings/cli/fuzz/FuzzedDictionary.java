package org.eliaspostings.cli.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.lucene.Elias104PostingsFormat;
import org.eliaspostings.lucene.EliasCodecs;

/** A segment whose dictionary can be overwritten, between its files' headers and footers. */
final class FuzzedDictionary {
  static final String FIELD = "text";

  private static final int SOME = 6;

  private record File(String name, byte[] sound, int start, int length) {}

  private final Directory directory = new ByteBuffersDirectory();
  private final List<File> files = new ArrayList<>();
  private final List<BytesRef> someTerms = new ArrayList<>();
  private final SegmentReadState state;

  FuzzedDictionary(IndexOptions options, List<String> documents) throws IOException {
    var type = new FieldType();
    type.setIndexOptions(options);
    var config =
        new IndexWriterConfig().setCodec(EliasCodecs.allFields()).setUseCompoundFile(false);
    try (var writer = new IndexWriter(directory, config)) {
      for (String document : documents) {
        writer.addDocument(List.of(new Field(FIELD, document, type)));
      }
    }
    try (var reader = DirectoryReader.open(directory)) {
      var segment = (SegmentReader) reader.leaves().getFirst().reader();
      state =
          new SegmentReadState(
              directory,
              segment.getSegmentInfo().info,
              segment.getFieldInfos(),
              IOContext.DEFAULT,
              Elias104PostingsFormat.NAME + "_0");
      Terms field = segment.terms(FIELD);
      TermsEnum terms = field.iterator();
      for (int place = 0; terms.next() != null; place++) {
        if (place % (field.size() / SOME) == 1) {
          someTerms.add(BytesRef.deepCopyOf(terms.term()));
        }
      }
    }
    for (String name : directory.listAll()) {
      if (name.endsWith(".etm") || name.endsWith(".eti")) {
        files.add(read(name));
      }
    }
  }

  private File read(String name) throws IOException {
    try (IndexInput in = directory.openInput(name, IOContext.READONCE)) {
      byte[] bytes = new byte[(int) in.length()];
      in.readBytes(bytes, 0, bytes.length);
      int start = CodecUtil.readIndexHeader(in).length;
      return new File(name, bytes, start, bytes.length - start - CodecUtil.footerLength());
    }
  }

  List<BytesRef> someTerms() {
    return someTerms;
  }

  byte[] soundBytes() {
    var bytes = new ByteArrayOutputStream();
    files.forEach(file -> bytes.write(file.sound, file.start, file.length));
    return bytes.toByteArray();
  }

  /** Puts the input in place of as many of the sound bytes, and opens the segment. */
  FieldsProducer openWith(ByteBuffer input) throws IOException {
    for (File file : files) {
      byte[] bytes = file.sound.clone();
      input.get(bytes, file.start, Math.min(file.length, input.remaining()));
      directory.deleteFile(file.name);
      try (IndexOutput out = directory.createOutput(file.name, IOContext.DEFAULT)) {
        out.writeBytes(bytes, bytes.length);
      }
    }
    return new Elias104PostingsFormat().fieldsProducer(state);
  }
}
