package org.eliaspostings.bench.terms;

import java.io.IOException;
import java.util.List;
import org.eliaspostings.bench.data.Keys;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.mix.Mix;
import org.eliaspostings.bench.mix.TaskFile;

/** Every class of work on the dictionaries of the corpus, of UUIDs and of URLs. */
public final class TermsSuite implements Suite {
  private static final List<String> DICTIONARIES = List.of("text", "uuids", "urls");
  private static final List<TermsClass> CLASSES = List.of(TermsClass.values());
  private static final Timing TIMING = new Timing(18_000, 5, 40);

  @Override
  public String name() {
    return "terms";
  }

  @Override
  public List<String> classes() {
    return TermsDrawer.labels(DICTIONARIES, CLASSES);
  }

  static TaskFile tasks(Workspace workspace, int keys) {
    return TermsDrawer.tasks(
        "terms",
        DICTIONARIES,
        CLASSES,
        format ->
            List.of(
                workspace.index(format),
                Keys.UUIDS.index(workspace, keys, format),
                Keys.URLS.index(workspace, keys, format)));
  }

  @Override
  public void run(Session session) throws IOException {
    Mix mix = new Mix(session, tasks(session.workspace(), Keys.USUAL_COUNT), List.of(".*"), TIMING);
    session.print(
        "Terms",
        "The corpus's words, and "
            + Table.count(Keys.USUAL_COUNT)
            + " made-up keys of each kind. "
            + mix.note(Jvm.VECTOR),
        Mix.table(mix.rows(trial -> trial)));
  }
}
