package org.eliaspostings.lucene.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No class or member of a released API disappears or changes. */
class ReleasedApiTest {
  private static final String SAMPLE =
      """
      package org.eliaspostings.sample;
      public abstract class Sample implements Cloneable {
        public static final int LIMIT = 256;
        public Sample(String... names) {}
        public java.util.List<String> names(int count) { return null; }
        public static void open() throws java.io.IOException {}
        protected abstract void step();
        public String toString() { return ""; }
      }
      """;

  @TempDir Path folder;

  @Test
  void everyReleasesListingStillHolds() throws Exception {
    Set<String> today = ExportedApi.facts(ApiFacts::trueOf);
    try (Stream<Path> files = Files.list(ExportedApi.LISTINGS)) {
      List<Path> listings = files.toList();
      assertFalse(listings.isEmpty());
      for (Path listing : listings) {
        List<String> promised = Files.readAllLines(listing);
        assertTrue(promised.size() > 100, listing + " is cut short");
        assertEquals("", broken(promised, today), "no longer true of " + listing.getFileName());
      }
    }
  }

  /** Each row edits the sample, and gives a part of the line that is then broken. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "names(int count) | others(int count) | names(int)",
        "int count | long count | names(int)",
        "List<String> | List<Object> | List<java.lang.String> names",
        "public java.util | java.util | names(int)",
        "public java.util | public final java.util | names(int) can be overridden",
        "public static void | public void | static void open",
        "throws java.io.IOException | throws Exception | open() throws",
        "256 | 128 | LIMIT = 256",
        "String... | String[] | new(java.lang.String...)",
        "implements Cloneable | '' | is a java.lang.Cloneable",
        "step(); | step(); public abstract void more(); | can be extended",
        "public abstract class | abstract class | public class"
      })
  void reportsABreak(String before, String after, String expected) throws Exception {
    String broken = brokenByEdit(before, after);
    assertTrue(broken.contains(expected), broken);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "step(); | step(); public void more() {}",
        "Cloneable | Cloneable, java.io.Serializable",
        "public String toString() { return \"\"; } | ''"
      })
  void allowsACompatibleChange(String before, String after) throws Exception {
    assertEquals("", brokenByEdit(before, after));
  }

  private String brokenByEdit(String before, String after) throws Exception {
    assertTrue(SAMPLE.contains(before), before);
    return broken(
        compile(SAMPLE, ApiFacts::promisedBy),
        compile(SAMPLE.replace(before, after), ApiFacts::trueOf));
  }

  private static String broken(Collection<String> promised, Set<String> today) {
    return String.join("\n", promised.stream().filter(fact -> !today.contains(fact)).toList());
  }

  private Set<String> compile(String source, Function<Class<?>, Set<String>> describe)
      throws IOException, ClassNotFoundException {
    Path classes = Files.createTempDirectory(folder, "classes");
    String file = Files.writeString(classes.resolve("Sample.java"), source).toString();
    String out = classes.toString();
    assertEquals(
        0,
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(System.out, System.err, "-proc:none", "-cp", out, "-d", out, file));
    try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      return describe.apply(loader.loadClass("org.eliaspostings.sample.Sample"));
    }
  }
}
