package org.eliaspostings.cli.compare.query;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.eliaspostings.cli.compare.query.Topics.Text;
import org.eliaspostings.cli.index.TermText;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Notes;
import org.eliaspostings.cli.io.Terminal;
import org.jspecify.annotations.Nullable;

/** A user's file of queries. */
public final class QueryFile {
  /** A query, its text in Lucene's syntax, and its line, counted from 1. */
  record Parsed(int line, String text, Query query) {}

  private final String name;
  private final List<String> lines;
  private final @Nullable String column;
  private final @Nullable Syntax syntax;

  /** The column and the syntax are detected where they are null. */
  QueryFile(String name, List<String> lines, @Nullable String column, @Nullable Syntax syntax) {
    this.name = name;
    this.lines = lines;
    this.column = column;
    this.syntax = syntax;
  }

  /** Reads a file and checks its syntax, so that a typing error does not wait for the indexing. */
  static QueryFile read(
      Path path, @Nullable String column, @Nullable Syntax syntax, Terminal terminal)
      throws IOException {
    try (InputFile input = InputFile.open(path);
        BufferedReader text = input.text()) {
      QueryFile file = new QueryFile(input.name(), text.lines().toList(), column, syntax);
      if (file.parseWithoutIndex().isEmpty()) {
        throw new InputException(path + ": is empty: it has no queries");
      }
      Notes notes = new Notes();
      input.noteEncoding(notes);
      notes.sayTo(terminal::warn);
      return file;
    }
  }

  /** Whether "a1:" is an ID or a field is not known yet, so it is enough that one reading holds. */
  private List<Parsed> parseWithoutIndex() {
    try {
      return parse(IndexAwareParser.forAnyIndex(), word -> false, notice -> {});
    } catch (InputException withIds) {
      return parse(IndexAwareParser.forAnyIndex(), word -> true, notice -> {});
    }
  }

  String name() {
    return name;
  }

  /** The queries for an index. Each guess about the file is told to {@code notices}. */
  List<Parsed> parse(IndexReader index, String defaultField, Consumer<String> notices) {
    Set<String> fields = Set.copyOf(FieldInfos.getIndexedFields(index));
    return parse(IndexAwareParser.of(index, defaultField), fields::contains, notices);
  }

  private List<Parsed> parse(
      QueryParser parser, Predicate<String> isField, Consumer<String> notices) {
    Notes notes = new Notes();
    Topics topics = Topics.of(name, lines, column, isField, notes);
    List<Parsed> queries = new ArrayList<>();
    List<Text> punctuated = new ArrayList<>();
    List<Text> inLucene = new ArrayList<>();
    for (Text text : topics.texts()) {
      Syntax taken = syntax == null ? Syntax.of(text.value(), topics.areProse(), isField) : syntax;
      try {
        queries.add(parse(parser, text, taken));
      } catch (InputException notLucene) {
        if (syntax != null || !topics.areProse()) {
          throw notLucene;
        }
        taken = Syntax.WORDS;
        queries.add(parse(parser, text, taken));
      }
      if (taken == Syntax.LUCENE) {
        inLucene.add(text);
      } else if (Syntax.hasPunctuation(text.value())) {
        punctuated.add(text);
      }
    }
    if (!topics.place().isEmpty() && column == null && !queries.isEmpty()) {
      notes.add(
          name,
          "took the queries from %s, first %s; --query-column overrides that"
              .formatted(topics.place(), topics.texts().getFirst().quote()));
    }
    if (syntax == null) {
      noteSyntax(inLucene, queries.size(), "in Lucene's syntax", "words", notes);
      noteSyntax(
          punctuated, queries.size(), "as words, without their punctuation", "lucene", notes);
    }
    notes.sayTo(notices);
    return queries;
  }

  private void noteSyntax(List<Text> some, int all, String how, String other, Notes notes) {
    if (!some.isEmpty()) {
      notes.add(
          name,
          String.format(
              Locale.ROOT,
              "searched %,d of %,d queries %s, first %s; --query-syntax %s overrides that",
              some.size(),
              all,
              how,
              some.getFirst().quote(),
              other));
    }
  }

  private Parsed parse(QueryParser parser, Text text, Syntax taken) {
    String translated = taken.translate(text.value());
    try {
      return new Parsed(text.line(), translated, parser.parse(translated));
    } catch (ParseException | IllegalArgumentException e) {
      String quoted = TermText.quote(new BytesRef(text.value()));
      String hint = taken == Syntax.LUCENE ? "; --query-syntax words takes it as plain text" : "";
      throw InputException.at(
          name, text.line(), firstLine(e).replace("'" + translated + "'", quoted) + hint);
    } catch (TooComplexToDeterminizeException | StackOverflowError e) {
      throw InputException.at(name, text.line(), "the query is too complex for Lucene");
    }
  }

  static String firstLine(Exception e) {
    return String.valueOf(e.getMessage()).lines().findFirst().orElse("");
  }
}
