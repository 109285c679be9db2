package org.eliaspostings.cli.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.store.Directory;
import org.eliaspostings.cli.collection.Ciff;
import org.eliaspostings.cli.collection.CiffFile;
import org.eliaspostings.cli.io.Terminal;

/** An input is a CIFF file. */
final class CiffTarget extends CollectionTarget {
  private final Path file;

  CiffTarget(Path folder) {
    file = folder.resolve("input.ciff");
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    CiffFile whole =
        new CiffFile(2, 3, 3)
            .list("alpha", 0, 2, 2, 1)
            .list("beta", 1, 300)
            .document(0, "first", 2)
            .document(1, "second", 300)
            .document(2, "", 1);
    CiffFile partial = new CiffFile(1, 0, 200).list("gamma", 150, 1, 9, 4);
    return List.of(whole.bytes(), partial.bytes(), FuzzTarget.gzip(whole.bytes()));
  }

  @Override
  void index(byte[] input, Directory directory, Codec codec, Terminal terminal) throws IOException {
    Ciff.index(Files.write(file, input), directory, codec, terminal);
  }
}
