package org.eliaspostings.bench.query;

import java.io.IOException;
import java.util.List;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;

/** Every query class beside Lucene104, under one JVM setting. */
public record QuerySuite(String name, Jvm jvm) implements Suite {
  @Override
  public List<String> classes() {
    return QueryLoad.classNames();
  }

  @Override
  public void run(Session session) throws IOException {
    QueryLoad.compare(session, QueryLoad.all(session), jvm);
  }
}
