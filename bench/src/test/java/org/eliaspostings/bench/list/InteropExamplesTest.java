package org.eliaspostings.bench.list;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the library page's examples that need RoaringBitmap and Lucene, which codec lacks. */
class InteropExamplesTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```java interop\\R(.*?)```");

  @Test
  void printWhatThePageSays(@TempDir Path folder) throws Exception {
    StringBuilder imports = new StringBuilder();
    StringBuilder body = new StringBuilder();
    BLOCK
        .matcher(Files.readString(Path.of("..", "docs", "library.md")))
        .results()
        .flatMap(block -> block.group(1).lines())
        .forEach(line -> (line.startsWith("import ") ? imports : body).append(line).append('\n'));
    assertTrue(body.indexOf("RoaringBitmap") >= 0 && body.indexOf("DocIdSetIterator") >= 0);
    String program =
        "%s class Example { public static void main(String[] a) throws Exception {%s}}";
    Path source =
        Files.writeString(folder.resolve("Example.java"), program.formatted(imports, body));

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Path errors = folder.resolve("errors");
    Process example =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
            .redirectError(errors.toFile())
            .start();
    List<String> printed = example.inputReader().lines().toList();
    assertEquals(0, example.waitFor(), Files.readString(errors));
    assertEquals(
        body.toString()
            .lines()
            .filter(line -> line.startsWith("System.out.println"))
            .map(line -> line.substring(line.indexOf("// ") + 3))
            .toList(),
        printed);
  }
}
