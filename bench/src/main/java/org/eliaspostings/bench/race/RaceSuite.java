package org.eliaspostings.bench.race;

import java.io.IOException;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;

/** A suite that is one race. */
public interface RaceSuite extends Suite {
  /** Returns the race, with its indexes written and its tasks drawn. */
  Race race(Session session) throws IOException;

  /** Prints the result through {@link Session#print}. */
  void print(Session session, Standings standings) throws IOException;

  @Override
  default void prepare(Session session) throws IOException {
    race(session);
  }

  @Override
  default void run(Session session) throws IOException {
    print(session, race(session).run());
  }
}
