package org.eliaspostings.bench.terms;

import java.io.IOException;
import java.util.List;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.harness.Probe;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;

/** The heap that dictionaries need: open, and in a merge. */
public final class TermsMemorySuite implements Suite {
  private static final String SMALL_FIELDS = "small-fields";
  private static final String LONG_KEYS = "long-keys";
  private static final int MERGE_HEAP_MB = 48;
  private static final int MERGED_KEYS = 3_000_000;

  @Override
  public String name() {
    return "terms-memory";
  }

  @Override
  public List<String> classes() {
    return List.of(SMALL_FIELDS, LONG_KEYS);
  }

  @Override
  public void run(Session session) throws IOException {
    List<String> chosen = session.settings().choose(classes(), List.of(".*"));
    if (chosen.contains(SMALL_FIELDS)) {
      weighSmallFields(session);
    }
    if (chosen.contains(LONG_KEYS)) {
      mergeLongKeys(session);
    }
  }

  private static void weighSmallFields(Session session) throws IOException {
    Probe peer = weigh(session, Format.LUCENE);
    Probe ours = weigh(session, Format.ADAPTIVE);
    Table table =
        new Table("state", Format.LUCENE.label() + " kB", Format.ADAPTIVE.label() + " kB", "ratio");
    for (String state : List.of(SmallFields.OPENED, SmallFields.SEARCHED)) {
      table.row(
          state,
          peer.number(state) / 1e3,
          ours.number(state) / 1e3,
          ours.number(state) / peer.number(state));
    }
    session.print(
        "An open segment of " + Table.count(SmallFields.FIELDS) + " small fields",
        "The live heap of the whole segment, whose fields have from 1 to "
            + SmallFields.DOCS
            + " keys.",
        table);
  }

  private static Probe weigh(Session session, Format format) throws IOException {
    return session.probe(
        List.of(), SmallFields.class, SmallFields.index(session.workspace(), format));
  }

  private static void mergeLongKeys(Session session) throws IOException {
    System.err.println("Indexing and merging long keys");
    Probe merge =
        session.probe(
            List.of("-Xms" + MERGE_HEAP_MB + "m", "-Xmx" + MERGE_HEAP_MB + "m"),
            LongKeys.class,
            session.workspace().file(LONG_KEYS),
            MERGED_KEYS);
    session.print(
        "Long keys in a " + MERGE_HEAP_MB + " MB heap",
        "Random keys of "
            + LongKeys.KEY_BYTES
            + " letters and digits, flushed and then merged at once.",
        new Table("format", "keys read back", "segments", "merge s")
            .row(
                Format.ADAPTIVE.label(),
                merge.number(LongKeys.KEYS),
                merge.text(LongKeys.SEGMENTS),
                merge.number(LongKeys.NANOS) / 1e9));
  }
}
