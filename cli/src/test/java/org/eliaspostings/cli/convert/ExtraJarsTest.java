package org.eliaspostings.cli.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.SegmentInfoFormat;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.index.SourceIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtraJarsTest {
  private static final String SERVICE = "META-INF/services/" + Codec.class.getName();
  private static final String CODEC =
      """
      import org.apache.lucene.codecs.FilterCodec;
      import org.apache.lucene.codecs.lucene104.Lucene104Codec;
      public class Borrowed extends FilterCodec {
        public Borrowed() { super(new Helper().name, new Lucene104Codec()); }
      }
      class Helper { String name = "Borrowed"; }
      """;

  /** Like k-NN's codec, it closes only in a running node, and records the codec that it wraps. */
  private static final String NODE_BOUND =
      """
      import java.io.IOException;
      import org.apache.lucene.codecs.*;
      import org.apache.lucene.codecs.lucene104.Lucene104Codec;
      import org.apache.lucene.index.*;
      public class NodeBound extends FilterCodec {
        public NodeBound() { this("NodeBound"); }
        NodeBound(String name) { super(name, new Lucene104Codec()); }
        public static class Unguarded extends NodeBound {
          public Unguarded() { super("Unguarded"); }
        }
        public NormsFormat normsFormat() {
          return new NormsFormat() {
            public NormsConsumer normsConsumer(SegmentWriteState state) { return null; }
            public NormsProducer normsProducer(SegmentReadState state) throws IOException {
              NormsProducer in = delegate.normsFormat().normsProducer(state);
              return new NormsProducer() {
                public NumericDocValues getNorms(FieldInfo f) throws IOException {
                  return in.getNorms(f);
                }
                public void checkIntegrity() {}
                public void close() { throw new ExceptionInInitializerError("no node"); }
              };
            }
          };
        }
      }
      """;

  private static final String WRAPPED = "knn_delegate_stored_fields_codec_key";

  @TempDir Path folder;

  @Test
  void aShardOfAPluginThatNeedsItsNodeGoesInAndOut() throws IOException {
    Path source = shard("NodeBound");
    Path plugin = nodeBoundJar("plugin", "NodeBound");
    assertTrue(Run.elias("compare", source, "--lib", plugin).out().contains("2 postings"));

    Path elias = folder.resolve("elias");
    Run.elias("convert", source, elias, "--to", "elias", "--lib", plugin).out();
    assertEquals("EliasLucene104", attributes(elias).get(WRAPPED));

    Path back = folder.resolve("back");
    Run.elias("convert", elias, back, "--to", "lucene", "--lib", plugin).out();
    assertEquals("Lucene104", attributes(back).get(WRAPPED));
    assertFalse(attributes(back).toString().matches("(?i).*elias.*"), attributes(back).toString());
  }

  @Test
  void aShardInACodecOfTheNodeItselfIsRefusedWithoutAGuard() throws IOException {
    Path lib = nodeBoundJar("lib", "NodeBound$Unguarded");
    Files.createFile(lib.resolve("lucene-core-10.6.0.jar"));
    Path result = folder.resolve("result");
    Run.elias("convert", shard("Unguarded"), result, "--to", "elias", "--lib", lib)
        .assertRefused("'Unguarded'", "no guard", "opensearch-shard");
    assertFalse(Files.exists(result));
  }

  @Test
  void aPluginsCodecIsLoadedWithTheNodesLibraries() throws IOException {
    Path source =
        Indexes.write(
            folder.resolve("source"),
            new IndexWriterConfig().setCodec(new FilterCodec("Borrowed", Codec.getDefault()) {}),
            writer -> writer.addDocument(List.of(new TextField("body", "a b", Field.Store.NO))));
    Javac.compile(Files.writeString(folder.resolve("Borrowed.java"), CODEC));
    Path lib = jar("lib", Map.of("Helper.class", compiled("Helper")));
    byte[] providers = "# codecs\nabsent.Unfit\nBorrowed\n".getBytes(UTF_8);
    Path plugin = jar("plugin", Map.of("Borrowed.class", compiled("Borrowed"), SERVICE, providers));
    Path result = folder.resolve("result");

    Run.elias("compare", source).assertRefused("'Borrowed'", "--lib");
    Run.elias("convert", source, result, "--to", "elias").assertRefused("'Borrowed'", "--lib");
    Run compare = Run.elias("compare", source, "--lib", plugin, "--lib", lib);
    assertTrue(compare.out().contains("2 postings"), compare.out());
    assertTrue(compare.err().strip().endsWith(": Unfit"), compare.err());
    Run.elias("convert", source, result, "--to", "elias", "--lib", lib, "--lib", plugin).out();
    assertEquals(Set.of("Elias104"), Indexes.formats(result, "body"));
    Run.elias("convert", source, folder.resolve("reordered"), "--to", "elias", "--reorder")
        .assertRefused("--reorder", "'Borrowed'");
  }

  @Test
  void aPluginGetsTheJarsOfTheModulesThatItExtends() throws IOException {
    Path source = shard("Extending");
    Javac.compile(
        Files.writeString(
            folder.resolve("Extending.java"), CODEC.replace("Borrowed", "Extending")));
    Files.createDirectory(folder.resolve("modules"));
    Files.createDirectory(folder.resolve("plugins"));
    Path module = jar("modules/grpc", Map.of("Helper.class", compiled("Helper")));
    Path plugin =
        jar(
            "plugins/knn",
            Map.of("Extending.class", compiled("Extending"), SERVICE, "Extending".getBytes(UTF_8)));
    Files.writeString(module.resolve("plugin-descriptor.properties"), "extended.plugins=");
    Files.writeString(
        plugin.resolve("plugin-descriptor.properties"),
        "extended.plugins=absent,grpc;optional=true");
    assertTrue(Run.elias("compare", source, "--lib", plugin).out().contains("2 postings"));
  }

  @Test
  void aFolderWithoutJarsIsRefused() {
    Run.elias("compare", "--lib", folder).assertRefused("--lib", "holds none");
    Run.elias("compare", "--lib", folder.resolve("absent")).assertRefused("--lib", "no such file");
  }

  private Path shard(String codecName) throws IOException {
    Codec codec =
        new FilterCodec(codecName, Codec.getDefault()) {
          @Override
          public SegmentInfoFormat segmentInfoFormat() {
            SegmentInfoFormat stock = delegate.segmentInfoFormat();
            return new SegmentInfoFormat() {
              @Override
              public SegmentInfo read(Directory in, String name, byte[] id, IOContext context)
                  throws IOException {
                return stock.read(in, name, id, context);
              }

              @Override
              public void write(Directory out, SegmentInfo segment, IOContext context)
                  throws IOException {
                segment.putAttribute(WRAPPED, "EliasLucene104");
                segment.putAttribute("elias.format_version", "3");
                stock.write(out, segment, context);
              }
            };
          }
        };
    return Indexes.write(
        folder.resolve("shard"),
        new IndexWriterConfig().setCodec(codec),
        writer -> {
          writer.addDocument(List.of(new TextField("body", "a b", Field.Store.NO)));
          writer.setLiveCommitData(Map.of("history_uuid", "h").entrySet());
        });
  }

  private Path nodeBoundJar(String name, String provider) throws IOException {
    Javac.compile(Files.writeString(folder.resolve("NodeBound.java"), NODE_BOUND));
    Map<String, byte[]> entries = new HashMap<>(Map.of(SERVICE, provider.getBytes(UTF_8)));
    for (String file : Indexes.list(folder)) {
      if (file.endsWith(".class")) {
        entries.put(file, Files.readAllBytes(folder.resolve(file)));
      }
    }
    return jar(name, entries);
  }

  private static Map<String, String> attributes(Path path) throws IOException {
    try (SourceIndex index = SourceIndex.open(path)) {
      return index.commit().info(0).info.getAttributes();
    }
  }

  private byte[] compiled(String name) throws IOException {
    return Files.readAllBytes(folder.resolve(name + ".class"));
  }

  private Path jar(String name, Map<String, byte[]> entries) throws IOException {
    Path home = Files.createDirectory(folder.resolve(name));
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(home.resolve("a.jar")))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return home;
  }
}
