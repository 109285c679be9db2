package org.eliaspostings.cli.compare.query;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eliaspostings.cli.compare.query.Topics.Text;
import org.eliaspostings.cli.io.InputException;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Takes query texts from records with named parts: JSON objects, and TREC's tagged topics. */
final class TopicRecords {
  /** Lucene's ranges start with a bracket too, but no key follows it. */
  private static final Pattern JSON_START =
      Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:|\\s*\\[\\s*\"[^\"]*\"\\s*[,\\]]");

  private static final Pattern TAGGED_START = Pattern.compile("\\s*<[?!\\w][^<>]*>");

  /** TREC's older topics do not close their tags, and label some texts. */
  private static final Pattern ELEMENT =
      Pattern.compile("<([\\w-]+)[^<>]*>\\s*+(?:(?:Topic|Description|Narrative):)?([^<]+)");

  private static final Pattern ID_TAG = Pattern.compile("(?i)docno|docid|num|number|q?id|doc|top");

  /** Text that stands in a record itself, after its start or after its ID. */
  private static final Pattern LOOSE_TEXT =
      Pattern.compile("(?i)<(/(?:docno|docid|num|number|q?id)|doc|top)\\b[^<>]*>\\s*+([^<]+)");

  private static final Pattern SMART_START = Pattern.compile("\\s*\\.I +\\d+\\s");

  private TopicRecords() {}

  static boolean isJson(String content) {
    return JSON_START.matcher(content).lookingAt();
  }

  /** SMART's topics, as Cranfield's, in tags: ".I" starts one, and ".W" its text. */
  static String withoutSmartMarks(String content) {
    return SMART_START.matcher(content).lookingAt()
        ? content
            .replace("<", "&lt;")
            .replaceAll("(?m)^\\.W\\b", "<text>")
            .replaceAll("(?m)^\\.([A-Z])\\b", "<$1>")
        : content;
  }

  static boolean isTagged(String content) {
    return TAGGED_START.matcher(content).lookingAt();
  }

  /** Reads objects or strings, one after another or in an array. */
  static Topics json(String file, String content, @Nullable String column) {
    List<Text> texts = new ArrayList<>();
    String key = column;
    int line = 1;
    try (JsonParser parser = new ObjectMapper().createParser(content)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
          continue;
        }
        line = parser.currentTokenLocation().getLineNr();
        JsonNode value = parser.readValueAsTree();
        if (value != null && value.isObject()) {
          List<String> keys = value.properties().stream().map(Map.Entry::getKey).toList();
          key = chosen(file, line, keys, key, "key");
          value = value.get(key);
        }
        if (value == null || value.isContainerNode()) {
          throw InputException.at(file, line, "the query is not a string, as it has to be");
        }
        texts.add(new Text(line, value.asText("")));
      }
    } catch (JsonProcessingException e) {
      int at = e.getLocation() == null ? line : e.getLocation().getLineNr();
      throw InputException.at(file, at, "malformed JSON: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Topics(texts, key == null ? "the JSON array" : "the key '" + key + "'");
  }

  static Topics tagged(String file, String content, @Nullable String column) {
    List<MatchResult> elements = ELEMENT.matcher(content).results().toList();
    List<String> tags = elements.stream().map(element -> element.group(1)).distinct().toList();
    if (column == null && tags.stream().allMatch(ID_TAG.asMatchPredicate())) {
      List<MatchResult> loose = LOOSE_TEXT.matcher(content).results().toList();
      if (!loose.isEmpty()) {
        return new Topics(texts(content, loose), "the text beside each record's ID");
      }
    }
    String tag = chosen(file, 1, tags, column, "tag");
    List<MatchResult> named =
        elements.stream().filter(element -> element.group(1).equalsIgnoreCase(tag)).toList();
    return new Topics(texts(content, named), "the tag <" + tag + ">");
  }

  private static List<Text> texts(String content, List<MatchResult> elements) {
    List<Text> texts = new ArrayList<>();
    int line = 1;
    int counted = 0;
    for (MatchResult element : elements) {
      line +=
          (int) content.substring(counted, element.start()).chars().filter(c -> c == '\n').count();
      counted = element.start();
      texts.add(new Text(line, Parser.unescapeEntities(element.group(2), true)));
    }
    return texts;
  }

  private static String chosen(
      String file, int line, List<String> names, @Nullable String wanted, String kind) {
    int place = Topics.choose(names, wanted);
    if (place < 0) {
      throw InputException.at(
          file,
          line,
          "no %s '%s' among %s; name the one with the query's text in --query-column"
              .formatted(kind, wanted == null ? "query" : wanted, names));
    }
    return names.get(place);
  }
}
