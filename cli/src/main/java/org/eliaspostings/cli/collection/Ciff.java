package org.eliaspostings.cli.collection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.store.Directory;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;

/** The Common Index File Format, plain or compressed. */
public final class Ciff {
  /** The tags of the header's first two fields: version, and num_postings_lists. */
  private static final byte VERSION_TAG = 0x08;

  private static final byte LIST_COUNT_TAG = 0x10;

  private Ciff() {}

  /** Whether the file is named like CIFF, or starts like it. */
  public static boolean matches(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    String name = path.toString().toLowerCase(Locale.ROOT);
    if (InputFile.plainName(name).endsWith(".ciff")) {
      return true;
    }
    try (InputFile file = InputFile.open(path)) {
      byte[] head = file.peek(6);
      int start = 0;
      while (start < head.length && head[start] < 0) {
        start++;
      }
      // head[start] ends the header's length.
      return start + 3 < head.length
          && head[start + 1] == VERSION_TAG
          && head[start + 2] == 1
          && head[start + 3] == LIST_COUNT_TAG;
    }
  }

  /**
   * Writes the file into an empty directory as an index of one segment, with the fields of {@link
   * CollectionIndex}. The directory also holds temporary files meanwhile.
   */
  public static Coverage index(Path path, Directory directory, Codec codec, Terminal terminal)
      throws IOException {
    List<Coverage> coverage = new ArrayList<>();
    CollectionSegment.Reader reader =
        collection -> {
          try (InputFile file = InputFile.open(path);
              Progress progress = terminal.progress("Reading CIFF", file.size())) {
            CiffParser parser = new CiffParser(file, collection, progress);
            parser.parse();
            coverage.add(parser.coverage());
          }
        };
    CollectionSegment.index(path, reader, /* hasFreqs= */ true, directory, codec, terminal);
    return coverage.getFirst();
  }
}
