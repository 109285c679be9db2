package org.eliaspostings.cli.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The methods that Jazzer looks for. {@code scripts/fuzz} starts it. */
public final class JazzerEntry {
  private static FuzzTarget target;

  private JazzerEntry() {}

  /** Chooses the target, and puts its seeds into the corpus under the working folder. */
  public static void fuzzerInitialize(String[] name) throws IOException {
    target =
        FuzzTarget.named(name[0], Files.createDirectories(Path.of("scratch").toAbsolutePath()));
    List<byte[]> seeds = target.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of("corpus", "seed-" + i), seeds.get(i));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    target.accepts(input);
  }
}
