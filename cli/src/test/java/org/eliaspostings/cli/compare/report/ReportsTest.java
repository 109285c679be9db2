package org.eliaspostings.cli.compare.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.lucene.util.Version;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.compare.Compare;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
  private static final String ODD_FIELD = "=1+1<script>alert(1)</script>\u001b[2J";

  @TempDir Path folder;
  private Path table;

  @BeforeEach
  void writeTable() throws IOException {
    Stream<String> rows = Compare.corpus(600).stream().map(line -> line + ",x");
    table = folder.resolve("docs.csv");
    Files.write(table, Stream.concat(Stream.of("text," + ODD_FIELD), rows).toList());
  }

  @Test
  void theTableShowsTheFiguresOfTheJson() throws IOException {
    JsonNode report = Compare.json(run("--json"));
    Run run = run();
    String text = run.out();

    List<String> totals =
        report.get("formats").findValues("bytes").stream()
            .map(bytes -> Figures.count(bytes.asLong()))
            .toList();
    assertTrue(text.replaceAll(" +", " ").contains("total " + String.join(" ", totals)), text);
    assertTrue(text.contains("600 documents"), text);
    assertTrue(text.contains("Decoder: " + report.get("decoder").asText()), text);
    assertFalse(text.contains("\u001b"), text);
    assertEquals("", run.err());
  }

  @Test
  void theCsvHasTheFiguresOfTheJson() throws IOException {
    JsonNode report = Compare.json(run("--json", "--codes"));
    CSVFormat withHeader = CSVFormat.DEFAULT.builder().setHeader().get();
    List<CSVRecord> rows = CSVParser.parse(run("--csv", "--codes").out(), withHeader).getRecords();

    assertEquals(report.at("/formats/Elias104/bytes").asDouble(), value(rows, "Elias104", "bytes"));
    assertEquals(report.at("/codes/bits/delta/gap").asDouble(), value(rows, "delta", "bits.gap"));
    assertEquals(
        List.of("", "text", "'" + ODD_FIELD),
        rows.stream().map(row -> row.get("field")).distinct().toList());
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "body, body",
        "_id, _id",
        "title2, title2",
        "@timestamp, '@timestamp",
        "-x, '-x",
        "007, '007",
        "TRUE, 'TRUE",
        "mar1, 'mar1",
        "a;=1, a;'=1"
      })
  void namesStayTextInASpreadsheet(String name, String cell) {
    assertEquals(cell, CsvReport.asText(name));
  }

  @Test
  void thePageIsSelfContainedAndKeepsNamesAsText() throws IOException {
    Path file = folder.resolve("report.html");
    run("--html", file).out();
    Document page = Jsoup.parse(file);

    assertEquals(0, page.select("script, link, [src], [href]").size());
    assertTrue(page.select("th").eachText().contains(ODD_FIELD));
    assertEquals(
        List.of(
            "Bytes by part (real files)",
            "Gap distribution (% of gaps)",
            "Bits for each gap by list length, in some codes (computed)",
            "Bits for each gap by code (computed)",
            "Bits for each freq by code (computed)",
            "Bits for each position by code (computed)"),
        page.select("svg:has(rect, circle)").eachAttr("aria-label"));
  }

  @Test
  void noCodeFlattensAChartOrSharesAColour() {
    Document page = Jsoup.parse(run("--html", "-", "--codes", "unary,all").out());
    List<String> colours = page.select("polyline").eachAttr("class");
    assertEquals(Chart.COLOURS, Set.copyOf(colours).size());
    assertEquals(Chart.COLOURS, colours.size());
    assertFalse(page.select("polyline title").eachText().contains("unary"));
    String gamma = "svg[aria-label*='gap by code'] rect:has(title:matches(^gamma:))";
    assertTrue(Double.parseDouble(page.select(gamma).attr("width")) > 50);
  }

  @Test
  void namesTheVersionsAndTheOptions() throws IOException {
    JsonNode report = Compare.json(run("--json", "--header", "--codes=gamma,rice:2", "--shuffle"));
    assertTrue(
        Run.elias("--version").out().contains("elias " + report.at("/versions/elias").asText()));
    assertEquals(Version.LATEST.toString(), report.at("/versions/lucene").asText());
    assertEquals(Runtime.version().toString(), report.at("/versions/java").asText());
    assertEquals("[\"gamma\",\"rice:2\"]", report.at("/options/--codes").toString());
    assertEquals("1", report.at("/options/--shuffle").asText());
    assertTrue(report.at("/options/--header").booleanValue());
    String csv = run("--csv", "--no-quotes", "--shuffle=7").out();
    assertTrue(csv.contains(",Lucene " + Version.LATEST + ",version,"), csv);
    assertTrue(csv.contains("--no-quotes --shuffle=7 --csv,command,"), csv);
    assertTrue(csv.contains("\nshuffled,,Elias104,bytes,"), csv);
  }

  @Test
  void chartsSurviveACodeWithoutFigures() {
    String page = run("--html", "-", "--codes", "truncated:2").out();

    assertTrue(page.contains(Figures.OUT_OF_RANGE));
    assertFalse(page.contains("NaN"));
  }

  @Test
  void saysWhatReorderingDoesToEachFormat() throws IOException {
    JsonNode report = Compare.json(run("--json", "--reorder"));
    double before = report.at("/formats/Elias104/bytes").asDouble();
    double after = report.at("/reordered/formats/Elias104/bytes").asDouble();

    String change = Figures.percent(Math.abs(before - after) / before);
    String text = run("--reorder", "--codes").out();

    assertTrue(
        text.contains("and Elias104 " + change + (after > before ? " larger" : " smaller")), text);
    assertTrue(text.replaceAll(" +", " ").contains("list length all 1-9 10-99 100-999"), text);
  }

  @Test
  void refusesOutputsThatWouldBeLostOrDoHarm() {
    run("--json", "--csv").assertRefused("--json", "--csv");
    run("--html", table).assertRefused("is an input");
    run("--html", folder.resolve("absent/report.html")).assertRefused("folder does not exist");
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.5, 0.5", "100, 100", "1000, 1k", "2500000, 2.5M"})
  void shortensFiguresForAnAxis(double value, String brief) {
    assertEquals(brief, Figures.brief(value));
  }

  private Run run(Object... options) {
    Stream<Object> input = Stream.of(table, "--field", "text", "--field", ODD_FIELD);
    return Compare.run(Stream.concat(input, Stream.of(options)).toArray());
  }

  private static double value(List<CSVRecord> rows, String subject, String measure) {
    return rows.stream()
        .filter(row -> row.get("subject").equals(subject) && row.get("measure").equals(measure))
        .filter(row -> row.get("field").isEmpty() && row.get("min").isEmpty())
        .mapToDouble(row -> Double.parseDouble(row.get("value")))
        .sum();
  }
}
