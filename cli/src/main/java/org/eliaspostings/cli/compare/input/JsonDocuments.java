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
import org.eliaspostings.cli.compare.input.JsonRecord.Slot;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Notes;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON Lines, or an array of objects, as a document for each object. A field is a key, or a
 * path of keys with dots between them. Bulk requests, search hits and the records that the user
 * points to are taken out of their envelopes.
 */
final class JsonDocuments {
  private static final Pattern FIRST_KEY = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:");

  /** The parts of Jackson's messages that speak to its programmer. */
  private static final Pattern PARSER_DETAIL =
      Pattern.compile(" \\((start marker|for \\w+ starting) .*|, from `.*`");

  // Python writes NaN for a missing number. The keys of sparse vectors are too many to share.
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  private static final Set<String> HIT_ARRAYS = Set.of("hits.hits", "responses.hits.hits");
  private static final String SOLR_COUNT = "response.numFound";
  private static final String SOLR_HITS = "response.docs";

  private static final List<String> AS_IT_STANDS = List.of("");
  private static final List<String> IN_HIT = List.of("", "_source.");
  private static final List<String> IN_UPDATE = List.of("doc.", "upsert.", "");
  private static final String OVERRIDE = "; --input-format objects takes each object as it stands";

  private final String name;
  private final List<WantedField> fields;
  private final TermWeights weights;
  private final Notes notes;
  private final @Nullable String records;
  private final boolean opensEnvelopes;
  private final DocumentSink sink;
  private final JsonWrapper wrapper;
  private final Set<String> keysSeen = new LinkedHashSet<>();
  private final Set<WantedField> fieldsFound = new HashSet<>();
  private long documents;
  private boolean isBulk;
  private boolean isResponse;
  private boolean isFromSolr;

  /** The action whose document comes next, and its line. */
  private @Nullable String action;

  private long actionLine;

  JsonDocuments(String name, TextFiles context, boolean opensEnvelopes, DocumentSink sink) {
    this.name = name;
    this.fields = context.options().fields();
    this.weights = context.weights();
    this.notes = context.notes();
    this.records = context.options().records();
    this.opensEnvelopes = opensEnvelopes && records == null;
    this.sink = sink;
    this.wrapper = new JsonWrapper(fields);
  }

  static boolean startsLikeJson(String head) {
    return FIRST_KEY.matcher(head).lookingAt();
  }

  void read(Reader text) throws IOException {
    BoundedReader bounded = new BoundedReader(text, name, "; --records KEY splits a JSON wrapper");
    try (JsonParser parser = JSON.createParser(bounded)) {
      new Walk(parser, bounded).readAll();
    }
    if (action != null) {
      throw noDocumentForAction();
    }
    if (records != null && !isResponse && documents == 0) {
      throw new InputException(
          "%s: has no array or object '%s' for --records (found: %s)"
              .formatted(name, records, FieldChoice.list(keysSeen)));
    }
    for (WantedField field : fields) {
      if (documents > 0 && !fieldsFound.contains(field)) {
        throw unknown(field);
      }
    }
    wrapper.note(documents).ifPresent(note -> notes.add(name, note));
  }

  /** If the key stands deeper in a file of one object, that object is likely a wrapper. */
  private InputException unknown(WantedField field) {
    InputException unknown = FieldChoice.unknown(name, "key", field, keysSeen);
    boolean isDeeper = keysSeen.stream().anyMatch(key -> key.endsWith("." + field.source()));
    if (documents > 1 || !isDeeper) {
      return unknown;
    }
    return new InputException(unknown.getMessage() + wrapper.hint(), unknown);
  }

  private void takeObject(JsonRecord object, long line) throws IOException {
    String next = object.action();
    boolean isAction =
        opensEnvelopes
            && next != null
            && (object.namesTarget()
                || (action == null && (isBulk || (documents == 0 && !object.hasOtherKeys()))));
    if (!isAction) {
      boolean isUpdate = "update".equals(action);
      action = null;
      if (isUpdate && fields.stream().allMatch(field -> object.slot(field) == null)) {
        notes.add(name, line, "passed over an update that sets none of the fields");
      } else {
        add(object, line);
      }
      return;
    }
    if (action != null) {
      throw noDocumentForAction();
    }
    if (!isBulk) {
      isBulk = true;
      keysSeen.clear();
      notes.add(name, "read as a bulk request" + OVERRIDE);
    }
    if ("delete".equals(next)) {
      notes.add(name, line, "passed over a delete; the document that it names is not removed");
    } else {
      action = next;
      actionLine = line;
    }
  }

  private InputException noDocumentForAction() {
    return InputException.at(name, actionLine, "no document follows this " + action + " action");
  }

