package org.eliaspostings.bench.list;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.floats.Float2FloatOpenHashMap;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.eliaspostings.list.PostingList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the library page's way to use the whole of fastutil on the module path. */
class FullFastutilTest {
  private static final Pattern BRIDGE = Pattern.compile("module it\\.unimi\\S+ \\{[^}]*}");
  private static final String DESCRIPTOR =
      "module user { requires org.eliaspostings.codec; requires it.unimi.dsi.fastutil; }";
  private static final String PROGRAM =
      """
      package user;

      import it.unimi.dsi.fastutil.floats.Float2FloatOpenHashMap;
      import it.unimi.dsi.fastutil.ints.IntArrayList;
      import org.eliaspostings.list.PostingList;
      import org.eliaspostings.list.PostingListArray;

      public class Main {
        public static void main(String[] arguments) {
          PostingList list = PostingList.copyOf(IntArrayList.of(3, 7));
          int first = PostingListArray.builder().add(list).build().get(0).iterator().nextInt();
          System.out.println(first + " from " + Float2FloatOpenHashMap.class.getModule());
        }
      }
      """;

  @TempDir Path folder;
  private final List<String> modulePath = new ArrayList<>();

  @Test
  void standsInForFastutilCore() throws Exception {
    Matcher bridge = BRIDGE.matcher(Files.readString(Path.of("..", "docs", "library.md")));
    assertTrue(bridge.find());
    for (Class<?> member : List.of(PostingList.class, Float2FloatOpenHashMap.class)) {
      modulePath.add(
          Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    compile("bridge", bridge.group());
    compile("user", DESCRIPTOR, Files.writeString(folder.resolve("Main.java"), PROGRAM).toString());

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process user =
        new ProcessBuilder(java, "-p", joinedPath(), "-m", "user/user.Main")
            .redirectErrorStream(true)
            .start();
    List<String> printed = user.inputReader().lines().toList();
    assertEquals(0, user.waitFor(), printed.toString());
    assertEquals("3 from module it.unimi.dsi.fastutil", printed.getLast());
  }

  private String joinedPath() {
    return String.join(File.pathSeparator, modulePath);
  }

  private void compile(String name, String descriptor, String... sources) throws Exception {
    Path classes = Files.createDirectory(folder.resolve(name));
    Path info = Files.writeString(folder.resolve("module-info.java"), descriptor);
    List<String> javac =
        new ArrayList<>(List.of("-proc:none", "-p", joinedPath(), "-d", classes.toString()));
    javac.add(info.toString());
    javac.addAll(List.of(sources));
    ToolProvider compiler = ToolProvider.findFirst("javac").orElseThrow();
    assertEquals(0, compiler.run(System.out, System.err, javac.toArray(String[]::new)));
    modulePath.add(classes.toString());
  }
}
