package org.eliaspostings.cli.compare.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Notes;
import org.eliaspostings.cli.table.Row;
import org.jspecify.annotations.Nullable;

/** Reads TREC's {@code <DOC>} records. They are loose SGML, which no XML parser takes. */
final class TrecDocuments {
  private static final Pattern START =
      Pattern.compile("(?i)(\\s*+<[^<>]*+>){0,5}?\\s*+<DOC(>|\\s)");
  private static final Pattern RECORD_TAG = Pattern.compile("(?i)<(/?)(DOC)(\\s[^<>]*+)?>");

  private final String file;
  private final List<WantedField> fields;
  private final Notes notes;
  private final DocumentSink sink;
  private final StringBuilder record = new StringBuilder();
  private final Set<String> tagsSeen = new LinkedHashSet<>();
  private final Set<WantedField> found = new HashSet<>();

  /** As the open record spells it: a web page in a record may have a "doc" of its own. */
  private @Nullable String tagName;

  /** The line of the open record's start, or 0 between records. */
  private long startLine;

  TrecDocuments(String file, List<WantedField> fields, Notes notes, DocumentSink sink) {
    this.file = file;
    this.fields = fields;
    this.notes = notes;
    this.sink = sink;
  }

  static boolean startsLikeTrec(String head) {
    return START.matcher(head).lookingAt();
  }

  void read(BufferedReader text) throws IOException {
    long number = 1;
    for (String line = text.readLine(); line != null; line = text.readLine(), number++) {
      int from = 0;
      for (Matcher tag = RECORD_TAG.matcher(line); tag.find(); ) {
        if (startLine == 0 || tag.group(2).equals(tagName)) {
          take(line.substring(from, tag.start()), number);
          from = tag.end();
          startOrEnd(tag, number);
        }
      }
      take(line.substring(from) + "\n", number);
    }
    if (startLine > 0) {
      throw InputException.at(file, startLine, "this <DOC> has no </DOC>; is the file truncated?");
    }
    for (WantedField field : fields) {
      if (tagName != null && !found.contains(field)) {
        throw FieldChoice.unknown(file, "tag", field, tagsSeen);
      }
    }
  }

  private void take(String text, long line) {
    if (startLine == 0) {
      if (!Row.isBlank(text) && !Row.isBlank(Markup.text(text))) {
        notes.add(file, line, "left out text that is in no <DOC>; --input-format lines takes it");
      }
    } else if (record.length() + text.length() > InputFile.MAX_LINE_LENGTH) {
      throw BoundedReader.tooLong(file, startLine, "");
    } else {
      record.append(text);
    }
  }

  private void startOrEnd(Matcher tag, long line) throws IOException {
    boolean isStart = tag.group(1).isEmpty();
    if (isStart && startLine > 0) {
      throw InputException.at(file, startLine, "this <DOC> has no </DOC> before the next");
    }
    if (!isStart && startLine == 0) {
      throw InputException.at(file, line, "this </DOC> has no <DOC>");
    }
    if (isStart) {
      tagName = tag.group(2);
      startLine = line;
    } else {
      sink.add(document(record.toString()));
      record.setLength(0);
      startLine = 0;
    }
  }

  private List<Value> document(String markup) {
    if (fields.isEmpty()) {
      return List.of(WantedField.BODY.value(Markup.prose(markup), file, startLine));
    }
    List<Value> document = new ArrayList<>();
    for (WantedField field : fields) {
      for (String element : Markup.elements(markup, field.source())) {
        found.add(field);
        document.add(field.value(Markup.text(element).strip(), file, startLine));
      }
    }
    if (found.size() < fields.size() && tagsSeen.size() <= FieldChoice.MAX_LISTED) {
      tagsSeen.addAll(Markup.tagNames(markup));
    }
    return document;
  }
}
