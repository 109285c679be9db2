package org.eliaspostings.cli.compare.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.eliaspostings.cli.io.InputException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryFileTest {
  @AutoClose private static DirectoryReader index;
  private final List<String> notices = new ArrayList<>();

  @BeforeAll
  static void index() throws IOException {
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig())) {
      writer.addDocument(
          Stream.of("body", "title", "f1", "2")
              .map(name -> new TextField(name, "red fox", Field.Store.NO))
              .toList());
      index = DirectoryReader.open(writer);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7\tred fox\n8\towl",
        "\n7\tred fox\t\n\t\n8\towl\t\n9\t\t",
        "first\tred fox\tD1\nsecond\towl\tD2",
        "qid\tquery\n7\tred fox\n8\towl",
        "My topics\n\nQuery ID\tlang\tQuery Text\n7\ten\tred fox\n8\ten\towl",
        "red fox\t120\nowl\t7",
        "\"7\"\t\"red fox\"\n\"8\"\t\"owl\"",
        "1:red fox\n2:owl",
        "red fox\t[\"a den\"]\nowl\t['a tree', 'a barn']",
        "Topic 1\tred fox\nTopic 2\towl",
        "2024-05-01 10:00\tred fox\n2024-05-01 11:00\towl",
        "red fox,\"[\"\"a den\"\"]\"\nowl,['a tree']",
        ".I 001\n.W\nred\nfox\n.N\n1. A reader\n.I 002\n.W\nowl",
        "```tsv\n7\tred fox\n8\towl\n```",
        "7\t\"red\tfox\"\n8\towl",
        "NaN\tred fox\n8\towl\n9\t",
        "\tred fox\n8\towl\n9\t",
        "7\ten\t2024-05\tred fox\n8\ten\t2024-06\towl",
        "7\t\"red\nfox\"\n8\towl",
        "7\t\"red\n\nfox\"\ten\n8\towl\ten",
        "# qid\tlang\tquery\n7\ten\tred fox\n8\tde\towl",
        "<DOC>\n<DOCNO> 7 </DOCNO>\n\n red\nfox\n</DOC>\n<DOC><DOCNO>8</DOCNO>owl</DOC>",
        "MedTerm: red fox # freq=7 freq=9\nLowTerm: owl",
        "wt-1: red fox\nwt-2: owl",
        "501:1:red fox\n502:4:owl",
        "7,red fox\n8,owl",
        "id;query;hits\n7;\"red\nfox\";1\n8;owl;2",
        ",text\n0,red fox\n1,owl",
        "{\"query\": \"red fox\", \"tags\": [\"union\"]}\n{\"query\": \"owl\"}",
        "{\"_id\": \"7\", \"text\": \"red fox\"}\n\n{\"_id\": \"8\", \"text\": \"owl\"}",
        "[\n {\n  \"qid\": 7,\n  \"title\": \"red\\nfox\"\n },\n {\"title\": \"owl\"}\n]",
        "[\"red fox\", \"owl\"]",
        "<top>\n<num> Number: 7\n<title> Topic: red fox\n<desc> more\n</top><top><title>owl</top>",
        "<topics><topic n='7'><query>red fox</query></topic><topic><query>owl</query></topic></topics>"
      })
  void anIdIsNoSearchTerm(String file) {
    assertEquals(List.of("red fox", "owl"), queries(file, null, null));
    assertEquals(1, notices.size());
    assertTrue(notices.getFirst().contains("first 'red fox'; --query-column"), notices::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Birds\n#\n# and beasts\n7\tred fox\n# later\n8\towl",
        "// mine\nred fox\nowl",
        "# mine\n{\"query\": \"red fox\"}\n{\"query\": \"owl\"}",
        "#Saved: May\nBy me\nFrom a log\n7\tred fox\n8\towl",
        "% mine\n7\tred fox\n8\towl\n#end",
        "nr,words\n7,red fox\n8,owl"
      })
  void commentsAndHeadingsAreNoQueries(String file) {
    assertEquals(List.of("red fox", "owl"), queries(file, null, null));
    assertTrue(notices.getFirst().contains("line 1: skipped"), notices::toString);
  }

  @Test
  void questionsAreNotTheirAnswers() {
    assertEquals(
        List.of("who flies", "who digs"),
        queries("who flies\tan owl\nwho digs\ta fox", null, null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4\t9\n5\t6\t7\n8",
        "4 9\n5 6 7\n8",
        "11:4\t9\n12:5\t6\t7\n13:8",
        "1\t4 9\n2\t5 6 7\n3\t8"
      })
  void theNumbersOfPisaAreTerms(String file) {
    assertEquals(List.of("4 9", "5 6 7", "8"), queries(file, null, null));
  }

  @Test
  void pairsOfNumbersAreTermsUnlessAColumnIsNamed() {
    assertEquals(List.of("1 9", "2 8", "3 7"), queries("1\t9\n2\t8\n3\t7", null, null));
    assertEquals(List.of("9", "8", "7"), queries("1\t9\n2\t8\n3\t7", "2", null));
  }

  @Test
  void tasksKeepTheirSyntax() {
    String tasks =
        "# mine\nAndHighMed: +red +fox # freq=1\nOrNotHighLow: red a b -fox\nHighSpanNear: near//a b";
    assertEquals(List.of("+red +fox", "red a b -fox"), queries(tasks, null, null));
    assertTrue(notices.toString().contains("line 4: left out a task"), notices::toString);
  }

  @Test
  void repeatsAreBoosts() {
    String topic = "1\t" + "fox ".repeat(900) + "\" \" \" " + "red ".repeat(700) + "owl";
    assertEquals(List.of("(fox)^900.0 (red)^700.0 owl"), queries(topic, null, null));
  }

  @Test
  void aStrayOperatorInATopicIsProse() {
    assertEquals(
        List.of("ls with all flag", "a van with 4 seats", "red -fox"),
        queries("1\tls with -all flag\n2\ta van with +4 seats\n3\tred -fox", null, null));
    assertTrue(
        notices.get(1).contains("1 of 3 queries in Lucene's syntax, first 'red -fox'"),
        notices::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          what is a fox? => what is a fox
          red fox? => red fox
          fox/owl (red => (fox owl) red
          and/or => and or
          who sang "red fox"? => who sang red fox
          is it 1/2 or 3/4 => is it (1 2) or (3 4)
          fox: red - or not! => fox red or not
          is OR a word? => is or a word
          +red +fox => +red +fox
          red AND fox => +red +fox
          red -fox => red -fox
          how to run ls -all => how to run ls all
          "red fox" => "red fox"
          fo? => fo?
          red f?x => red f?x
          /fo[xg]/ => /fo[xg]/
          red fo* => red fo*
          title:red fox => title:red fox
          f1:red => f1:red
          2:red => 2:red
          {a TO b} => {a TO b}
          2020 vision => 2020 vision
          """)
  void proseIsWordsAndOperatorsAreOperators(String line, String query) {
    assertEquals(List.of(query), queries(line, null, null));
  }

  @Test
  void aTopicThatIsNoLuceneQueryIsWords() {
    assertEquals(
        List.of("fox", "+red +fox", "red fox", "note:red"),
        queries("1\tfox?\n2\t+red +fox\n3\t\"red\" (fox\n4\tnote:red", null, null));
    assertTrue(notices.getLast().contains("3 of 4 queries as words"), notices::toString);
  }

  @Test
  void aQueryIsNotTakenForAHeader() {
    assertEquals(List.of("fox", "text"), queries("1\tfox\t\n2\ttext\t", null, null));
  }

  @Test
  void quotesInTabbedTextMarkAPhrase() {
    List<String> phrase = List.of("\"red fox\"");
    assertEquals(phrase, queries("1\t\"red fox\"", null, null));
    assertEquals(phrase, queries("1\t\"\"\"red fox\"\"\"", null, null));
  }

  @Test
  void risingNumbersBeforeASpaceAreIds() {
    assertEquals(List.of("a b", "c", "d"), queries("301 a b\n302 c\n305 d", null, null));
    assertEquals(List.of("9 a", "3 c", "5 d"), queries("9 a\n3 c\n5 d", null, null));
  }

  @Test
  void optionsOverrideEveryGuess() {
    assertEquals(List.of("7 fox"), queries("7\tfox", "all", null));
    assertEquals(List.of("owl"), queries("7\tfox\towl", "3", null));
    assertEquals(List.of("owl"), queries("a,b\nfox,owl", "B", null));
    assertEquals(List.of("owl"), queries("{\"query\": \"fox\", \"x\": \"owl\"}", "x", null));
    assertEquals(List.of("red fox?"), queries("red fox?", null, Syntax.LUCENE));
    assertEquals(List.of("red and fox"), queries("+red AND fox*", null, Syntax.WORDS));
    assertEquals(List.of(), notices);
  }

  @Test
  void whatCannotBeReadIsRefusedByItsLine() {
    assertRefused("1\tred\nfox\n3\towl", "line 2: lacks the columns");
    assertRefused("7 0 LA01 1\n7 0 LA02 0", "judgments");
    assertRefused("qid\n1\n2", "holds IDs");
    assertRefused("1:red\n2:fox\nowl", "line 3: lacks the columns");
    assertRefused("{\"query\": \"a\"}\n{\"name\": \"b\"}", "line 2: no key 'query' among [name]");
    assertRefused("{\"query\": {\"match_all\": {}}}", "line 1: the query is not a string");
    assertRefused("{\"query\": \"a\"}\n{\"query\" \"b\"}", "line 2: malformed JSON");
    assertRefused("red\n+red AND (fox", "--query-syntax words");
  }

  private void assertRefused(String file, String cause) {
    String message =
        assertThrows(InputException.class, () -> queries(file, null, null)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private List<String> queries(String file, String column, Syntax syntax) {
    return new QueryFile("queries", file.lines().toList(), column, syntax)
        .parse(index, "body", notices::add).stream()
            .map(parsed -> parsed.query().toString("body"))
            .toList();
  }
}
