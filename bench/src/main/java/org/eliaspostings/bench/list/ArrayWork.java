package org.eliaspostings.bench.list;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.eliaspostings.list.PostingList;
import org.eliaspostings.list.PostingListArray;
import org.eliaspostings.list.PostingListArrayWriter;
import org.roaringbitmap.buffer.ImmutableRoaringBitmap;

/** Reads a set of very many lists. Each task returns a sum of IDs, the same on both sides. */
final class ArrayWork {
  static final List<String> LABELS =
      List.of("get and read a list of 1 to 16 IDs, ns", "read every list in order, ns a list");
  static final List<String> PEERS = List.of("RoaringBitmap, mapped", "JavaFastPFOR");

  private static final int MAX_TINY_IDS = 16;
  private static final int GETS = 50_000;

  private final ListSet set;

  /** The numbers of random tiny lists. */
  private final int[] picks;

  ArrayWork(ListSet set) {
    this.set = set;
    int[] tiny =
        IntStream.range(0, set.lists().size())
            .filter(i -> set.lists().get(i).length > 0 && set.lists().get(i).length <= MAX_TINY_IDS)
            .toArray();
    picks =
        tiny.length == 0
            ? tiny
            : new Random(1).ints(GETS, 0, tiny.length).map(i -> tiny[i]).toArray();
  }

  /** Returns how many lists one run of a task reads. */
  int units(int task) {
    return task == 0 ? picks.length : set.lists().size();
  }

  /** Writes our array to a file, and returns the tasks on its mapping. */
  List<LongSupplier> ours(Path file) throws IOException {
    try (PostingListArrayWriter writer = PostingListArray.writer(file)) {
      for (int[] ids : set.lists()) {
        writer.add(PostingList.of(ids));
      }
      writer.finish();
    }
    PostingListArray array = PostingListArray.map(file);
    return List.of(() -> get(array), () -> readAll(array));
  }

  private long get(PostingListArray array) {
    long sum = 0;
    for (int list : picks) {
      for (var ids = array.get(list).iterator(); ids.hasNext(); ) {
        sum += ids.nextInt();
      }
    }
    return sum;
  }

  private static long readAll(PostingListArray array) {
    long sum = 0;
    for (PostingList list : array) {
      sum += ListWork.middleAndLast(list.toArray());
    }
    return sum;
  }

  /** The same for the peers. Their offsets, and all of JavaFastPFOR's lists, are on the heap. */
  List<LongSupplier> peers(Path file) throws IOException {
    int[] offsets = new int[set.lists().size()];
    Files.deleteIfExists(file);
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (int list = 0; list < offsets.length; list++) {
        offsets[list] = out.size();
        PeerLists.bitmapOf(set.lists().get(list)).serialize(out);
      }
    }
    FastPforLists packed = new FastPforLists(set);
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer bitmaps = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      return List.of(() -> get(bitmaps, offsets), () -> readAll(packed));
    }
  }

  private long get(ByteBuffer bitmaps, int[] offsets) {
    long sum = 0;
    for (int list : picks) {
      var ids = new ImmutableRoaringBitmap(bitmaps.position(offsets[list])).getIntIterator();
      while (ids.hasNext()) {
        sum += ids.next();
      }
    }
    return sum;
  }

  private long readAll(FastPforLists packed) {
    long sum = 0;
    for (int list = 0, count = set.lists().size(); list < count; list++) {
      sum += ListWork.middleAndLast(packed.decode(list));
    }
    return sum;
  }
}
