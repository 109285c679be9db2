package org.eliaspostings.bench.race;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One side's round of a race, for JMH's profilers to watch. Its time is not used. */
@State(Scope.Benchmark)
public class ProfiledRound {
  static final String SEPARATOR = "\t";

  /** The side's label, for the progress report. */
  @Param("")
  public String side;

  /** The arguments of a {@link Course}. */
  @Param("")
  public String course;

  /** The classes to run. */
  @Param("")
  public String classes;

  private Course opened;

  /** Opens the indexes and reads the tasks. */
  @Setup
  public void open() throws IOException {
    opened = new Course(List.of(course.split(SEPARATOR)));
  }

  /** Runs each task of each class. */
  @Benchmark
  public void round() throws IOException {
    for (String kind : classes.split(SEPARATOR, -1)) {
      opened.pass(kind, 0);
    }
  }

  /** Closes the indexes. */
  @TearDown
  public void close() throws IOException {
    opened.close();
  }
}
