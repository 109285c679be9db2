package org.eliaspostings.bench.list;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.harness.Trial;
import org.eliaspostings.list.PostingList;

/**
 * The size and speed of {@code PostingList}.
 *
 * @param sources zips or folders of lists; if there are none, lists are drawn from the corpus. The
 *     corpus's densest lists come after them in any case
 */
public record ListSuite(List<Path> sources) implements Suite {
  private static final String FAST_PFOR = "JavaFastPFOR";
  private static final String ROARING = "RoaringBitmap";
  private static final String BITS = "bits an ID";
  private static final int KINDS = ListWork.Kind.values().length;
  private static final int ROUNDS = 3;
  private static final int MILLION = 1_000_000;

  @Override
  public String name() {
    return "lists";
  }

  @Override
  public void prepare(Session session) throws IOException {
    session.workspace().index(Format.LUCENE);
  }

  @Override
  public void run(Session session) throws IOException {
    List<ListSet> sets = load(session);
    List<String> names = names();
    Path prefix = session.workspace().file("lists-");
    for (int number = 0; number < sets.size(); number++) {
      sets.get(number).write(Path.of(prefix.toString() + number));
    }
    Trial trial =
        Trial.of(ListBenchmark.class, "work").with("prefix", prefix).with("sets", sets.size());
    int tasks = sets.size() * KINDS;
    List<Measurement> both =
        session.measureSettled(
            new Timing(8000, ROUNDS * tasks, 35),
            List.of(trial.with("peer", true), trial.with("peer", false)));

    Table table = new Table("lists", "measure", "peer", "peer's", "ours", "ratio", "by fork");
    int task = 0;
    for (int number = 0; number < sets.size(); number++) {
      ListSet set = sets.get(number);
      String name = names.get(number);
      PeerLists peerLists = new PeerLists(set);
      EliasLists ourLists = new EliasLists(set);
      addSize(table, name, BITS, set, FAST_PFOR, peerLists.fastPforBytes(), ourLists.bytes());
      addSize(table, name, BITS, set, ROARING, peerLists.roaringBytes(), ourLists.bytes());
      long roaringHeap = HeapUse.of(set, PeerLists::bitmapOf);
      addSize(
          table,
          name,
          "heap, as built, " + BITS,
          set,
          ROARING,
          roaringHeap,
          HeapUse.of(set, PostingList::of));
      addSize(
          table,
          name,
          "heap, all searched, " + BITS,
          set,
          ROARING,
          roaringHeap,
          HeapUse.of(set, EliasLists::searched));
      for (ListWork.Kind kind : ListWork.Kind.values()) {
        ListWork work = new ListWork(kind, set);
        if (work.run(peerLists) != work.run(ourLists)) {
          throw new IllegalStateException("the answers differ on " + name + ": " + kind);
        }
        Measurement peer = both.get(0).turn(task, tasks);
        Measurement ours = both.get(1).turn(task, tasks);
        table.row(
            name,
            kind.label,
            kind.isBesideFastPfor() ? FAST_PFOR : ROARING,
            peer.nanos() / work.units(),
            ours.nanos() / work.units(),
            ours.over(peer),
            ours.rangeOver(peer));
        task++;
      }
    }
    session.print(
        "Posting lists",
        "Each list is paired with the next. Decoder: " + session.decoder(Jvm.VECTOR) + ".",
        table);
    session.print("Other shapes of list", "Bytes of each serial form.", shapes());
  }

  /** Shapes on which the sizes compare very differently. */
  private static Table shapes() {
    Random random = new Random(1);
    Table table = new Table("list", ROARING, "ours", "ratio");
    for (int size : new int[] {1, 10, 100, 1000}) {
      int[] ids = random.ints(0, MILLION).distinct().limit(size).sorted().toArray();
      addShape(table, Table.count(size) + " of a million IDs, at random", ids);
    }
    IntStream half = IntStream.range(0, MILLION).filter(id -> random.nextBoolean());
    addShape(table, "half of a million IDs, at random", half.toArray());
    addShape(table, "a million IDs in a row", IntStream.range(0, MILLION).toArray());
    return table;
  }

  private static void addShape(Table table, String name, int[] ids) {
    int peer = PeerLists.bitmapOf(ids).serializedSizeInBytes();
    int ours = PostingList.of(ids).serializedSize();
    table.row(name, Table.count(peer), Table.count(ours), (double) ours / peer);
  }

  private List<ListSet> load(Session session) throws IOException {
    List<ListSet> sets = new ArrayList<>();
    for (Path source : sources) {
      sets.add(ListSet.parse(source));
    }
    try (OpenIndex index = OpenIndex.of(session.workspace().index(Format.LUCENE))) {
      if (sets.isEmpty()) {
        sets.add(ListSet.draw(index));
      }
      sets.add(ListSet.densest(index));
    }
    return sets;
  }

  private List<String> names() {
    Stream<String> given =
        sources.isEmpty() ? Stream.of("corpus") : sources.stream().map(ListSuite::label);
    return Stream.concat(given, Stream.of("corpus, densest")).toList();
  }

  private static String label(Path source) {
    return String.valueOf(source.getFileName()).replaceFirst("\\.zip$", "");
  }

  private static void addSize(
      Table table,
      String name,
      String measure,
      ListSet set,
      String peer,
      long peerBytes,
      long ourBytes) {
    double toBits = (double) Byte.SIZE / set.idCount();
    table.row(
        name,
        measure,
        peer,
        peerBytes * toBits,
        ourBytes * toBits,
        (double) ourBytes / peerBytes,
        "");
  }
}
