package org.eliaspostings.cli.list;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.eliaspostings.Coding;
import org.eliaspostings.cli.ids.IdText;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.list.PostingList;
import org.eliaspostings.list.PostingListBuilder;

/** Compresses ID text as it is read. Only IDs that need sorting are held uncompressed. */
record TextEncoder(IdText text, Coding coding, Terminal terminal) {
  PostingList encode(Path file) throws IOException {
    PostingListBuilder list = PostingList.builder(coding);
    if (text.anyOrder()) {
      IntArrayList ids = new IntArrayList();
      read(file, ids::add);
      addDistinct(ids.elements(), ids.size(), list);
    } else {
      read(file, list::add);
    }
    return list.build();
  }

  private void read(Path file, IntConsumer ids) throws IOException {
    try (InputFile in = InputFile.open(file, terminal);
        Progress progress = terminal.progress("Reading", in.size())) {
      text.read(in, ids.andThen(id -> progress.stepTo(in.position())), terminal::warn);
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
}
