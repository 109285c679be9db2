package org.eliaspostings.cli.compare.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.parser.Parser;

/**
 * Takes text out of a TREC record. A tag that is never closed, or a lone angle bracket, costs no
 * words, whereas a parser of HTML would put the rest of the record into it.
 */
final class Markup {
  private static final Pattern TAG =
      Pattern.compile("<(?:([A-Za-z][\\w:.-]*+)(?:[\\s/][^<>]*+)?|[/!?][^<>]*+)>");
  private static final Element COMMENT =
      new Element(Pattern.compile("<!--"), Pattern.compile("-->"));
  private static final List<Element> CODE = named("script", "style");

  /** A record's names, and the HTTP header of a crawled page. */
  private static final List<Element> NO_PROSE =
      named("DOCNO", "DOCOLDNO", "DOCID", "FILEID", "DOCHDR");

  private record Element(Pattern start, Pattern end) {
    static Element named(String name) {
      String quoted = Pattern.quote(name);
      return new Element(
          Pattern.compile("(?i)<" + quoted + "(\\s[^<>]*+)?>"),
          Pattern.compile("(?i)</" + quoted + "\\s*+>"));
    }

    /** What is outside and what is inside the closed elements, by turns. */
    List<String> split(String markup) {
      List<String> parts = new ArrayList<>();
      Matcher starts = start.matcher(markup);
      Matcher ends = end.matcher(markup);
      int from = 0;
      for (; starts.find(from) && ends.find(starts.end()); from = ends.end()) {
        parts.add(markup.substring(from, starts.start()));
        parts.add(markup.substring(starts.end(), ends.start()));
      }
      parts.add(markup.substring(from));
      return parts;
    }
  }

  private Markup() {}

  /** The text of a whole record. */
  static String prose(String markup) {
    return text(without(markup, NO_PROSE));
  }

  /** The text without tags, comments and scripts, and with entities resolved. */
  static String text(String markup) {
    String bare = without(without(markup, List.of(COMMENT)), CODE);
    String text = TAG.matcher(bare.replace("<![CDATA[", " ")).replaceAll(" ");
    // The Federal Register has entities of its own.
    return text.indexOf('&') < 0
        ? text
        : Parser.unescapeEntities(text.replace("&hyph;", "-").replace("&blank;", " "), true);
  }

  /** What is inside each element of this name, in any case. */
  static List<String> elements(String markup, String name) {
    return everyOther(Element.named(name).split(markup), 1);
  }

  static List<String> tagNames(String markup) {
    return TAG.matcher(markup)
        .results()
        .filter(tag -> tag.group(1) != null)
        .map(tag -> tag.group(1))
        .toList();
  }

  private static String without(String markup, List<Element> elements) {
    String rest = markup;
    for (Element element : elements) {
      rest = String.join(" ", everyOther(element.split(rest), 0));
    }
    return rest;
  }

  private static List<String> everyOther(List<String> parts, int first) {
    return Stream.iterate(first, i -> i < parts.size(), i -> i + 2).map(parts::get).toList();
  }

  private static List<Element> named(String... names) {
    return Stream.of(names).map(Element::named).toList();
  }
}
