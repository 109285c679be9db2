package org.eliaspostings.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.eliaspostings.cli.ids.IdText;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.list.PostingList;

/** An input is a text file of IDs. It is read as a list, and with each form of --column. */
final class IdsTarget implements FuzzTarget {
  private static final List<IdText> OPTIONS =
      List.of(
          new IdText(null, false),
          new IdText(null, true),
          new IdText("all", false),
          new IdText("2", true),
          new IdText("id", false));

  @Override
  public List<byte[]> seeds() throws IOException {
    return List.of(
        "1\n5\n2147483646\n".getBytes(UTF_8),
        "[3, 4, 12.0, \"70\"]".getBytes(UTF_8),
        "\uFEFF1, 2; 3\t4 5,\r\n\r\n".getBytes(UTF_8),
        "sep=;\rname;id\r\"a;b\";7\rc;1e3\r".getBytes(UTF_8),
        "Données\nid\n8\n9\n".getBytes(ISO_8859_1),
        "id\r\n10\r\n20\r\n".getBytes(UTF_16),
        FuzzTarget.gzip("6 7 8".getBytes(UTF_8)));
  }

  @Override
  public boolean accepts(byte[] input) throws IOException {
    boolean accepted = false;
    for (IdText options : OPTIONS) {
      accepted |= accepts(input, options);
    }
    return accepted;
  }

  private static boolean accepts(byte[] input, IdText options) throws IOException {
    var ids = new IntArrayList();
    try (InputFile file = InputFile.of("input", new ByteArrayInputStream(input))) {
      options.read(file, ids::add, IdsTarget::assertNamesTheFile);
    } catch (InputException refusal) {
      assertNamesTheFile(refusal.getMessage());
      return false;
    }
    for (int i = 0; i < ids.size(); i++) {
      int least = i == 0 || options.anyOrder() ? 0 : ids.getInt(i - 1) + 1;
      assertTrue(least <= ids.getInt(i) && ids.getInt(i) <= PostingList.MAX_ID);
    }
    return true;
  }

  private static void assertNamesTheFile(String message) {
    assertTrue(message.startsWith("input: "), message);
  }
}
