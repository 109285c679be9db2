package org.eliaspostings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.eliaspostings.codes.BitWriter;
import org.eliaspostings.codes.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a page's Java blocks as one program. The comment after a println is what it must print. */
class DocExamplesTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```java\\R(.*?)```");
  private static final Pattern PRINTED = Pattern.compile("println\\(.*; +// (.*)");
  private static final Pattern CODEWORD = Pattern.compile("`([^`]+)` of (-?\\d+) is `([01]+)`");
  private static final String PROGRAM =
      "%s public class Example { public static void run(java.io.PrintStream printed)"
          + " throws Exception {%n%s%n}}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"library.md", "codes.md", "format.md"})
  void examplesPrintWhatThePageSays(String page) throws Exception {
    String code =
        BLOCK
            .matcher(Files.readString(Path.of("..", "docs", page)))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    List<String> expected = PRINTED.matcher(code).results().map(line -> line.group(1)).toList();
    assertFalse(expected.isEmpty());
    compile(code);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      loader
          .loadClass("Example")
          .getMethod("run", PrintStream.class)
          .invoke(null, new PrintStream(printed, true, UTF_8));
    }
    assertEquals(expected, printed.toString(UTF_8).lines().toList());
  }

  @Test
  void catalogueShowsRealCodewords() throws Exception {
    String page = Files.readString(Path.of("..", "docs", "codes.md"));
    List<MatchResult> examples = CODEWORD.matcher(page).results().toList();
    assertFalse(examples.isEmpty());
    for (MatchResult example : examples) {
      BitWriter out = new BitWriter();
      Codes.forName(example.group(1)).write(out, Long.parseLong(example.group(2)));
      assertEquals(example.group(3), out.toString(), example.group());
    }
    Codes.catalogue().keySet().forEach(form -> assertTrue(page.contains("`" + form + "`"), form));
  }

  private void compile(String code) throws Exception {
    Map<Boolean, String> byImport =
        code.replace("System.out", "printed")
            .lines()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    Path source = folder.resolve("Example.java");
    Files.writeString(source, PROGRAM.formatted(byImport.get(true), byImport.get(false)));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] args = {"-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()};
    PrintStream log = new PrintStream(errors, true, UTF_8);
    int status = ToolProvider.findFirst("javac").orElseThrow().run(log, log, args);
    assertEquals(0, status, errors.toString(UTF_8));
  }
}
