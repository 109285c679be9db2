package org.eliaspostings.cli.ids;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class IdTextTest {
  private final List<String> notes = new ArrayList<>();

  private List<Integer> read(String text, String column, boolean anyOrder) throws IOException {
    List<Integer> ids = new ArrayList<>();
    try (InputFile file = InputFile.of("ids.txt", new ByteArrayInputStream(text.getBytes(UTF_8)))) {
      new IdText(column, anyOrder).read(file, ids::add, notes::add);
    }
    return ids;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3\n12\n1000\n100000\n",
        "3,12,1000,100000",
        "3; 12\t1000 100000;\r\n",
        "3,12\n1000,100000\n",
        "\n,,\n3,,\r\r12,,\r1000,,\r\"\",\"\"\r100000,,\r\u001a",
        "[3,12,1000,100000]",
        "[\n  3,\n  \"12\",\n  1000.0,\n  1e5\n]\n",
        "['3', '12', '1000', '100000']",
        "sep=;\nExport of May 5, 2024;;\n\nid;;\n3;;\n12;;\n1000;;\n100000;;\n",
        "sep=|\n3|12|1000|100000",
        "\"Doc\nID\"\n\"3\"\n\" 12 \"\n=\"1000\"\n'100000\n",
        "My ids\n3 12 1000 100000",
        "Documents that match the first query\n3 12 1000 100000",
        "Documents that have matched\n3,12,1000,100000",
        "Documents that have matched\n3,12,1000\n100000",
        ",id\n,3\n,12\n,1000\n,100000",
        "+3\n12.0\n0001000\n1.000000000000000000e+05",
        "\ufeff３\u00a0\n\u200b12\n\ufeff1000\n100000"
      })
  void readsAListHoweverItIsSaved(String text) throws IOException {
    assertEquals(List.of(3, 12, 1000, 100000), read(text, null, false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n\n", " ,;\n", "[]", "[\n]\n", "id\n", "sep=,\nDocID,\n"})
  void readsAnEmptyList(String text) throws IOException {
    assertEquals(List.of(), read(text, null, false));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,100,200,300",
        "1, 100\n200, 300",
        "[1,100,\n200,300]",
        "001,100\n200,300",
        "1 100 200 300"
      })
  void readsGroupsOfThreeDigitsThatAreNoThousands(String text) throws IOException {
    assertEquals(List.of(1, 100, 200, 300), read(text, null, false));
  }

  static Stream<Arguments> tables() {
    return Stream.of(
        arguments("id,name\n3,a\n12,b\n", "id"),
        arguments("Ids by id\n\nname; ID \n\"a;\nb\";3\nc, d;12;\ne;\n;;\n", "id"),
        arguments("sep=:\nname:id\nx:3\ny:12", "id"),
        arguments("name\tdoc id\nAl Smith\t3\nBo\t\"12.0\"\n", "doc id"),
        arguments("  n   id\n  9    3\n  8   12\n", "id"),
        arguments("Title\nname,id\nAl Smith,3\nBo Jones,12\n", "2"),
        arguments("3,000\n12,000\n", "1"),
        arguments("id\n3\n12\n", "id"),
        arguments("a,b\n3,12\n", "all"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void readsAColumn(String text, String column) throws IOException {
    assertEquals(List.of(3, 12), read(text, column, false));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("1,000\n2,000\n", null, "line 1: '1,000' is ambiguous: thousands"),
        arguments("id\n999\n1,200\n1,300\n", null, "line 3: '1,200' is ambiguous"),
        arguments("100,200\n300,400\n", null, "line 1: '100,200' is ambiguous"),
        arguments("1,050", null, "line 1: '1,050' is ambiguous"),
        arguments("1,200; 2,400", null, "line 1: '1,200' is ambiguous"),
        arguments("5\n1\u00a0200\n", null, "line 2: '1 200' is ambiguous"),
        arguments("\"1,000\"\n", null, "line 1: '1,000' is ambiguous"),
        arguments("1.000\n2.000\n", null, "line 1: '1.000' is ambiguous"),
        arguments("2.5\n3\n", null, "line 1: '2.5' is not a whole number"),
        arguments("1\n1.23457E+09\n", null, "line 2: '1.23457E+09' may have been rounded"),
        arguments("1\r\n\r\nfour\r\n5", null, "line 3: 'four' is not a number"),
        arguments("abc,1\n2\n", null, "line 1: 'abc' is not a number"),
        arguments("ids 1 2 3\n4\n", null, "line 1: 'ids' is not a number"),
        arguments("1O\n20\n", null, "line 1: '1O' is not a number"),
        arguments("#N/A\n20\n", null, "line 1: '#N/A' is not a number"),
        arguments("hello world\n", null, "line 1: 'hello world' is not a number"),
        arguments("-1\n2\n", null, "line 1: '-1' is negative"),
        arguments("1\n2147483647", null, "line 2: '2147483647' is too large"),
        arguments("1\n18446744073709551621", null, "is too large"),
        arguments("1\n" + "9".repeat(500), null, "longer than the limit of 100"),
        arguments("1\n\"2\n3\n", null, "line 2: the quote in '\"2' is not closed"),
        arguments("[1, 2", null, "no closing ']'"),
        arguments("[[1], [2]]", null, "line 1: unexpected '['"),
        arguments("[1]\n2", null, "line 2: '2' follows the end"),
        arguments("[null,\n2]", null, "line 1: 'null' is not a number"),
        arguments("{\"ids\": [1]}", null, "line 1: a JSON object"),
        arguments("id,freq\n1,5\n7,9\n", null, "line 2: there are several columns"),
        arguments("id freq\n1 5\n", null, "line 2: there are several columns"),
        arguments("doc id freq\n1\t5\n7\t9\n", null, "line 2: there are several columns"),
        arguments("id,name\n1,al\n", null, "from 'id, name' with --column"),
        arguments("1,50\n2,\n3,70\n", null, "line 1: several columns, or one unsorted list?"),
        arguments("id,name\n1,al\n", "doc", "no column is named 'doc' in 'id, name'"),
        arguments("id,id\n1,2\n", "id", "several columns are named 'id'"),
        arguments("1,2\n3,4\n", "3", "column 3 has no IDs"),
        arguments("1,2\n", "0", "numbered from 1"),
        arguments("n,id\n\"a\nb\",1\nc,x\n", "id", "line 4: 'x' is not a number"),
        arguments("n,id\na,1\nb\n", "id", "line 3: the row ends before column 'id'"),
        arguments("id,n\n1,000,a\n", "id", "line 2: the row has 3 cells"),
        arguments("id,n\n1,a\n2,\"b\n3,c\n", "id", "line 3: a quoted cell is not closed"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesTheFileTheLineAndTheCauseWithOrWithoutSorting(
      String text, String column, String cause) {
    for (boolean anyOrder : new boolean[] {false, true}) {
      String message =
          assertThrows(InputException.class, () -> read(text, column, anyOrder)).getMessage();
      assertTrue(message.startsWith("ids.txt: line ") && message.contains(cause), message);
    }
  }

  @ParameterizedTest
  @CsvSource({"4, line 3: 4 follows 5", "5, line 3: 5 is a duplicate"})
  void suggestsSorting(int last, String cause) throws IOException {
    String text = "0\n5\n" + last;
    String message = assertThrows(InputException.class, () -> read(text, null, false)).getMessage();
    assertTrue(message.contains(cause) && message.contains("--sort"), message);
    assertEquals(List.of(0, 5, last), read(text, null, true));
  }

  @Test
  void tellsOfASkippedHeadingOnlyIfItHasDigits() throws IOException {
    assertEquals(List.of(2147483646), read("Run 7\nid\n2147483646", null, false));
    assertEquals(List.of("ids.txt: line 1: skipped as a heading: 'Run 7'"), notes);
  }

  @Test
  void stopsAtTheRowLimitAfterAStrayQuote() {
    String text = "id,n\n1,a\n2,\"b\n" + "3,c\n".repeat(InputFile.MAX_LINE_LENGTH / 3);
    String message = assertThrows(InputException.class, () -> read(text, "id", false)).getMessage();
    assertTrue(message.contains("line 3: a quoted cell is not closed within the limit"), message);
  }

  @Test
  void readsOneLineThatIsLongerThanTheLineLimit() throws IOException {
    List<Integer> ids = IntStream.range(0, 1_500_000).boxed().toList();
    String line = ids.stream().map(String::valueOf).collect(Collectors.joining(","));
    assertTrue(line.length() > InputFile.MAX_LINE_LENGTH);
    assertTrue(ids.equals(read(line, null, false)));
  }
}
