package org.eliaspostings.cli.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriterConfig;
import org.eliaspostings.cli.Run;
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

  @TempDir Path folder;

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
  void aFolderWithoutJarsIsRefused() {
    Run.elias("compare", "--lib", folder).assertRefused("--lib", "holds none");
    Run.elias("compare", "--lib", folder.resolve("absent")).assertRefused("--lib", "no such file");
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
