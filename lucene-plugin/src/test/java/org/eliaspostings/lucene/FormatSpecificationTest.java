package org.eliaspostings.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.Coding;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.IdPageWriter;
import org.eliaspostings.page.RunWriter;
import org.eliaspostings.page.ValuesWriter;
import org.eliaspostings.page.ValuesWriter.Use;
import org.junit.jupiter.api.Test;

/** Holds the worked examples of docs/format.md to what the writer does. */
class FormatSpecificationTest {
  @Test
  void theRunIsAsDocumented() throws IOException {
    var out = new BitSink();
    new RunWriter(Coding.ADAPTIVE).write(out, new int[] {3, 3, 0, 11, 4, 35}, 0, 6);
    assertEquals(33, out.bitLength());
    assertEquals(documented("run"), HexFormat.of().formatHex(out.bytes(), 0, out.byteLength()));
  }

  @Test
  void thePageIsAsDocumented() throws IOException {
    var out = new BitSink();
    new IdPageWriter(Coding.ADAPTIVE).write(out, new int[] {3, 3, 0, 11, 4, 35}, 6);
    new ValuesWriter(Coding.ADAPTIVE).write(out, new int[] {0, 2, 0, 0, 1, 0}, 0, 6, Use.SCORING);
    assertEquals(documented("page"), HexFormat.of().formatHex(out.bytes(), 0, out.byteLength()));
  }

  @Test
  void theLongListIsAsDocumented() throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      write(directory, 3000, doc -> doc % 10 == 9 ? "a a a a x" : "");
      assertEquals(documented("edo"), body(directory, ".edo"));
      assertEquals(documented("epo"), body(directory, ".epo"));
    }
  }

  @Test
  void theBlockIsAsDocumented() throws IOException {
    List<String> docs = List.of("an ant", "anthem", "an ant an", "any");
    try (Directory directory = new ByteBuffersDirectory()) {
      write(directory, docs.size(), docs::get);
      assertEquals(documented("etm"), body(directory, ".etm"));
      assertEquals(documented("edm"), body(directory, ".edm"));
    }
  }

  private static void write(Directory directory, int docs, IntFunction<String> text)
      throws IOException {
    var type = new FieldType(TextField.TYPE_NOT_STORED);
    type.setOmitNorms(true);
    var config =
        new IndexWriterConfig(new StandardAnalyzer(new CharArraySet(Set.of("a"), false)))
            .setCodec(EliasCodecs.allFields())
            .setUseCompoundFile(false);
    try (var writer = new IndexWriter(directory, config)) {
      for (int doc = 0; doc < docs; doc++) {
        writer.addDocument(List.of(new Field("f", text.apply(doc), type)));
      }
    }
  }

  /** Returns what lies between a file's header and its footer. */
  private static String body(Directory directory, String extension) throws IOException {
    String name =
        Stream.of(directory.listAll()).filter(f -> f.endsWith(extension)).findAny().orElseThrow();
    try (IndexInput in = directory.openInput(name, IOContext.READONCE)) {
      int start = CodecUtil.readIndexHeader(in).length;
      byte[] body = new byte[(int) in.length() - start - CodecUtil.footerLength()];
      in.seek(start);
      in.readBytes(body, 0, body.length);
      return HexFormat.of().formatHex(body);
    }
  }

  private static String documented(String name) throws IOException {
    Matcher block =
        Pattern.compile("```hex " + name + "\\R([^`]+)```")
            .matcher(Files.readString(Path.of("../docs/format.md")));
    assertTrue(block.find(), name);
    return block.group(1).replaceAll("#.*|\\s", "");
  }
}
