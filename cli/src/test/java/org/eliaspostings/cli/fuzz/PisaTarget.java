package org.eliaspostings.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.store.Directory;
import org.eliaspostings.cli.collection.Pisa;
import org.eliaspostings.cli.io.Terminal;

/** An input is a .docs file and perhaps its .freqs and .sizes, with a separator between them. */
final class PisaTarget extends CollectionTarget {
  private static final List<String> FILES = List.of("input.docs", "input.freqs", "input.sizes");
  private static final String SEPARATOR = "NEXT";

  private final Path folder;

  PisaTarget(Path folder) {
    this.folder = folder;
  }

  @Override
  public List<byte[]> seeds() {
    String docs = numbers(1, 4, 2, 0, 2, 0, 1, 2);
    String withFreqs = docs + SEPARATOR + numbers(2, 3, 1, 0, 1, 9);
    String withSizes = withFreqs + SEPARATOR + numbers(4, 3, 6, 10, 0);
    return Stream.of(docs, withFreqs, withSizes).map(text -> text.getBytes(ISO_8859_1)).toList();
  }

  private static String numbers(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(values);
    return new String(bytes.array(), ISO_8859_1);
  }

  @Override
  void index(byte[] input, Directory directory, Codec codec, Terminal terminal) throws IOException {
    String[] parts = new String(input, ISO_8859_1).split(SEPARATOR, FILES.size());
    for (int i = 0; i < FILES.size(); i++) {
      Path file = folder.resolve(FILES.get(i));
      Files.deleteIfExists(file);
      if (i < parts.length) {
        Files.writeString(file, parts[i], ISO_8859_1);
      }
    }
    Pisa.index(folder.resolve(FILES.getFirst()), directory, codec, terminal);
  }
}
