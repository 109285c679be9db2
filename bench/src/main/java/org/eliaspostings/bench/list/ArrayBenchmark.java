package org.eliaspostings.bench.list;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each task of {@link ArrayWork} on each set. */
public class ArrayBenchmark extends TurnsBenchmark {
  /** The path of each set's file, less its number. */
  @Param("")
  public String prefix;

  /** The number of sets. */
  @Param("1")
  public int sets;

  /** Whether to time the peers and not us. */
  @Param("false")
  public boolean peer;

  /** Writes and maps the lists. */
  @Setup
  public void open() throws IOException {
    for (int number = 0; number < sets; number++) {
      ArrayWork work = new ArrayWork(ListSet.read(Path.of(prefix + number)));
      Path file = Path.of(prefix + number + ".mapped");
      tasks.addAll(peer ? work.peers(file) : work.ours(file));
    }
  }
}
