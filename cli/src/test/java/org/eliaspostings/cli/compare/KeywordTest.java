package org.eliaspostings.cli.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eliaspostings.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeywordTest {
  private static final String KEYS = "GET /a b\n\nget /a b\nGET /a b\n";

  @TempDir Path folder;

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  @Test
  void takesEachLineAsAKeyWhereverTheOptionStands() throws IOException {
    Path keys = write("keys.txt", KEYS);
    for (JsonNode report :
        List.of(
            Compare.json(keys, "--keyword"),
            Compare.json("--keyword", keys),
            Compare.json(folder, "--keyword"),
            Compare.json(
                Run.withInput(KEYS.getBytes(UTF_8), "compare", "--keyword", "-", "--json")))) {
      assertEquals(3, report.get("documents").asInt());
      assertEquals(3, report.at("/fields/key/postings").asInt());
      assertEquals(0, report.get("positions").asInt());
    }
  }

  @Test
  void takesKeysAndColumnsBesideText() throws IOException {
    Path json =
        write(
            "a.jsonl",
            """
            {"url": "/a/b c", "text": "one two", "code": 200}
            {"url": "/d/e", "text": "two", "code": null}
            """);
    Path table = write("a.csv", "url,text,code\n/a/b c,one two,200\n/d/e,two,\n");
    for (Path file : List.of(json, table)) {
      JsonNode fields =
          Compare.json(file, "--field=text", "--field=url", "--keyword=url", "--keyword=code")
              .get("fields");
      assertEquals(3, fields.at("/text/postings").asInt());
      assertEquals(5, fields.at("/url/postings").asInt());
      assertEquals(2, fields.at("/url.keyword/postings").asInt());
      assertEquals(1, fields.at("/code/postings").asInt());
    }
  }

  @Test
  void refusesWhatCannotBeKeys() throws IOException {
    String longest = "é".repeat(16383);
    Path keys = write("long.txt", longest + "\n" + longest + "x\n");
    Compare.run(keys, "--keyword").assertRefused("line 2", "32767 bytes");
    Compare.run(keys, "--keyword", "--field", "a").assertRefused("needs a name");
    Compare.run("--keyword").assertRefused("--keyword does not apply");
  }
}
