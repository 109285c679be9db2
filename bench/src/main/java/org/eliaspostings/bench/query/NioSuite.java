package org.eliaspostings.bench.query;

import java.io.IOException;
import java.util.List;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.mix.Mix;

/** Every query class on files that are read, not mapped. */
public final class NioSuite implements Suite {
  @Override
  public String name() {
    return "queries-nio";
  }

  @Override
  public void run(Session session) throws IOException {
    Mix mix =
        new Mix(session, QueryLoad.tasks(session.workspace()), List.of(".*"), QueryLoad.BRIEF);
    session.print(
        "Queries on NIOFSDirectory",
        mix.note(Jvm.VECTOR),
        Mix.table(mix.rows(trial -> trial.with("mapped", false))));
  }
}
