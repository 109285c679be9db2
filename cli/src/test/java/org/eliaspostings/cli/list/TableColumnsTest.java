package org.eliaspostings.cli.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.io.Packing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that are not data, and the column of freqs. */
class TableColumnsTest {
  private static final String IDS = "4\n30\n500\n";
  private static final String MYSQL =
      "+-----+\n| id  |\n+-----+\n|   4 |\n|  30 |\n| 500 |\n+-----+\n3 rows in set (0.00 sec)\n";

  private static Run encode(String text, String options) {
    return Run.withInput(
        text.getBytes(UTF_8), (Object[]) ("encode - -o - " + options).strip().split(" "));
  }

  private static String decode(Run encoded, String... options) {
    assertEquals(0, encoded.status(), encoded.err());
    Object[] args = Stream.concat(Stream.of("decode", "-"), Stream.of(options)).toArray();
    return Run.withInput(encoded.bytes(), args).out();
  }

  static Stream<Arguments> tables() {
    String psql =
        " who | id\n-----+-----\n a b |   4\n c   |  30\n     | 500\n(3 rows)\n\nTime: 0.4 ms";
    String markdown = "| who | id |\n|:--|--:|\n| a b | 4 |\n| c | 30 |\n| - | 500 |\n";
    return Stream.of(
        arguments(" id\n-----\n   4\n  30\n 500\n(3 rows)\n", "", ""),
        arguments(" id\n-----\n   4\n  30\n 500\n(3 rows)\n", "--column id", ""),
        arguments("id\n4\n30\n500\n(3 rows)\n", "--column 1", "as the header"),
        arguments("ID\n---\n4\n30\n500\n\n3 rows selected.\n", "", ""),
        arguments("mysql> select id from t;\n" + MYSQL, "", ""),
        arguments(MYSQL, "--column id", ""),
        arguments(MYSQL, "--column 1", ""),
        arguments("+---+\n| 4 |\n| 30 |\n| 500 |\n+---+\n", "--column 1", ""),
        arguments("┌────┐\n│ id │\n├────┤\n│ 4 │\n│ 30 │\n│ 500 │\n└────┘\n", "", ""),
        arguments("| id |\n|---|\n| 4 |\n| 30 |\n| 500 |\n", "", ""),
        arguments(psql, "--column id", ""),
        arguments(psql, "--column 2", ""),
        arguments(markdown, "--column id", ""),
        arguments(markdown, "--column 2", ""),
        arguments("id  n\n--- --\n4   1\n30  1\n500 1\n\n(3 rows affected)\n", "--column id", ""),
        arguments("0     4\n1    30\n2   500\nName: id, dtype: int64\n", "--column 2", ""),
        arguments(",0\n0,4\n1,30\n2,500\n", "--column 2", "',0' as the header"),
        arguments(";0\n0;4\n1;30\n2;500\n", "--column 0", "';0' as the header"),
        arguments("Report,\n,0.0\n0,4\n1,30\n2,500\n", "--column 2", "as the header"),
        arguments("```csv\nn,id\na,4\nb,30\nc,500\n```\n", "--column id", ""),
        arguments("0\n4\n30\n500\n", "--header", "skipped as a heading"),
        arguments("1,4\n2,30\n3,500\n", "--column 2", ""),
        arguments("n,id\na,4\nb,30\nc,500\nTotal,534\n", "--column id", "line 5: left out"),
        arguments("n,id,x\na,4,u\nb,30,u\nc,500,u\nCount,3,\n", "--column 2", "line 5: left out"),
        arguments("id,n\n4,a\n30,b\n500,c\nTotal,\n", "--column id", "line 5: left out"),
        arguments(
            "n,id\na,4\nb,30\nEast Total,34\nc,500\nWest Total,500\nGrand Total,534",
            "--column id",
            "2 more"),
        arguments("n,id\na,4\nTotal,30\nc,500\n", "--column id", "line 3: took 'Total,30' as data"),
        arguments("n,id\na,4\nb,30\nTotal,500\n", "--column id --totals keep", ""),
        arguments("n,id,x\na,4,u\nb,30,u\nTotal Recall,500,\n", "--column id", ""),
        arguments("4\n30\n500\n534\n", "--totals drop", "left out 534"),
        arguments("4\n30\0\n500\n", "", ""));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void takesOnlyTheData(String text, String options, String note) {
    Run run = encode(text, options);
    assertEquals(IDS, decode(run));
    assertTrue(note.isEmpty() ? run.err().isEmpty() : run.err().contains(note), run.err());
  }

  @Test
  void namesARowThatMayBeATotal() {
    encode("n,id\na,4\nb,30\nTotal,77\n", "--column id").assertRefused("line 4", "--totals");
    encode("n,id\na,4\nb,30\n,34\n", "--column id").assertRefused("line 4", "--totals");
    Run unlabelled = encode(IDS + "534\n", "");
    assertEquals(IDS + "534\n", decode(unlabelled));
    assertTrue(unlabelled.err().contains("line 4: took 534"), unlabelled.err());
  }

  @Test
  void saysThatALoneZeroOnTopOfCsvMayBeAHeader(@TempDir Path folder) throws IOException {
    Run run = Run.elias("encode", Files.writeString(folder.resolve("a.csv"), "0\n4\n"), "-o", "-");
    assertEquals("0\n4\n", decode(run));
    assertTrue(run.err().contains("--header"), run.err());
  }

  @Test
  void asksForAColumnOfADrawnTable() {
    encode("| id | n |\n|--|--|\n| 4 | 9 |\n| 30 | 40 |\n", "").assertRefused("--column");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bz2", "xz", "zst", "zip", "tar.gz"})
  void readsPackedIdsAndLists(String ways) throws IOException {
    Run run = Run.withInput(Packing.pack(ways, IDS.getBytes(UTF_8)), "encode", "-", "-o", "-");
    assertEquals(IDS, Run.withInput(Packing.pack(ways, run.bytes()), "decode", "-").out());
  }

  @Test
  void keepsFreqs() {
    String pairs = "4\t2\n30\t1\n500\t2147483647\n";
    assertEquals(pairs, decode(encode(pairs, "--freq-column 2"), "--freqs"));
    assertEquals(IDS, decode(encode(pairs, "--freq-column 2")));
    assertEquals("4\t1\n", decode(encode("4", ""), "--freqs"));
    String unsorted = "tf,id\n1,30\n2.0,4\n5,30\n";
    assertEquals(
        "4\t2\n30\t6\n",
        decode(encode(unsorted, "--column id --freq-column tf --sort"), "--freqs"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "1.5", "", "x", "2147483648", "1.000"})
  void refusesABadFreq(String freq) {
    encode("4\t2\n30\t" + freq + "\n", "--freq-column 2").assertRefused("line 2", "the freq");
  }

  @Test
  void refusesFreqsThatCannotBeMeant() {
    encode("4,2147483647\n4,1\n", "--freq-column 2 --sort").assertRefused("ID 4 add up");
    encode("4,2\n", "--freq-column 1").assertRefused("same column");
    encode("id,tf\n4,2\n", "--freq-column n").assertRefused("'n'", "id, tf");
    encode("4,2\n", "--freq-column 2 --column all").assertRefused("--column");
  }
}
