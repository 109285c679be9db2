package org.eliaspostings.cli.compare.query;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.eliaspostings.cli.index.TermText;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;

/**
 * Queries in Lucene's classic syntax, one on each line.
 *
 * @param name what messages call the file
 * @param lines all its lines, blank ones too
 */
public record QueryFile(String name, List<String> lines) {
  /** A query and its line, counted from 1. */
  record Parsed(int line, Query query) {}

  /** Reads a file and checks its syntax, so that a typing error does not wait for the indexing. */
  public static QueryFile read(Path path) throws IOException {
    try (InputFile input = InputFile.open(path);
        BufferedReader text = input.text()) {
      QueryFile file = new QueryFile(input.name(), text.lines().toList());
      if (file.parse(new QueryParser("", new StandardAnalyzer())).isEmpty()) {
        throw new InputException(path + ": is empty: it has no queries");
      }
      return file;
    }
  }

  List<Parsed> parse(IndexReader index, String defaultField) {
    return parse(new IndexAwareParser(index, defaultField));
  }

  private List<Parsed> parse(QueryParser parser) {
    parser.setAllowLeadingWildcard(true);
    parser.setSplitOnWhitespace(true);
    List<Parsed> queries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      try {
        if (!lines.get(i).isBlank()) {
          queries.add(new Parsed(i + 1, parser.parse(lines.get(i))));
        }
      } catch (ParseException | IllegalArgumentException e) {
        String quoted = TermText.quote(new BytesRef(lines.get(i)));
        throw InputException.at(
            name, i + 1, firstLine(e).replace("'" + lines.get(i) + "'", quoted));
      } catch (TooComplexToDeterminizeException | StackOverflowError e) {
        throw InputException.at(name, i + 1, "the query is too complex for Lucene");
      }
    }
    return queries;
  }

  static String firstLine(Exception e) {
    return String.valueOf(e.getMessage()).lines().findFirst().orElse("");
  }

  /** An index does not record its analyzer, so a word that is a term as it stands is kept so. */
  private static final class IndexAwareParser extends QueryParser {
    private final IndexReader index;
    private final FieldInfos fields;

    IndexAwareParser(IndexReader index, String defaultField) {
      super(defaultField, new StandardAnalyzer());
      this.index = index;
      this.fields = FieldInfos.getMergedFieldInfos(index);
    }

    @Override
    protected Query getFieldQuery(String field, String text, boolean quoted) throws ParseException {
      if (fields.fieldInfo(field) == null) {
        throw new ParseException("the field '" + field + "' is not among those compared");
      }
      Term term = new Term(field, text);
      try {
        return index.docFreq(term) > 0
            ? new TermQuery(term)
            : super.getFieldQuery(field, text, quoted);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
