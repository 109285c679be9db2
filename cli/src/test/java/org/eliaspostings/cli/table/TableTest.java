package org.eliaspostings.cli.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Notes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class TableTest {
  private final Notes notes = new Notes();

  private Table open(String text, String column, String... options) throws IOException {
    TableOptions parsed = CommandLine.populateCommand(new TableOptions(), options);
    return new Table(
        new BufferedReader(new StringReader(text)),
        new Table.Request("t", List.of(column), parsed, false),
        notes);
  }

  private List<List<String>> rows(String text, String column, String... options)
      throws IOException {
    Table table = open(text, column, options);
    List<List<String>> rows = new ArrayList<>();
    for (Row row = table.next(); row != null; row = table.next()) {
      rows.add(row.cells());
    }
    return rows;
  }

  static Stream<Arguments> tables() {
    return Stream.of(
        arguments("1\ta, b\n2\tc, d\n3\t2\n", "2", "[[1, a, b], [2, c, d], [3, 2]]", ""),
        arguments("7,a;b\n8,c;d\n", "2", "[[7, a;b], [8, c;d]]", "took ',' as the delimiter"),
        arguments("7;2,5\n8;3,5\n", "2", "[[7, 2,5], [8, 3,5]]", "took ';' as the delimiter"),
        arguments("nr,words\n7,a\n8,b\n", "2", "[[7, a], [8, b]]", "'nr,words' as the header"),
        arguments("red,a\nblue,b\n", "2", "[[red, a], [blue, b]]", "'red,a' as data"),
        arguments(
            "x,one long row of text\n8,b\n", "2", "[[x, one long row of text], [8, b]]", "as data"),
        arguments("d7,a\nd8,b\n", "2", "[[d7, a], [d8, b]]", ""),
        arguments("d7,\nd8,b\n", "2", "[[d7, ], [d8, b]]", ""),
        arguments("Birds,\nid,text\n7,a\n", "2", "[[7, a]]", "'id,text' as the header"),
        arguments(",0,1\n0,5,6\n1,7,8\n", "2", "[[0, 5, 6], [1, 7, 8]]", "',0,1' as the header"),
        arguments("0,1\n5,a\n6,b\n", "1", "[[5, a], [6, b]]", "'0,1' as the header"),
        arguments("0,1\n0,2\n", "2", "[[0, 1], [0, 2]]", "'0,1' as data"),
        arguments("who,2023\nal,a\n", "2023", "[[al, a]]", "'who,2023' as the header"),
        arguments("Text\n\nid,text\n7,a\n", "text", "[[7, a]]", ""),
        arguments("id,text\n7,a\nid,text\n8,b\n", "text", "[[7, a], [8, b]]", "line 3: skipped"),
        arguments("| id | text |\n|--:|:-|\n| 7 | a \\| b, c |\n", "2", "[[7, a | b, c]]", ""),
        arguments(" id | t\n----+---\n    | a\n  8 | b\n(2 rows)\n", "t", "[[, a], [8, b]]", ""),
        arguments("7\t\"a\n8\tb\n9\tc\"\n", "2", "[[7, \"a], [8, b], [9, c\"]]", "as text"),
        arguments("7\t\"a\n8\t\"b\" c\n", "2", "[[7, \"a], [8, \"b\" c]]", ""),
        arguments("7\ta\tb\n8\t\"c\td\"\n", "2", "[[7, a, b], [8, \"c, d\"]]", ""),
        arguments(
            "7\ta\tb\n8\tc\t\"d\n9\te\"\tf\n",
            "2",
            "[[7, a, b], [8, c, \"d], [9, e\", f]]",
            "as text"),
        arguments("7\t\"a\nb\"\n8\t\"c\td\"\n", "2", "[[7, a\nb], [8, c\td]]", "on to line 2"),
        arguments("7\t\"a \"\"b\"\"\nc\td\"\n", "2", "[[7, a \"b\"\nc\td]]", "on to line 2"),
        arguments("7,\"Al\" Bo\n8,c\n", "2", "[[7, Al Bo], [8, c]]", ""));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void findsTheRowsAndTellsOfItsGuesses(String text, String column, String rows, String note)
      throws IOException {
    assertEquals(rows, rows(text, column).toString());
    List<String> said = new ArrayList<>();
    notes.sayTo(said::add);
    assertTrue(note.isEmpty() ? said.isEmpty() : said.toString().contains(note), said.toString());
  }

  @Test
  void obeysTheOptions() throws IOException {
    assertEquals("[[8, b]]", rows("7,a\n8,b\n", "2", "--header").toString());
    assertEquals("[[id, text], [8, b]]", rows("id,text\n8,b\n", "2", "--no-header").toString());
    assertEquals("[[7,a, b]]", rows("7,a:b\n", "2", "--delimiter", ":").toString());
    assertEquals("[[7, a\n8\tb]]", rows("7\t\"a\n8\tb\"\n", "2", "--quotes").toString());
    assertEquals("[[7, \"a], [8, b\"]]", rows("7,\"a\n8,b\"\n", "2", "--no-quotes").toString());
  }

  @Test
  void takesNoCellAmidDataForAHeader() throws IOException {
    assertNull(open("7\tsome words\n8\ttext\n9\tmore\n", "text").header());
  }

  @Test
  void neverLetsAnUnclosedQuoteOfCsvJoinRows() {
    String text = "id,t\n7,\"a\n8,b\n9,\"c\"\n";
    String message = assertThrows(InputException.class, () -> rows(text, "t")).getMessage();
    assertTrue(message.startsWith("t: line 2: a quoted cell is not closed"), message);
  }

  @Test
  void readsRandomTsvWithQuotesAsTextAndAsASpreadsheetWritesThem() throws IOException {
    Random random = new Random(5);
    CSVFormat spreadsheet = CSVFormat.DEFAULT.builder().setDelimiter('\t').get();
    for (int trial = 0; trial < 300; trial++) {
      StringBuilder plain = new StringBuilder();
      StringBuilder quoted = new StringBuilder();
      List<List<String>> expected = new ArrayList<>();
      for (int row = 0; row < 8; row++) {
        plain.append(
            row + "\t" + pick(random, "\"a", "a\"", "a", "\"a\" b", "\"", "a \"b") + "\tz\n");
        String cell = pick(random, "\"a", "a\nb", "a\tb", "a \"b\"\n\nc", "a");
        expected.add(List.of("" + row, cell, "z"));
        quoted.append(spreadsheet.format(row, cell, "z")).append('\n');
      }
      assertEquals(expected, rows(quoted.toString(), "2"));
      assertEquals(
          plain.toString().lines().map(line -> List.of(line.split("\t"))).toList(),
          rows(plain.toString(), "2"));
    }
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
