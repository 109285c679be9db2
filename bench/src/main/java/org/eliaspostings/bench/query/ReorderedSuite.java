package org.eliaspostings.bench.query;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.misc.index.BPIndexReorderer;
import org.apache.lucene.store.Directory;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.ScratchDirectory;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.mix.Mix;
import org.eliaspostings.bench.mix.Task;
import org.eliaspostings.bench.mix.TaskFile;

/** Size and query time of both formats, before and after like documents are moved together. */
public final class ReorderedSuite implements Suite {
  /** As in the elias command. Lucene's own limit suits only millions of documents. */
  private static final int DOCUMENTS_PER_RAREST_TERM = 2048;

  @Override
  public String name() {
    return "reordered";
  }

  @Override
  public void run(Session session) throws IOException {
    Workspace workspace = session.workspace();
    List<String> all = List.of(".*");
    Mix before = new Mix(session, QueryLoad.tasks(workspace), all, QueryLoad.BRIEF);
    Mix after = new Mix(session, tasks(workspace), all, QueryLoad.BRIEF);
    List<Measurement> times =
        before.means(
            List.of(
                before.trial(Format.LUCENE),
                before.trial(Format.ADAPTIVE),
                after.trial(Format.LUCENE),
                after.trial(Format.ADAPTIVE)));
    Table table =
        new Table(
            "index", "bytes", "size ratio", "time ratio", "size, same order", "time, same order");
    double[] bytes = new double[times.size()];
    for (int i = 0; i < times.size(); i++) {
      Format format = Format.COMPARED.get(i % 2);
      boolean reordered = i >= 2;
      try (OpenIndex index =
          OpenIndex.of(reordered ? index(workspace, format) : workspace.index(format))) {
        bytes[i] = (double) index.postingsBytes();
      }
      int peer = i - i % 2;
      table.row(
          format.label() + (reordered ? ", reordered" : ""),
          bytes[i],
          Table.sizeRatio(bytes[i] / bytes[0]),
          times.get(i).over(times.getFirst()),
          Table.sizeRatio(bytes[i] / bytes[peer]),
          times.get(i).over(times.get(peer)));
    }
    session.print(
        "Reordered documents",
        "By Lucene's recursive graph bisection. Ratios are over the first row, and then over"
            + " Lucene's format in the same order. A time is the geometric mean of the query classes. "
            + after.note(Jvm.VECTOR),
        table);
  }

  /** Returns the same queries, with the answers of the reordered index. */
  static TaskFile tasks(Workspace workspace) {
    return new TaskFile(
        "queries-reordered",
        QueryLoad.classNames(),
        QueryWorkload.class,
        format -> List.of(index(workspace, format)),
        indexes -> {
          Map<String, List<List<String>>> queries = new HashMap<>();
          TaskFile.read(QueryLoad.tasks(workspace).in(workspace))
              .forEach(
                  (kind, tasks) -> queries.put(kind, tasks.stream().map(Task::arguments).toList()));
          return queries;
        });
  }

  private static Path index(Workspace workspace, Format format) throws IOException {
    return workspace.index(
        "reordered",
        workspace.corpus().fingerprint(),
        format,
        writer -> {
          Path folder = workspace.index(Format.LUCENE);
          try (OpenIndex original = OpenIndex.of(folder);
              Directory scratch = new ScratchDirectory(folder)) {
            System.err.println("Reordering");
            BPIndexReorderer reorderer = new BPIndexReorderer();
            reorderer.setRAMBudgetMB(Runtime.getRuntime().maxMemory() / 2e6);
            reorderer.setMinDocFreq(
                Math.clamp(
                    original.reader().maxDoc() / DOCUMENTS_PER_RAREST_TERM,
                    2,
                    BPIndexReorderer.DEFAULT_MIN_DOC_FREQ));
            writer.addIndexes(reorderer.reorder(original.segments()[0], scratch, null));
          }
        });
  }
}
