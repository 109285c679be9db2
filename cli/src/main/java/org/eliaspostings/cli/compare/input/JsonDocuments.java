package org.eliaspostings.cli.compare.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eliaspostings.cli.io.InputException;

/** Reads JSON Lines, or an array of objects, as a document for each object. */
final class JsonDocuments {
  private static final Pattern FIRST_KEY = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:");

  /** The parts of Jackson's messages that speak to its programmer. */
  private static final Pattern PARSER_DETAIL =
      Pattern.compile(" \\((start marker|for \\w+ starting) .*|, from `.*`");

  // Python writes NaN for a missing number.
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final String name;
  private final List<WantedField> fields;
  private final Set<String> keysSeen = new LinkedHashSet<>();
  private final Set<String> fieldsFound = new HashSet<>();

  private JsonDocuments(String name, List<WantedField> fields) {
    this.name = name;
    this.fields = fields;
  }

  static boolean startsLikeJson(String head) {
    return FIRST_KEY.matcher(head).lookingAt();
  }

  /** Reads the values of {@code fields}, each a key or a path of keys with dots between them. */
  static void read(String name, Reader text, List<WantedField> fields, DocumentSink sink)
      throws IOException {
    BoundedReader bounded = new BoundedReader(text, name);
    try (JsonParser parser = JSON.createParser(bounded)) {
      new JsonDocuments(name, fields).readObjects(parser, bounded, sink);
    }
  }

  private void readObjects(JsonParser parser, BoundedReader bounded, DocumentSink sink)
      throws IOException {
    boolean anyObject = false;
    try {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        int line = parser.currentTokenLocation().getLineNr();
        if (token == JsonToken.START_OBJECT) {
          bounded.startDocument(line);
          List<Value> document = new ArrayList<>();
          readMembers(parser, "", document);
          if (fields.isEmpty()) {
            throw FieldChoice.needed(name, "JSON", keysSeen);
          }
          sink.add(document);
          anyObject = true;
        } else if (token.isScalarValue()) {
          throw InputException.at(name, line, "expected a JSON object for each document");
        }
      }
    } catch (JsonProcessingException e) {
      String cause =
          e instanceof JsonEOFException
              ? "it ends in the middle of a value"
              : PARSER_DETAIL.matcher(e.getOriginalMessage()).replaceFirst("");
      throw InputException.at(name, parser.currentLocation().getLineNr(), "bad JSON: " + cause);
    }
    for (WantedField field : fields) {
      if (anyObject && !fieldsFound.contains(field.source())) {
        throw FieldChoice.unknown(name, "key", field.source(), keysSeen);
      }
    }
  }

  private void readMembers(JsonParser parser, String prefix, List<Value> document)
      throws IOException {
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String path = prefix + parser.currentName();
      if (keysSeen.size() <= FieldChoice.MAX_LISTED) {
        keysSeen.add(path);
      }
      parser.nextToken();
      readValue(parser, path, document);
    }
  }

  private void readValue(JsonParser parser, String path, List<Value> document) throws IOException {
    switch (parser.currentToken()) {
      case START_OBJECT -> readMembers(parser, path + ".", document);
      case START_ARRAY -> {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          readValue(parser, path, document);
        }
      }
      default -> {
        for (WantedField wanted : fields) {
          String field = wanted.source();
          if (path.startsWith(field)
              && (path.equals(field) || path.charAt(field.length()) == '.')) {
            fieldsFound.add(field);
            if (parser.currentToken() != JsonToken.VALUE_NULL) {
              document.add(
                  wanted.value(parser.getText(), name, parser.currentLocation().getLineNr()));
            }
          }
        }
      }
    }
  }
}