  private void add(JsonRecord object, long line) throws IOException {
    if (fields.isEmpty()) {
      throw FieldChoice.needed(name, "JSON", keysSeen);
    }
    List<Value> document = new ArrayList<>();
    boolean hasAny = false;
    for (WantedField field : fields) {
      Slot slot = object.slot(field);
      if (slot == null) {
        continue;
      }
      hasAny = true;
      fieldsFound.add(field);
      if (documents == 0 && !isResponse) {
        wrapper.sawFirst(slot);
      }
      if (weights.isVector(field, slot.leaves, name, line)) {
        document.add(weights.value(field, slot.leaves, name, line));
      } else {
        if (weights.isNearlyVector(field, slot.leaves)) {
          notes.add(
              name,
              line,
              "took the numbers in "
                  + field.source()
                  + " as text, since the field holds other values too");
        }
        slot.leaves.forEach(leaf -> document.add(field.value(leaf.text(), name, line)));
      }
    }
    if (!hasAny) {
      notes.add(name, line, "took an object with none of the fields as an empty document");
    }
    documents++;
    sink.add(document);
  }

  /** One pass over the tokens. */
  private final class Walk {
    private final JsonParser parser;
    private final BoundedReader bounded;
    private boolean isInRecord;

    Walk(JsonParser parser, BoundedReader bounded) {
      this.parser = parser;
      this.bounded = bounded;
    }

    void readAll() throws IOException {
      try {
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
          if (JsonWrapper.OUTERMOST.equals(records) && token.isStructStart()) {
            readRecords("");
          } else if (token == JsonToken.START_OBJECT) {
            readObject();
          } else if (token.isScalarValue()) {
            throw InputException.at(name, line(), "expected a JSON object for each document");
          }
        }
      } catch (JsonProcessingException e) {
        String cause =
            e instanceof JsonEOFException
                ? "it ends in the middle of a value"
                : PARSER_DETAIL.matcher(e.getOriginalMessage()).replaceFirst("");
        throw InputException.at(name, parser.currentLocation().getLineNr(), "bad JSON: " + cause);
      }
    }

    private void readObject() throws IOException {
      long line = line();
      List<String> prefixes =
          !opensEnvelopes ? AS_IT_STANDS : "update".equals(action) ? IN_UPDATE : IN_HIT;
      JsonRecord object = new JsonRecord(fields, prefixes);
      isResponse = false;
      bounded.startDocument(line);

      readMembers("", object);
      if (records != null) {
        if (!isResponse) {
          notes.add(name, line, "passed over an object that lacks the key of --records");
        }
      } else if (!isResponse) {
        takeObject(object, line);
      }
    }

    private void readMembers(String prefix, JsonRecord object) throws IOException {
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        String path = prefix + key;
        if (keysSeen.size() <= FieldChoice.MAX_LISTED) {
          keysSeen.add(path);
        }
        parser.nextToken();
        object.key(prefix, key, parser);
        readValue(path, key, object);
      }
    }

    private void readValue(String path, @Nullable String key, JsonRecord object)
        throws IOException {
      if (path.equals(records) && !isInRecord && parser.currentToken().isStructStart()) {
        readRecords(path);
        return;
      }
      object.value(path, key, parser);
      isFromSolr |= path.equals(SOLR_COUNT);
      if (parser.currentToken() == JsonToken.START_OBJECT) {
        readMembers(path + ".", object);
      } else if (parser.currentToken() == JsonToken.START_ARRAY) {
        readArray(path, object);
      }
    }

    private void readArray(String path, JsonRecord object) throws IOException {
      boolean holdsHits =
          opensEnvelopes
              && action == null
              && (HIT_ARRAYS.contains(path) || (isFromSolr && path.equals(SOLR_HITS)));
      if (holdsHits) {
        isResponse = true;
        notes.add(name, "read as the hits of a search" + OVERRIDE);
      }
      int objects = 0;
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        boolean isObject = parser.currentToken() == JsonToken.START_OBJECT;
        if (holdsHits && isObject) {
          readRecord(path);
        } else {
          objects += isObject ? 1 : 0;
          readValue(path, null, object);
        }
      }
      if (objects > 1 && !isInRecord) {
        wrapper.sawObjects(path);
      }
    }

    /** Takes each element of the array, or each value of the object, that starts here. */
    private void readRecords(String path) throws IOException {
      isResponse = true;
      while (!parser.nextToken().isStructEnd()) {
        if (parser.currentToken() != JsonToken.FIELD_NAME) {
          readRecord(path);
        }
      }
    }

    private void readRecord(String path) throws IOException {
      long line = line();
      // The outermost object's members have no key of their own, so a text among them is "value".
      String place = path.isEmpty() ? "value" : path;
      JsonRecord record = new JsonRecord(fields, List.of("", place + ".", place + "._source."));
      if (documents == 0) {
        keysSeen.clear();
        keysSeen.add(place);
      }
      bounded.startDocument(line);
      isInRecord = true;
      readValue(place, null, record);
      isInRecord = false;
      add(record, line);
    }

    private long line() {
      return parser.currentTokenLocation().getLineNr();
    }
  }
}
