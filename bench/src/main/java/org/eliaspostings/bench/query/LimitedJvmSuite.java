package org.eliaspostings.bench.query;

import java.io.IOException;
import java.util.List;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.mix.Mix;

/** Shows which decoder starts, and at what cost, where the Vector API would be emulated. */
public final class LimitedJvmSuite implements Suite {
  @Override
  public String name() {
    return "limited";
  }

  @Override
  public void run(Session session) throws IOException {
    Mix load = QueryLoad.few(session);
    for (Jvm jvm : List.of(Jvm.NO_C2, Jvm.NO_AVX)) {
      if (jvm.isAvailable()) {
        QueryLoad.compare(session, load, jvm);
      }
    }
  }
}
