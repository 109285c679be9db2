package org.eliaspostings.cli.list;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import org.eliaspostings.Coding;
import org.eliaspostings.cli.ids.IdText;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Notes;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.list.PostingList;
import org.eliaspostings.list.PostingListBuilder;

/** Compresses ID text as it is read. Only IDs that need sorting are held uncompressed. */
record TextEncoder(IdText text, Coding coding, Terminal terminal) {
  PostingList encode(InputFile in) throws IOException {
    PostingListBuilder list = PostingList.builder(coding);
    Notes notes = new Notes();
    boolean hasFreqs = text.freqColumn() != null;
    if (!text.anyOrder()) {
      read(in, hasFreqs ? list::add : (id, freq) -> list.add(id), notes);
    } else if (hasFreqs) {
      LongArrayList pairs = new LongArrayList();
      read(in, (id, freq) -> pairs.add((long) id << 32 | freq), notes);
      addSummed(pairs.elements(), pairs.size(), list, in.name());
    } else {
      IntArrayList ids = new IntArrayList();
      read(in, (id, freq) -> ids.add(id), notes);
      addDistinct(ids.elements(), ids.size(), list);
    }
    notes.sayTo(terminal::warn);
    return list.build();
  }

  private void read(InputFile in, IdText.Postings postings, Notes notes) throws IOException {
    try (Progress progress = terminal.progress("Reading", in.size())) {
      text.readPostings(
          in,
          (id, freq) -> {
            postings.add(id, freq);
            progress.stepTo(in.position());
          },
          notes);
    }
  }

  private static void addDistinct(int[] ids, int count, PostingListBuilder list) {
    Arrays.sort(ids, 0, count);
    for (int i = 0; i < count; i++) {
      if (i == 0 || ids[i] != ids[i - 1]) {
        list.add(ids[i]);
      }
    }
  }

  /** Each pair has an ID in its high half and a freq in its low half. */
  private static void addSummed(long[] pairs, int count, PostingListBuilder list, String file) {
    Arrays.sort(pairs, 0, count);
    for (int i = 0; i < count; ) {
      int id = (int) (pairs[i] >>> 32);
      long freq = 0;
      for (; i < count && pairs[i] >>> 32 == id; i++) {
        freq += (int) pairs[i];
      }
      if (freq > Integer.MAX_VALUE) {
        throw new InputException(
            "%s: the freqs of ID %s add up to %s, above the limit of %s"
                .formatted(file, id, freq, Integer.MAX_VALUE));
      }
      list.add(id, (int) freq);
    }
  }
}
