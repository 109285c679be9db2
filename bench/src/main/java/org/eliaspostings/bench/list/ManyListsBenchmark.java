package org.eliaspostings.bench.list;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each task of {@link ManyListsWork} on some lists, and then each on ten times as many. */
public class ManyListsBenchmark extends TurnsBenchmark {
  /** The smaller number of lists. */
  @Param("1000")
  public int lists;

  /** Draws the lists. */
  @Setup
  public void open() {
    tasks.addAll(ManyListsWork.tasks(lists));
    tasks.addAll(ManyListsWork.tasks(10 * lists));
  }
}
