package org.eliaspostings.bench.query;

import java.io.IOException;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;

/** Every query class beside Lucene104, under one JVM setting. */
public record QuerySuite(String name, Jvm jvm) implements Suite {
  @Override
  public void run(Session session) throws IOException {
    QueryLoad.all(session).compare(jvm);
  }
}
