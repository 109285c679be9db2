package org.eliaspostings.cli.ids;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eliaspostings.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkedHeaderTest {
  private static Run encode(String text) {
    return Run.withInput(
        text.getBytes(UTF_8), "encode", "-", "-o", "-", "--column=id", "--freq-column=tf");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# id tf len\n5 2 70\n9 4 80\n",
        "#id tf len\n5 2 70\n9 4 80\n",
        "% id tf\n5 2\n9 4\n",
        "// id tf len\n5 2 70\n9 4 80\n",
        "#Fields: id tf len\n5 2 70\n9 4 80\n",
        "# columns: id tf len\n5 2 70\n9 4 80\n",
        "# id,tf,len\n5,2,70\n9,4,80\n",
        "#\tid\ttf\tlen\n5\t2\t70\n9\t4\t80\n",
        "# id tf\n1 5 2\n2 9 4\n",
        "# id tf len\n# -- -- ---\n5 2 70\n# id tf len\n9 4 80\n",
        "#,id,tf\n1,5,2\n2,9,4\n",
        "# each id and its tf\nid tf a b c d\n5 2 1 1 1 1\n9 4 1 1 1 1\n",
        "id,tf\n5,2\r9,4\n\n"
      })
  void storesTheColumnsThatAreNamed(String text) {
    Run encoded = encode(text);
    assertEquals(0, encoded.status(), encoded.err());
    assertEquals("5\t2\n9\t4\n", Run.withInput(encoded.bytes(), "decode", "-", "--freqs").out());
  }

  @Test
  void refusesRowsThatAreWiderThanAMarkedHeader() {
    encode("# id tf name\n5 2 grey heron\n9 4 barn owl\n").assertRefused("line 2", "4 cells");
  }

  @Test
  void showsTheFirstRowUnderAHeaderThatIsWider() {
    String err = encode("doc id tf len\n5 2 70\n9 4 80\n").err();
    assertTrue(err.contains("read line 2 as id = '2', tf = '70'"), err);
  }
}
