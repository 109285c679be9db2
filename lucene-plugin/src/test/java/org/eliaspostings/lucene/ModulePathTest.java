package org.eliaspostings.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.spi.ToolProvider;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.FSDirectory;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.support.ChildJvm;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A reader needs only the jars, on the module path too. */
class ModulePathTest {
  private static final String DESCRIPTOR = "module reader { requires org.apache.lucene.core; }";
  private static final String PROGRAM =
      """
      package reader;

      import java.nio.file.Path;
      import org.apache.lucene.codecs.PostingsFormat;
      import org.apache.lucene.index.DirectoryReader;
      import org.apache.lucene.search.IndexSearcher;
      import org.apache.lucene.search.PhraseQuery;
      import org.apache.lucene.store.FSDirectory;

      public class Main {
        public static void main(String[] arguments) throws Exception {
          var reader = DirectoryReader.open(FSDirectory.open(Path.of(arguments[0])));
          int hits = new IndexSearcher(reader).count(new PhraseQuery("text", "two", "words"));
          Class<?> format = PostingsFormat.forName("Elias104").getClass();
          Object decoder = format.getMethod("decoder").invoke(null);
          System.out.println(hits + " hits, " + format.getModule() + ", " + decoder);
        }
      }
      """;

  @TempDir static Path folder;
  private static String modulePath;

  @BeforeAll
  static void writeIndexAndProgram() throws Exception {
    try (var directory = FSDirectory.open(folder.resolve("index"));
        var writer =
            new IndexWriter(directory, new IndexWriterConfig().setCodec(EliasCodecs.allFields()))) {
      for (int doc = 0; doc < 900; doc++) {
        String text = doc % 3 == 0 ? "two words" : "words two";
        writer.addDocument(List.of(new TextField("text", text, Field.Store.NO)));
      }
    }
    Path classes = folder.resolve("classes");
    List<String> modules = new ArrayList<>();
    for (Class<?> member :
        List.of(IndexWriter.class, EliasCodecs.class, Coding.class, IntList.class)) {
      modules.add(
          Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    String libraries = String.join(File.pathSeparator, modules);
    String[] javac = {
      "-p",
      libraries,
      "-d",
      classes.toString(),
      Files.writeString(folder.resolve("module-info.java"), DESCRIPTOR).toString(),
      Files.writeString(folder.resolve("Main.java"), PROGRAM).toString()
    };
    assertEquals(
        0, ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, javac));
    modulePath = libraries + File.pathSeparator + classes;
  }

  @ParameterizedTest
  @CsvSource({"java.base,,scalar", "jdk.incubator.vector,vector-256,vector-256"})
  void readsAnIndex(String addedModule, @Nullable String asked, String decoder) throws Exception {
    String output =
        ChildJvm.run(
            folder,
            "--add-modules=" + addedModule,
            "-Dorg.eliaspostings.decoder=" + Objects.toString(asked, ""),
            "--module-path=" + modulePath,
            "--module=reader/reader.Main",
            folder.resolve("index").toString());
    assertTrue(output.contains("300 hits, module org.eliaspostings.lucene, " + decoder), output);
  }
}
