package org.eliaspostings.bench.list;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each kind of {@link ListWork} on each set. */
public class ListBenchmark extends TurnsBenchmark {
  /** The path of each set's file, less its number. */
  @Param("")
  public String prefix;

  /** The number of sets. */
  @Param("1")
  public int sets;

  /** Whether to time the peers and not us. */
  @Param("false")
  public boolean peer;

  /** Compresses the lists. */
  @Setup
  public void open() throws IOException {
    for (int number = 0; number < sets; number++) {
      ListSet set = ListSet.read(Path.of(prefix + number));
      CompressedLists lists = peer ? new PeerLists(set) : new EliasLists(set);
      for (ListWork.Kind kind : ListWork.Kind.values()) {
        ListWork work = new ListWork(kind, set);
        tasks.add(() -> work.run(lists));
      }
    }
  }
}
