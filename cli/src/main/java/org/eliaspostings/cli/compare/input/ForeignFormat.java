package org.eliaspostings.cli.compare.input;

import java.util.regex.Pattern;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.table.Table;
import org.jspecify.annotations.Nullable;

/** Formats of collections that have no reader here, and would give wrong figures as text. */
enum ForeignFormat {
  WARC("a WARC crawl", "write each record's text as JSON Lines, as with Python's warcio"),
  XML("XML", "write each record as JSON Lines, as with xq, or wikiextractor --json for a wiki"),
  SMART("in SMART's layout, as Cranfield", "write each record after .I as JSON Lines"),
  PARQUET(
      "Parquet",
      "write it as JSON Lines, as with duckdb -c \"COPY (FROM '*.parquet') TO 'docs.jsonl'\""),
  ARROW("Arrow", "write it as JSON Lines, as with to_json of Python's datasets");

  private static final Pattern WARC_START = Pattern.compile("\\s*(WARC/\\d\\.\\d|filedesc://)");

  /** A chat's "<name> text" and a corpus's "<s> word" start with a tag too, but go on in words. */
  private static final Pattern XML_START =
      Pattern.compile(
          "\\s*(<!--.*?-->\\s*)?(<\\?xml\\s|<!DOCTYPE\\s|<[\\p{L}_][\\w:.-]*(\\s[^<>]*)?>(\\h*\\n\\s*)?<[\\p{L}!])",
          Pattern.DOTALL);

  private static final Pattern SMART_START = Pattern.compile("\\s*\\.I +\\d+\\s+\\.[A-Z]\\s");
  private static final Pattern HTML = Pattern.compile("(?i)<(!doctype\\s+)?html[\\s>]");

  private final String label;
  private final String remedy;

  ForeignFormat(String label, String remedy) {
    this.label = label;
    this.remedy = remedy;
  }

  /** The format of a file with these first characters, each a byte if the file is not text. */
  static @Nullable ForeignFormat of(String name, String head, boolean isText) {
    if (WARC_START.matcher(head).lookingAt()) {
      return WARC;
    }
    if (SMART_START.matcher(head).lookingAt()) {
      return SMART;
    }
    if (isText) {
      boolean isNamed = Table.extension(name).equals("xml") && head.stripLeading().startsWith("<");
      return (isNamed || XML_START.matcher(head).lookingAt()) && !HTML.matcher(head).find()
          ? XML
          : null;
    }
    if (head.startsWith("PAR1")) {
      return PARQUET;
    }
    boolean isArrowStream = head.startsWith("\u00ff".repeat(4)) && head.startsWith("\0\20\0", 7);
    return isArrowStream || head.startsWith("ARROW1") ? ARROW : null;
  }

  InputException refusal(TextFile file) {
    return new InputException(
        "%s: is %s, which is not read; %s%s"
            .formatted(
                file.name(),
                label,
                remedy,
                file.isText() ? "; --input-format lines or files takes it as plain text" : ""));
  }
}
